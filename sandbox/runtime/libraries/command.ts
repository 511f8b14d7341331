import { defineType, PyBuiltin, type PyType, type Value } from '../object.js';
import { defineFunction, defineFunctions, PyTuple } from '../python/index.js';
import { takingDict } from './options.js';

const CODES = { CREATE: 0, UPDATE: 1, DELETE: 2, UNLINK: 3, LINK: 4, CLEAR: 5, SET: 6 };

function builders(): Record<string, Value> {
  const create = defineFunction('create(values)', (values) => new PyTuple([CODES.CREATE, 0, values]));
  const update = defineFunction('update(id, values)', (id, values) => new PyTuple([CODES.UPDATE, id, values]));
  return {
    create: takingDict(new PyBuiltin('create', create), 1),
    update: takingDict(new PyBuiltin('update', update), 2),
    ...defineFunctions({
      'delete(id)': (id) => new PyTuple([CODES.DELETE, id, 0]),
      'unlink(id)': (id) => new PyTuple([CODES.UNLINK, id, 0]),
      'link(id)': (id) => new PyTuple([CODES.LINK, id, 0]),
      'clear()': () => new PyTuple([CODES.CLEAR, 0, 0]),
      'set(ids)': (ids) => new PyTuple([CODES.SET, 0, ids]),
    }),
  };
}

/** Builds the triples that change a one2many or many2many field. */
export const commandType: PyType = defineType('Command', { statics: () => ({ ...CODES, ...builders() }) });
