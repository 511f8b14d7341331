import type { PyType } from '../object.js';
import { exceptionTypes, type PyException, pyError } from '../python/index.js';

type ErrorClass = new (message?: string) => Error;

const classes = new Map<PyType, ErrorClass>();
const typesByPrototype = new Map<unknown, PyType>();

/** JavaScript's own errors and the Python exceptions that they leave as; the first match counts. */
const NATIVE_ERRORS: [ErrorClass, string][] = [
  [TypeError, 'TypeError'],
  [ReferenceError, 'NameError'],
  [RangeError, 'ValueError'],
  [SyntaxError, 'ValueError'],
  [URIError, 'ValueError'],
];

export function isExceptionType(type: PyType): boolean {
  const root = exceptionTypes.get('BaseException') ?? exceptionTypes.get('Exception');
  return root !== undefined && type.extends(root);
}

function defineErrorClass(type: PyType): ErrorClass {
  const name = type.name.slice(type.name.lastIndexOf('.') + 1);
  const Base = type.base ? errorClassOf(type.base) : Error;
  const errorClass = class extends Base {};
  Object.defineProperty(errorClass, 'name', { value: name });
  Object.defineProperty(errorClass.prototype, 'name', {
    get: Object.freeze((): string => name),
    set: Object.getOwnPropertyDescriptor(Error.prototype, 'name')?.set,
  });
  typesByPrototype.set(Object.freeze(errorClass.prototype), type);
  Object.freeze(errorClass);
  return errorClass;
}

/** The JavaScript class of a Python exception type. All runs share it, so it is frozen. */
export function errorClassOf(type: PyType): ErrorClass {
  if (!isExceptionType(type) || type.name === 'Exception' || type.name === 'BaseException') return Error;
  if (type.name === 'TypeError') return TypeError;
  const errorClass = classes.get(type) ?? defineErrorClass(type);
  classes.set(type, errorClass);
  return errorClass;
}

function pythonTypeOf(error: Error): PyType | string {
  for (let link = Object.getPrototypeOf(error); link; link = Object.getPrototypeOf(link)) {
    const type = typesByPrototype.get(link);
    if (type) return type;
  }
  if (error instanceof RangeError && /call stack/.test(error.message)) return 'RecursionError';
  if (error instanceof RangeError && /allocation failed|string length/.test(error.message)) return 'MemoryError';
  return NATIVE_ERRORS.find(([native]) => error instanceof native)?.[1] ?? 'Exception';
}

/** The Python exception for anything that a script throws. Reading the value may run the script's own code. */
export function exceptionFor(thrown: unknown): PyException {
  if (!(thrown instanceof Error)) return pyError('Exception', String(thrown));
  const message = String(thrown.message);
  const native = thrown instanceof TypeError || thrown instanceof ReferenceError;
  return pyError(pythonTypeOf(thrown), native ? message.replaceAll('__names__.', '') : message);
}
