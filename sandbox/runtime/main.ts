// The root of the bundle that runs inside the isolate.
import type { Language } from '../program.js';
import type { Entry, Host, Outcome, Runtime } from '../protocol.js';
import type { Wire } from '../wire.js';
import { runJavaScript } from './javascript/index.js';
import { lockdown } from './lockdown.js';
import type { Value } from './object.js';
import { asPyException, runPython, str } from './python/index.js';
import { connect, setGeneration } from './records/bridge.js';
import { withOwnColumns } from './records/columns.js';
import { fromWire, setSession, toWire } from './records/wire.js';

const RUNNERS = { python: runPython, javascript: runJavaScript };
const programs = new Map<number, (scope: Map<string, Value>) => Value>();

function define(program: number, language: Language, compiled: unknown): void {
  programs.set(program, (scope) => RUNNERS[language](compiled, scope));
}

function run(entry: Entry): Outcome {
  const scope = new Map<string, Value>();
  for (const [name, value] of entry.scope) scope.set(name, fromWire(value));
  const value = toWire(programs.get(entry.program)?.(scope) ?? null);
  const outputs = new Map<string, Wire>();
  for (const name of entry.outputs) if (scope.has(name)) outputs.set(name, toWire(scope.get(name) ?? null));
  return { kind: 'done', value, outputs };
}

function enter(entry: Entry): Outcome {
  setGeneration(entry.generation);
  setSession(entry.session);
  try {
    return withOwnColumns(() => run(entry));
  } catch (thrown) {
    const exception = asPyException(thrown);
    if (!exception) return { kind: 'aborted' };
    return {
      kind: 'raised',
      name: exception.type.name,
      message: str(exception),
      line: exception.line,
      origin: exception.origin,
    };
  }
}

export function start(host: Host): Runtime {
  connect(host, fromWire, toWire);
  lockdown();
  return { define, enter };
}
