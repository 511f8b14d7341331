import type { Value } from '../object.js';
import { call, getAttribute, methodOf } from './attributes.js';
import { PyBytes } from './bytes.js';
import { PyDict } from './dict.js';
import { ellipsis } from './ellipsis.js';
import { Abort } from './errors.js';
import * as fastOperators from './fast-operators.js';
import { PyFloat } from './float.js';
import { format } from './format/spec.js';
import { applyConversion } from './format/template.js';
import { decorate, PyFunction } from './function.js';
import { delegate, PyGenerator } from './generator.js';
import { deleteItem } from './items.js';
import { iteratorOf } from './iteration.js';
import { augment, binary, unary } from './operators.js';
import { activeException, assertionError, locate, matches, toException, trap } from './raising.js';
import { PySet } from './set.js';
import { PySlice } from './slice.js';
import { PyTuple } from './tuple.js';
import { truthy } from './types.js';
import {
  mergeKeywords,
  spread,
  spreadArguments,
  spreadKeywords,
  spreadMapping,
  unpack,
  unpackStarred,
} from './unpacking.js';
import { deleteGlobal, loadGlobal, type Scope, unboundFree, unboundLocal } from './variables.js';

/** All that generated code can reach. */
const support = Object.freeze({
  ...fastOperators,
  Abort,
  activeException,
  applyConversion,
  assertionError,
  augment,
  binary,
  bytes: PyBytes.fromLatin1,
  call,
  decorate,
  delegate,
  deleteGlobal,
  deleteItem,
  ellipsis,
  format,
  getAttribute,
  iteratorOf,
  loadGlobal,
  locate,
  matches,
  mergeKeywords,
  methodOf,
  PyDict,
  PyFloat,
  PyFunction,
  PyGenerator,
  PySet,
  PySlice,
  PyTuple,
  spread,
  spreadArguments,
  spreadKeywords,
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
  try {
    return (compiled as (support: Support, scope: Scope) => Value)(support, scope);
  } catch (thrown) {
    // The stack can run out before the script's own handler is in place.
    throw thrown instanceof Abort ? thrown : locate(thrown, 1);
  }
}
