// `raise` and `except`.
import { PyType, type Value } from '../object.js';
import { call } from './attributes.js';
import { asPyException, exceptionType, PyException, pyError, typeError } from './errors.js';
import { PyTuple } from './tuple.js';

function isExceptionClass(value: Value): value is PyType {
  return value instanceof PyType && value.extends(exceptionType('BaseException'));
}

/** What `raise value from cause` throws. */
export function toException(value: Value, cause: Value = null): PyException {
  const exception = isExceptionClass(value) ? call(value, []) : value;
  if (!(exception instanceof PyException)) throw typeError('exceptions must derive from BaseException');
  if (cause !== null && !(cause instanceof PyException) && !isExceptionClass(cause)) {
    throw typeError('exception causes must derive from BaseException');
  }
  return exception;
}

/** What a bare `raise` throws. */
export function activeException(handling: PyException | undefined): PyException {
  return handling ?? pyError('RuntimeError', 'No active exception to reraise');
}

export function assertionError(args: Value[]): PyException {
  return new PyException(exceptionType('AssertionError'), args);
}

/** Gives what to throw on: the exception, which now knows its line, or an Abort as it is. */
export function locate(thrown: unknown, line: number): unknown {
  const exception = asPyException(thrown);
  if (!exception) return thrown;
  exception.line ??= line;
  return exception;
}

/** The exception for an `except` to look at. An Abort is thrown on. */
export function trap(thrown: unknown, line: number): PyException {
  const located = locate(thrown, line);
  if (located instanceof PyException) return located;
  throw located;
}

export function matches(exception: PyException, classes: Value): boolean {
  const candidates = classes instanceof PyTuple ? classes.items : [classes];
  if (!candidates.every(isExceptionClass)) {
    throw typeError('catching classes that do not inherit from BaseException is not allowed');
  }
  return candidates.some((type) => exception.type.extends(type));
}
