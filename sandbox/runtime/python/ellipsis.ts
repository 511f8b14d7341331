import { defineType, PyObject, type PyType } from '../object.js';

const ellipsisType = defineType('ellipsis');

class PyEllipsis extends PyObject {
  get type(): PyType {
    return ellipsisType;
  }

  override repr(): string {
    return 'Ellipsis';
  }
}

/** The value of `...`. */
export const ellipsis: PyObject = new PyEllipsis();
