import { compile } from '../../../sandbox/compile.js';
import { type Ending, Sandbox } from '../../../sandbox/host/sandbox.js';
import type { Mode, Program } from '../../../sandbox/program.js';
import type { Failure } from '../../../sandbox/protocol.js';
import { parseLiteral } from '../../../sandbox/python/literal.js';
import type { Wire } from '../../../sandbox/wire.js';
import type { Copies } from '../copies.js';
import type { Script } from '../definitions.js';
import { InlayError, LimitError, ScriptError } from '../errors.js';
import type { Registry } from '../registry.js';
import type { Value, Values } from '../values.js';
import { Bridge, type Supervisor } from './bridge.js';
import { placeText, scriptFailure } from './failures.js';
import { Slots } from './requests.js';

const DEPTH_LIMIT = 32;
const ABORT: Failure = { type: 'error', name: '', message: '' };

let sessions = 0;

/** What the scripts of one process share. */
export class ScriptEngine {
  readonly sandbox: Sandbox;
  readonly slots = new Slots();
  /** Told how many milliseconds the running script may still take, and 0 once none runs. */
  watch: (milliseconds: number) => void = () => {};
  readonly #literals = new Map<string, ReturnType<typeof parseLiteral>>();

  constructor(memoryMb: number) {
    this.sandbox = new Sandbox(memoryMb);
  }

  literal(source: string): ReturnType<typeof parseLiteral> {
    const parsed = this.#literals.get(source) ?? parseLiteral(source);
    if (this.#literals.size > 5000) this.#literals.clear();
    this.#literals.set(source, parsed);
    return parsed;
  }
}

/** The scripts of one transaction. They share one allowance of time, which their calls to the host also use up. */
export class ScriptSession implements Supervisor {
  /** The error that ended a script and that nothing may swallow. */
  fatal: unknown;
  readonly #engine: ScriptEngine;
  readonly #registry: Registry;
  readonly #seconds: number;
  /** The name of the setting that they come from. */
  readonly #setting: string;
  readonly #bridge: Bridge;
  readonly #number = ++sessions;
  readonly #errors: InlayError[] = [];
  #remaining: number;
  #deadline = 0;
  #depth = 0;

  constructor(engine: ScriptEngine, registry: Registry, seconds: number, setting: string) {
    this.#setting = setting;
    this.#engine = engine;
    this.#registry = registry;
    this.#bridge = new Bridge(registry, engine.slots, this);
    this.#seconds = seconds;
    this.#remaining = seconds * 1000;
  }

  get copies(): Copies {
    return this.#bridge.copies;
  }

  /** How often the scripts have called the host. */
  get hostCalls(): number {
    return this.#bridge.calls;
  }

  /** Runs statements, and gives the values that they left under the names in `outputs`. */
  run(script: Script, scope: Values, outputs: readonly string[] = []): Values {
    const done = this.#enter(script, 'exec', scope, outputs);
    return Object.fromEntries([...done.outputs].map(([name, wire]) => [name, this.#bridge.converter.fromWire(wire)]));
  }

  /** The value of an expression. A plain literal needs neither the isolate nor the scope. */
  evaluate(script: Script, scope: Values | (() => Values) = {}): Value {
    const literal = script.language === 'javascript' ? undefined : this.#engine.literal(script.code);
    const wire = literal?.ok
      ? literal.value
      : this.#enter(script, 'eval', typeof scope === 'function' ? scope() : scope, []).value;
    return this.#bridge.converter.fromWire(wire);
  }

  /** The value of a text that is a plain Python literal. */
  literal(code: string): Value | undefined {
    const literal = this.#engine.literal(code);
    return literal.ok ? this.#bridge.converter.fromWire(literal.value) : undefined;
  }

  checkLimits(): void {
    if (this.fatal) throw this.fatal;
    if (performance.now() > this.#deadline) throw this.#outOfTime();
  }

  #outOfTime(): LimitError {
    return new LimitError(`Scripts ran past their time limit of ${this.#seconds} s (${this.#setting}).`);
  }

  /** A script may catch what the ORM refuses. A limit, a busy database or a fault of our own ends it. */
  failure(error: unknown): Failure {
    if (error instanceof InlayError && !(error instanceof LimitError)) {
      const message = error instanceof ScriptError ? error.cause : error.message;
      return { type: 'error', name: error.name, message: String(message), origin: this.#errors.push(error) - 1 };
    }
    const overflow = error instanceof RangeError && error.message.includes('call stack');
    this.fatal ??= overflow
      ? new LimitError('Scripts, rules and computes call each other past the depth limit.')
      : error;
    return ABORT;
  }

  #program(script: Script, mode: Mode): Program {
    const compilation = compile(script.code, script.language ?? 'python', mode);
    if (compilation.ok) return compilation;
    const { message, hint, line } = compilation.problems[0] ?? {};
    throw new ScriptError(
      `SyntaxError: ${[message, hint].filter(Boolean).join(' ')}`,
      script.describe && placeText(script, line),
      { code: 'script' },
    );
  }

  #enter(script: Script, mode: Mode, given: Values, outputs: readonly string[]): Extract<Ending, { kind: 'done' }> {
    if (this.fatal) throw this.fatal;
    const program = script.program ?? this.#program(script, mode);
    const scope = this.#bridge.converter.toWire(given) as Map<string, Wire>;
    const ending = this.#depth < DEPTH_LIMIT ? this.#timed(program, scope, outputs) : undefined;
    if (ending?.kind === 'done' && !this.fatal) return ending;
    if (ending?.kind === 'raised' && !this.fatal) {
      script.failedAt?.(ending.line);
      throw scriptFailure(this.#registry, script, ending, this.#errors[ending.origin ?? -1]);
    }
    this.fatal ??= this.#limitError(ending);
    if (this.fatal instanceof LimitError) this.fatal.details.hint ??= `It was stopped ${placeText(script, undefined)}.`;
    throw this.fatal;
  }

  #limitError(ending: Ending | undefined): LimitError {
    if (!ending) return new LimitError(`Scripts and rules call each other past the depth limit of ${DEPTH_LIMIT}.`);
    if (ending.kind !== 'memory') return this.#outOfTime();
    return new LimitError(
      `A script passed the memory limit of ${this.#engine.sandbox.memoryMb} MB (INLAY_SCRIPT_MEMORY_MB).`,
    );
  }

  #timed(program: Program, scope: Map<string, Wire>, outputs: readonly string[]): Ending {
    const { sandbox, watch } = this.#engine;
    if (this.#depth === 0) {
      sandbox.start();
      this.#deadline = performance.now() + this.#remaining;
      watch(Math.max(1, this.#remaining));
    }
    this.#depth += 1;
    try {
      const entry = { scope, outputs, generation: this.#registry.generation, session: this.#number };
      return sandbox.run(this.#bridge, program, entry, this.#deadline - performance.now());
    } finally {
      this.#depth -= 1;
      if (this.#depth === 0) {
        this.#remaining = this.#deadline - performance.now();
        watch(0);
      }
    }
  }
}
