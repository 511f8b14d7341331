import { defineType, type PyType, type Value } from '../object.js';

// Methods need most of the run-time, which needs these types, so builtins.ts fills their tables in.
export const objectType = defineType('object');
const noneType = defineType('NoneType');
export const intType = defineType('int');
export const boolType = defineType('bool', { base: intType });
export const floatType = defineType('float');
export const strType = defineType('str');
export const bytesType = defineType('bytes');
export const listType = defineType('list');
export const tupleType = defineType('tuple');
export const dictType = defineType('dict');
export const setType = defineType('set');
export const frozensetType = defineType('frozenset');

export function typeOf(value: Value): PyType {
  if (typeof value === 'object') {
    if (value === null) return noneType;
    return Array.isArray(value) ? listType : value.type;
  }
  if (typeof value === 'string') return strType;
  if (typeof value === 'number') return Number.isInteger(value) ? intType : floatType;
  return typeof value === 'boolean' ? boolType : intType;
}

export function typeName(value: Value): string {
  return typeOf(value).name;
}

export function isInstance(value: Value, type: PyType): boolean {
  return type === objectType || typeOf(value).extends(type);
}

export function truthy(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return value !== 0;
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (Array.isArray(value)) return value.length > 0;
  if (value.truthy) return value.truthy();
  return value.length ? value.length() > 0 : true;
}
