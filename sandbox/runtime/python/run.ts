import type { Value } from '../object.js';
import { call, getAttribute, methodOf } from './attributes.js';
import { PyBytes } from './bytes.js';
import { PyDict } from './dict.js';
import { Abort, exceptionType, PyException, pyError } from './errors.js';
import * as fastOperators from './fast-operators.js';
import { PyFloat } from './float.js';
import { format } from './format/spec.js';
import { applyConversion } from './format/template.js';
import { PyFunction } from './function.js';
import { delegate, PyGenerator } from './generator.js';
import { contains, deleteItem, setItem } from './items.js';
import { iteratorOf } from './iteration.js';
import { augment, binary, unary } from './operators.js';
import { locate, matches, toException, trap } from './raising.js';
import { PySet } from './set.js';
import { PySlice } from './slice.js';
import { PyTuple } from './tuple.js';
import { truthy } from './types.js';
import { mergeKeywords, spread, spreadMapping, unpack, unpackStarred } from './unpacking.js';
import { deleteGlobal, loadGlobal, type Scope, unboundFree, unboundLocal } from './variables.js';

/** All that generated code can reach. */
const support = Object.freeze({
  ...fastOperators,
  Abort,
  applyConversion,
  augment,
  binary,
  bytes: PyBytes.fromLatin1,
  call,
  contains,
  delegate,
  deleteGlobal,
  deleteItem,
  exceptionType,
  format,
  getAttribute,
  iteratorOf,
  loadGlobal,
  locate,
  matches,
  mergeKeywords,
  methodOf,
  PyDict,
  PyException,
  PyFloat,
  PyFunction,
  PyGenerator,
  PySet,
  PySlice,
  PyTuple,
  pyError,
  setItem,
  spread,
  spreadMapping,
  toException,
  trap,
  truthy,
  unary,
  unboundFree,
  unboundLocal,
  unpack,
  unpackStarred,
});

export type Support = typeof support;

/**
 * Runs the evaluated `code` of a Program. Globals are read from `scope`, and the assigned ones are put there when the
 * script ends, however it ends. It throws only a PyException or an Abort.
 */
export function runPython(compiled: unknown, scope: Scope): Value {
  return (compiled as (support: Support, scope: Scope) => Value)(support, scope);
}
