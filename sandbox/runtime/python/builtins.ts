import { PyObject, type PyType, typeType, type Value } from '../object.js';
import { defineFunction } from './arguments.js';
import { iterableBuiltins } from './builtins/iterables.js';
import { numberBuiltins } from './builtins/numbers.js';
import { objectBuiltins } from './builtins/objects.js';
import { exceptionTypes, typeError } from './errors.js';
import { markupType } from './markup.js';
import { bytesBehaviour } from './methods/bytes.js';
import { dictBehaviour } from './methods/dict.js';
import { listBehaviour, tupleBehaviour } from './methods/list.js';
import { markupBehaviour } from './methods/markup.js';
import { boolBehaviour, floatBehaviour, intBehaviour } from './methods/number.js';
import { frozensetBehaviour, setBehaviour } from './methods/set.js';
import { strBehaviour } from './methods/str.js';
import { rangeType } from './range.js';
import { sliceType } from './slice.js';
import * as types from './types.js';

/** What `object()` makes: a value that equals only itself. */
class PlainObject extends PyObject {
  get type(): PyType {
    return types.objectType;
  }
}

/** With three arguments, `type` would make a class. */
function typeOfOnly(...args: Value[]): Value {
  if (args.length === 1) return types.typeOf(args[0] ?? null);
  throw typeError(args.length === 3 ? 'A script may not make a class' : 'type() takes 1 or 3 arguments');
}

types.boolType.implement(boolBehaviour);
types.bytesType.implement(bytesBehaviour);
types.dictType.implement(dictBehaviour);
types.floatType.implement(floatBehaviour);
types.frozensetType.implement(frozensetBehaviour);
types.intType.implement(intBehaviour);
types.listType.implement(listBehaviour);
types.objectType.implement({ construct: defineFunction('object()', () => new PlainObject()) });
types.setType.implement(setBehaviour);
types.strType.implement(strBehaviour);
types.tupleType.implement(tupleBehaviour);
markupType.implement(markupBehaviour);
typeType.implement({ construct: defineFunction('type(*args)', typeOfOnly) });

export const builtins = new Map<string, Value>([
  ...exceptionTypes,
  ...Object.entries({
    ...iterableBuiltins,
    ...numberBuiltins,
    ...objectBuiltins,
    bool: types.boolType,
    bytes: types.bytesType,
    dict: types.dictType,
    float: types.floatType,
    frozenset: types.frozensetType,
    int: types.intType,
    list: types.listType,
    object: types.objectType,
    range: rangeType,
    set: types.setType,
    slice: sliceType,
    str: types.strType,
    tuple: types.tupleType,
    type: typeType,
    // Odoo keeps these two names of Python 2.
    unicode: types.strType,
    xrange: rangeType,
  }),
]);
