import type { Tagged, Wire } from '../../wire.js';
import { dateFromWire, dateToWire, libraries } from '../libraries/index.js';
import type { PyObject, Value } from '../object.js';
import {
  getAttribute,
  isCallable,
  makeFloat,
  PyBytes,
  PyDict,
  PyFloat,
  PyMarkup,
  PyRange,
  PySet,
  PyTuple,
  pyError,
  str,
  toList,
  typeName,
} from '../python/index.js';
import { PyEnvironment } from './environment.js';
import { PyCallableHandle, PyHandle } from './handle.js';
import { implementRecordsets } from './methods.js';
import { modelType, PyRecords } from './recordset.js';

const NESTING_LIMIT = 200;

/** Functions and other objects that went to the host as text, in case it hands them to another script. */
let kept: { session: number | undefined; values: { value: Value; text: string }[] } = {
  session: undefined,
  values: [],
};

implementRecordsets();

export function setSession(session: number | undefined): void {
  if (session !== kept.session) kept = { session, values: [] };
}

function keep(value: Value, name: string): Tagged {
  const text = str(value);
  return { type: 'other', name, text, kept: kept.values.push({ value, text }) - 1 };
}

/** The number may be from an isolate that has been replaced since. */
function keptValue(wire: Extract<Tagged, { type: 'other' }>): Value {
  const entry = kept.values[wire.kept ?? -1];
  return entry?.text === wire.text ? entry.value : wire.text;
}

function library(dotted: string): Value {
  const [first = '', ...rest] = dotted.split('.');
  return rest.reduce(getAttribute, libraries.get(first) ?? null);
}

function fromTagged(wire: Tagged): Value {
  switch (wire.type) {
    case 'records':
      return new PyRecords(wire.env, modelType(wire.model), wire.ids);
    case 'float':
      return makeFloat(wire.value);
    case 'tuple':
      return new PyTuple(wire.items.map(fromWire));
    case 'set':
      return new PySet(wire.items.map(fromWire));
    case 'bytes':
      return new PyBytes(wire.value);
    case 'markup':
      return new PyMarkup(wire.value);
    case 'date':
    case 'datetime':
      return dateFromWire(wire);
    case 'env':
      return new PyEnvironment(wire.env);
    case 'handle':
      return new (wire.callable ? PyCallableHandle : PyHandle)(wire.handle, wire.name);
    case 'library':
      return library(wire.name);
    case 'other':
      return keptValue(wire);
  }
}

export function fromWire(wire: Wire): Value {
  if (typeof wire !== 'object' || wire === null) return wire;
  if (Array.isArray(wire)) return wire.map(fromWire);
  if (!(wire instanceof Map)) return fromTagged(wire);
  const dict = new PyDict();
  for (const [key, item] of wire) dict.set(fromWire(key), fromWire(item));
  return dict;
}

function objectToWire(value: PyObject, inner: (item: Value) => Wire): Wire {
  if (value instanceof PyRecords) return { type: 'records', model: value.model, ids: value.ids, env: value.env };
  if (value instanceof PyFloat) return { type: 'float', value: value.value };
  if (value instanceof PyDict) return new Map(value.entries().map(([key, item]) => [inner(key), inner(item)]));
  if (value instanceof PyTuple) return { type: 'tuple', items: value.items.map(inner) };
  if (value instanceof PySet) return { type: 'set', items: value.items().map(inner) };
  if (value instanceof PyBytes) return { type: 'bytes', value: value.bytes.slice() };
  if (value instanceof PyMarkup) return { type: 'markup', value: value.str() };
  if (value instanceof PyEnvironment) return { type: 'env', env: value.handle };
  if (value instanceof PyHandle)
    return { type: 'handle', handle: value.handle, name: value.name, callable: isCallable(value) };
  const name = typeName(value);
  const listsItems = value instanceof PyRange || /^(dict_(keys|values|items)|generator|map|filter|zip)$/.test(name);
  if (listsItems) return toList(value).map(inner);
  return dateToWire(value) ?? keep(value, name);
}

function convert(value: Value, depth: number): Wire {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > NESTING_LIMIT)
    throw pyError('ValueError', `the value is nested deeper than ${NESTING_LIMIT} levels, or holds itself`);
  const inner = (item: Value): Wire => convert(item, depth + 1);
  return Array.isArray(value) ? value.map(inner) : objectToWire(value, inner);
}

export function toWire(value: Value): Wire {
  return convert(value, 0);
}
