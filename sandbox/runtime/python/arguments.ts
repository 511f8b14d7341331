import { type Keywords, type Method, PyBuiltin, type Value } from '../object.js';
import { typeError } from './errors.js';

/** Gives one slot for each parameter, `undefined` where an optional one was left out. */
export function bindArguments(
  functionName: string,
  parameters: string[],
  required: number,
  args: Value[],
  keywords: Keywords,
): (Value | undefined)[] {
  if (args.length > parameters.length) {
    throw typeError(`${functionName}() takes at most ${plural(parameters.length, 'argument')} (${args.length} given)`);
  }
  const bound = parameters.map((_, i) => args[i]);
  for (const [name, value] of keywords ?? []) {
    const index = parameters.indexOf(name);
    if (index < 0) throw typeError(`'${name}' is an invalid keyword argument for ${functionName}()`);
    if (index < args.length) {
      throw typeError(`argument for ${functionName}() given by name ('${name}') and position (${index + 1})`);
    }
    bound[index] = value;
  }
  const missing = bound.indexOf(undefined);
  if (missing >= 0 && missing < required) {
    throw typeError(`${functionName}() missing required argument '${parameters[missing]}' (pos ${missing + 1})`);
  }
  return bound;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function refuseKeywords(name: string, keywords: Keywords): void {
  if (keywords?.size) throw typeError(`${name}() takes no keyword arguments`);
}

/** CPython words the complaint in an older way for these. */
const SEARCHES = /^(?:str|bytes)\.(?:r?find|r?index|count|startswith|endswith)$/;

export function checkCount(name: string, count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  if (most === 0) throw typeError(`${name}() takes no arguments (${count} given)`);
  if (least === 1 && most === 1 && name !== 'reversed')
    throw typeError(`${name}() takes exactly one argument (${count} given)`);
  const bound = count < least ? `at least ${plural(least, 'argument')}` : `at most ${plural(most, 'argument')}`;
  if (SEARCHES.test(name)) throw typeError(`${name.slice(name.indexOf('.') + 1)}() takes ${bound} (${count} given)`);
  const expected = least === most ? plural(least, 'argument') : bound;
  throw typeError(`${name.slice(name.indexOf('.') + 1)} expected ${expected}, got ${count}`);
}

/**
 * Implementations by signature. In `split(sep?, maxsplit?)` a `?` marks an optional parameter, which arrives as
 * `undefined` when left out. A final `/` forbids keywords, and `*rest` takes any number of arguments.
 */
export type Signatures<Self> = Record<string, (self: Self, ...args: Value[]) => Value>;

/** Turns signatures into methods that check their arguments. `owner` is the type's name, for errors. */
export function defineMethods<Self>(owner: string, signatures: Signatures<Self>): Record<string, Method<Self>> {
  const methods: Record<string, Method<Self>> = Object.create(null);
  for (const [signature, run] of Object.entries(signatures)) {
    const [name = '', ...parts] = signature.split(/[(), ]+/).filter(Boolean);
    methods[name] = checkedMethod(owner ? `${owner}.${name}` : name, name, parts, run);
  }
  return methods;
}

/** The same for plain functions. */
export function defineFunctions(signatures: Record<string, (...args: Value[]) => Value>): Record<string, PyBuiltin> {
  const functions: Record<string, PyBuiltin> = Object.create(null);
  for (const [signature, run] of Object.entries(signatures)) {
    const name = signature.slice(0, signature.indexOf('('));
    functions[name] = new PyBuiltin(name, defineFunction(signature, run));
  }
  return functions;
}

export function defineFunction(
  signature: string,
  run: (...args: Value[]) => Value,
): (args: Value[], keywords: Keywords) => Value {
  const [name = '', ...parts] = signature.split(/[(), ]+/).filter(Boolean);
  const bind = binder(name, name, parts);
  return (args, keywords) => run(...bind(args, keywords));
}

function checkedMethod<Self>(
  title: string,
  name: string,
  parts: string[],
  run: Signatures<Self>[string],
): Method<Self> {
  const bind = binder(title, name, parts);
  return (self, args, keywords) => run(self, ...bind(args, keywords));
}

function binder(title: string, name: string, parts: string[]): (args: Value[], keywords: Keywords) => Value[] {
  const variadic = parts.some((part) => part.startsWith('*'));
  const named = parts.filter((part) => /^\w/.test(part));
  const parameters = named.map((part) => part.replace('?', ''));
  const least = named.filter((part) => !part.endsWith('?')).length;
  const most = variadic ? Infinity : named.length;
  const takesKeywords = named.length > 0 && !variadic && !parts.includes('/');
  return (args, keywords) => {
    if (keywords === undefined && args.length >= least && args.length <= most) return args;
    // The holes fall on parameters that the implementation declares optional.
    if (takesKeywords) return bindArguments(name, parameters, least, args, keywords) as Value[];
    refuseKeywords(title, keywords);
    checkCount(title, args.length, least, most);
    return args;
  };
}
