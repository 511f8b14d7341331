import { builtinNames } from '../../javascript/builtins.js';
import { regExpClass } from './regexp.js';

let globals: Readonly<Record<string, unknown>> | undefined;

function makeGlobals(): Readonly<Record<string, unknown>> {
  const table: Record<string, unknown> = Object.create(null);
  for (const name of builtinNames) table[name] = Reflect.get(globalThis, name);
  table.RegExp = regExpClass();
  table.globalThis = table;
  return Object.freeze(table);
}

/** What a script knows as `globalThis`: the built-ins that it may name, and nothing of the runtime. */
export function scriptGlobals(): Readonly<Record<string, unknown>> {
  globals ??= makeGlobals();
  return globals;
}
