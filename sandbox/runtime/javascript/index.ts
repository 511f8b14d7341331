import type { Value } from '../object.js';
import { Membrane } from './membrane.js';
import { adoptRegExp } from './regexp.js';
import { ScriptScope } from './scope.js';

/** What the generated code calls `__run__`. */
interface Support {
  caught(thrown: unknown): unknown;
  keep(name: string, value: unknown): void;
  note(thrown: unknown, line: number): unknown;
  peek(name: string): unknown;
  proceed(): void;
  regExp(literal: RegExp): RegExp;
}

/** The value of the code that `compileJavaScript` gives. */
interface CompiledScript {
  names: string[];
  run(support: Support, names: object): unknown;
}

/** Runs a compiled script. It gives an expression's value, or None, and throws only a PyException or an Abort. */
export function runJavaScript(compiled: unknown, scope: Map<string, Value>): Value {
  const script = compiled as CompiledScript;
  const membrane = new Membrane();
  const names = new ScriptScope(scope, membrane);
  const support: Support = {
    caught: (thrown) => membrane.caught(thrown),
    keep: (name, value) => names.keep(name, value),
    note: (thrown, line) => membrane.note(thrown, line),
    peek: (name) => names.peek(name),
    proceed: () => membrane.proceed(),
    regExp: adoptRegExp,
  };
  return membrane.enter(() => {
    const result = membrane.toPython(script.run(support, names.accessors(script.names)));
    names.store();
    return result;
  });
}
