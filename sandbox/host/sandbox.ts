import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type Ivm from 'isolated-vm';
import type { Program } from '../program.js';
import { type Entry, HOST_CALLS, type Host, type Outcome } from '../protocol.js';

const require = createRequire(import.meta.url);
const KEPT_PROGRAMS = 20_000;
/** isolated-vm takes a 32-bit number. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

export type Ending = Outcome | { kind: 'time' | 'memory' };

interface Guest {
  isolate: Ivm.Isolate;
  context: Ivm.Context;
  define: Ivm.Reference;
  enter: Ivm.Reference;
  programs: Map<Program, number>;
}

/** One isolate, made on first use and used again until a script breaks a limit in it. Entries may nest. */
export class Sandbox {
  readonly memoryMb: number;
  #guest: Guest | undefined;
  #host: Host | undefined;
  #spoiled = false;

  constructor(memoryMb: number) {
    this.memoryMb = memoryMb;
  }

  /** `milliseconds` bounds the time in the isolate alone; the host must watch the clock during its own calls. */
  run(host: Host, program: Program, entry: Omit<Entry, 'program'>, milliseconds: number): Ending {
    const outer = this.#host;
    const guest = this.#guest ?? this.start();
    this.#host = host;
    try {
      const args = [{ ...entry, program: this.#define(guest, program) }];
      const timeout = Math.min(LONGEST_TIMEOUT_MS, Math.max(1, Math.ceil(milliseconds)));
      return guest.enter.applySync(undefined, args, {
        arguments: { copy: true },
        result: { copy: true },
        timeout,
      }) as Outcome;
    } catch (error) {
      this.#spoiled = true;
      if (guest.isolate.isDisposed) return { kind: 'memory' };
      if (error instanceof Error && error.message.includes('timed out')) return { kind: 'time' };
      throw error;
    } finally {
      this.#host = outer;
      if (!outer && (this.#spoiled || guest.programs.size > KEPT_PROGRAMS)) this.dispose();
    }
  }

  /** Makes the isolate ahead of the first script. */
  start(): Guest {
    if (this.#guest) return this.#guest;
    const ivm = require('isolated-vm') as typeof Ivm;
    // V8 cannot recover from some failed allocations; the process must end, and its parent replaces it.
    const isolate = new ivm.Isolate({ memoryLimit: this.memoryMb, onCatastrophicError: () => process.abort() });
    const context = isolate.createContextSync();
    const callbacks = HOST_CALLS.map(
      (name) =>
        new ivm.Callback((...args: unknown[]) => this.#host && Reflect.apply(this.#host[name], this.#host, args)),
    );
    const host = HOST_CALLS.map((name, index) => `${name}: $${index}`).join();
    const source = `${readFileSync(require.resolve('#dist/sandbox/isolate.js'), 'utf8')}\nreturn runtime.start({ ${host} });`;
    const runtime = context.evalClosureSync(source, callbacks, { result: { reference: true } });
    const [define, enter] = ['define', 'enter'].map(
      (name) => runtime.getSync(name, { reference: true }) as Ivm.Reference,
    );
    this.#guest = { isolate, context, define, enter, programs: new Map() } as Guest;
    return this.#guest;
  }

  dispose(): void {
    if (this.#guest && !this.#guest.isolate.isDisposed) this.#guest.isolate.dispose();
    this.#guest = undefined;
    this.#spoiled = false;
  }

  #define(guest: Guest, program: Program): number {
    let id = guest.programs.get(program);
    if (id === undefined) {
      id = guest.programs.size;
      // Evaluated on its own, so that the script's code has no variable of ours around it.
      const compiled = guest.context.evalSync(`'use strict'; (${program.code}\n)`, { reference: true });
      guest.define.applySync(undefined, [id, program.language, compiled.derefInto({ release: true })]);
      guest.programs.set(program, id);
    }
    return id;
  }
}
