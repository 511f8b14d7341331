/** The globals that a script may name. `Intl` and `ArrayBuffer` are left out: they hold memory that no limit counts. */
export const builtinNames: readonly string[] = `
  Object Array Number Boolean String Symbol BigInt Date RegExp Map Set WeakMap WeakSet Iterator JSON Math Reflect Proxy
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array
  BigInt64Array BigUint64Array DataView
  parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent decodeURI decodeURIComponent NaN Infinity undefined`
  .trim()
  .split(/\s+/);

/** Python's exception classes that a script may name without its scope holding them. */
export const exceptionNames: readonly string[] = `
  Exception UserError ValidationError AccessError ValueError KeyError IndexError AttributeError ZeroDivisionError
  OverflowError`
  .trim()
  .split(/\s+/);
