import { deepFreeze } from './javascript/freeze.js';

/** What runs after a script has ended, keeps data between runs, or uses memory that the isolate does not count. */
const REMOVED_GLOBALS = [
  'AsyncDisposableStack',
  'Atomics',
  'DisposableStack',
  'FinalizationRegistry',
  'Promise',
  'SharedArrayBuffer',
  'WeakRef',
  'WebAssembly',
  'console',
  'eval',
];

const REGEXP_STATICS = new Set<PropertyKey>(['length', 'name', 'prototype', 'escape', Symbol.species]);

function remove(owner: object, keys: PropertyKey[]): void {
  for (const key of keys) Reflect.deleteProperty(owner, key);
}

/** Puts a constructor that only throws in the place of the one that `prototype` leads to. */
function disableConstructor(prototype: object, message: string): unknown {
  function disabled(): never {
    throw new TypeError(message);
  }
  Object.defineProperties(disabled, { name: { value: prototype.constructor.name }, prototype: { value: prototype } });
  Object.defineProperty(prototype, 'constructor', { value: disabled });
  return disabled;
}

function functionPrototypes(): object[] {
  return [
    (): void => {},
    function* (): Generator {},
    async (): Promise<void> => {},
    async function* (): AsyncGenerator {},
  ].map(Object.getPrototypeOf);
}

function removeCodeFromText(): void {
  for (const prototype of functionPrototypes()) disableConstructor(prototype, 'Code cannot be made from text');
  Object.defineProperty(globalThis, 'Function', { value: Function.prototype.constructor });
}

function removeEscapes(): void {
  remove(globalThis, REMOVED_GLOBALS);
  remove(Array, ['fromAsync']);
  remove(Symbol, ['for', 'keyFor']);
  remove(Error, ['prepareStackTrace']);
  remove(
    RegExp,
    Reflect.ownKeys(RegExp).filter((key) => !REGEXP_STATICS.has(key)),
  );
  // A resizable buffer takes its pages from the system, past the isolate's allocator.
  disableConstructor(ArrayBuffer.prototype, 'Make a typed array instead of an ArrayBuffer');
}

/** A frozen property also refuses assignment on every object that inherits it; a setter lets those have their own. */
function allowShadowing(prototype: object, keys: string[]): unknown[] {
  return keys.map((key) => {
    const inherited: unknown = Reflect.get(prototype, key);
    Object.defineProperty(prototype, key, {
      get: (): unknown => inherited,
      set(this: object, value: unknown): void {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
      },
    });
    return inherited;
  });
}

function allowCommonShadowing(): unknown[] {
  const errors = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError, AggregateError];
  return [
    ...allowShadowing(Object.prototype, ['constructor', 'toString', 'toLocaleString', 'valueOf']),
    ...errors.flatMap(({ prototype }) => allowShadowing(prototype, ['name', 'message'])),
  ];
}

/** Values that lead to the intrinsics which no global names. */
function hiddenIntrinsics(): unknown[] {
  return [
    ...functionPrototypes(),
    [].values(),
    ''[Symbol.iterator](),
    ''.matchAll(/(?:)/g),
    new Map().keys(),
    new Set().keys(),
    [].values().drop(0),
    Iterator.from({ next: (): IteratorResult<never> => ({ done: true, value: undefined }) }),
    // Its `stack` is an accessor whose two functions all errors share.
    new Error(),
  ];
}

/**
 * Makes the isolate's built-ins safe to share between runs. Call it once, after the bundle has loaded; no global can
 * be set afterwards. Objects that the bundle or the host put on the global object are not frozen.
 */
export function lockdown(): void {
  removeCodeFromText();
  removeEscapes();
  const shadowed = allowCommonShadowing();
  const intrinsics = Object.values(Object.getOwnPropertyDescriptors(globalThis))
    .filter(({ enumerable, value }) => !enumerable && value !== globalThis)
    .map(({ value }): unknown => value);
  // Freezing RegExp.prototype makes every regular expression several times slower. Scripts cannot reach it: theirs
  // inherit from a frozen copy (javascript/regexp.ts).
  deepFreeze([...intrinsics, ...shadowed, ...hiddenIntrinsics()], [RegExp.prototype]);
  Object.freeze(globalThis);
}
