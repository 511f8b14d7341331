import type { Value } from '../object.js';
import { builtins } from './builtins.js';
import { pyError } from './errors.js';

export type Scope = Map<string, Value>;

export function loadGlobal(scope: Scope, name: string): Value {
  const own = scope.get(name);
  const value = own === undefined ? builtins.get(name) : own;
  if (value === undefined) throw pyError('NameError', `name '${name}' is not defined`);
  return value;
}

/** `current` is what the script has assigned to the name, if anything. */
export function deleteGlobal(scope: Scope, name: string, current: Value | undefined): void {
  if (!scope.delete(name) && current === undefined) throw pyError('NameError', `name '${name}' is not defined`);
}

export function unboundLocal(name: string): never {
  throw pyError('UnboundLocalError', `cannot access local variable '${name}' where it is not associated with a value`);
}

export function unboundFree(name: string): never {
  const reason = 'where it is not associated with a value in enclosing scope';
  throw pyError('NameError', `cannot access free variable '${name}' ${reason}`);
}
