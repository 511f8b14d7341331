// The builtins that ask about any value.
import { PyType, type Value } from '../../object.js';
import { defineFunctions } from '../arguments.js';
import { findAttribute, getAttribute, isCallable } from '../attributes.js';
import { asString } from '../convert.js';
import { exceptionType, PyException, typeError } from '../errors.js';
import { format } from '../format/spec.js';
import { hashKeyOf, hashText } from '../hash.js';
import { textOf } from '../markup.js';
import { ascii, repr } from '../repr.js';
import { PyTuple } from '../tuple.js';
import { isInstance, objectType, typeName } from '../types.js';

export const objectBuiltins: Record<string, Value> = defineFunctions({
  'repr(obj, /)': repr,
  'ascii(obj, /)': ascii,
  'format(value, format_spec?, /)': (value, spec = '') => format(value, asString(spec, 'format() argument 2')),
  'callable(obj, /)': isCallable,
  'hash(obj, /)': hash,
  'hasattr(obj, name, /)': (value, name) => tryAttribute(value, attributeName(name)) !== undefined,
  'getattr(obj, name, default?, /)': (value, name, fallback?) => {
    if (fallback === undefined) return getAttribute(value, attributeName(name));
    const found = tryAttribute(value, attributeName(name));
    return found === undefined ? fallback : found;
  },
  'isinstance(obj, classes, /)': (value, classes) =>
    someClass('isinstance', classes, (type) => isInstance(value, type)),
  'issubclass(cls, classes, /)': (subject, classes) => {
    if (!(subject instanceof PyType)) throw typeError('issubclass() arg 1 must be a class');
    return someClass('issubclass', classes, (type) => type === objectType || subject.extends(type));
  },
});

function attributeName(name: Value): string {
  const text = textOf(name);
  if (text === undefined) throw typeError(`attribute name must be string, not '${typeName(name)}'`);
  return text;
}

function tryAttribute(value: Value, name: string): Value | undefined {
  try {
    return findAttribute(value, name);
  } catch (error) {
    if (error instanceof PyException && error.type.extends(exceptionType('AttributeError'))) return undefined;
    throw error;
  }
}

function someClass(caller: string, classes: Value, test: (type: PyType) => boolean): boolean {
  if (classes instanceof PyType) return test(classes);
  if (classes instanceof PyTuple) return classes.items.some((item) => someClass(caller, item, test));
  throw typeError(`${caller}() arg 2 must be a type, a tuple of types, or a union`);
}

/** A small int is its own hash, as in CPython. Anything else gets the FNV-1a hash of its key. */
function hash(value: Value): number {
  const key = hashKeyOf(value);
  if (typeof key === 'number' && Number.isInteger(key)) return key === -1 ? -2 : key;
  let code = 0x811c9dc5;
  for (const character of hashText(value)) code = Math.imul(code ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return code;
}
