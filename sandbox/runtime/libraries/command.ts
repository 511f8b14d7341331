import { defineType, type PyType } from '../object.js';
import { defineFunctions, PyTuple } from '../python/index.js';

const CODES = { CREATE: 0, UPDATE: 1, DELETE: 2, UNLINK: 3, LINK: 4, CLEAR: 5, SET: 6 };

/** Builds the triples that change a one2many or many2many field. */
export const commandType: PyType = defineType('Command', {
  statics: () => ({
    ...CODES,
    ...defineFunctions({
      'create(values)': (values) => new PyTuple([CODES.CREATE, 0, values]),
      'update(id, values)': (id, values) => new PyTuple([CODES.UPDATE, id, values]),
      'delete(id)': (id) => new PyTuple([CODES.DELETE, id, 0]),
      'unlink(id)': (id) => new PyTuple([CODES.UNLINK, id, 0]),
      'link(id)': (id) => new PyTuple([CODES.LINK, id, 0]),
      'clear()': () => new PyTuple([CODES.CLEAR, 0, 0]),
      'set(ids)': (ids) => new PyTuple([CODES.SET, 0, ids]),
    }),
  }),
});
