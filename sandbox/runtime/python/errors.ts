import { defineType, PyObject, type PyType, type Value } from '../object.js';
import { joinReprs, repr, str } from './repr.js';
import { PyTuple } from './tuple.js';

/** A Python exception. It is thrown as it is: without a JavaScript stack trace, raising is cheap. */
export class PyException extends PyObject {
  readonly #type: PyType;
  args: Value[];
  /** The line of the script where it was raised. */
  line: number | undefined;
  /** For the embedder, to remember where the exception came from. */
  origin: number | undefined;

  constructor(type: PyType, args: Value[]) {
    super();
    this.#type = type;
    this.args = args;
  }

  get type(): PyType {
    return this.#type;
  }

  override attribute(name: string): Value | undefined {
    if (name === 'args') return new PyTuple(this.args);
    return name === 'value' && this.#type === exceptionType('StopIteration') ? (this.args[0] ?? null) : undefined;
  }

  override repr(): string {
    const { name } = this.#type;
    return `${name.slice(name.lastIndexOf('.') + 1)}(${joinReprs(this.args)})`;
  }

  override str(): string {
    const [first] = this.args;
    if (first === undefined) return '';
    if (this.args.length > 1) return repr(new PyTuple(this.args));
    return this.#type.extends(exceptionType('KeyError')) ? repr(first) : str(first);
  }
}

/** Ends a script at once: no `except` catches it and no `finally` runs. */
export class Abort {
  readonly reason: unknown;

  constructor(reason?: unknown) {
    this.reason = reason;
  }
}

/** Makes an exception class. It becomes no builtin. */
export function defineException(name: string, base: PyType | undefined): PyType {
  const type: PyType = defineType(name, {
    base,
    construct: (args, keywords) => {
      if (keywords?.size) throw pyError('TypeError', `${name}() takes no keyword arguments`);
      return new PyException(type, args.slice());
    },
  });
  return type;
}

const SUBCLASSES: Record<string, string[]> = {
  BaseException: ['Exception', 'GeneratorExit'],
  Exception: [
    'ArithmeticError',
    'AssertionError',
    'AttributeError',
    'EOFError',
    'ImportError',
    'LookupError',
    'MemoryError',
    'NameError',
    'OSError',
    'RuntimeError',
    'StopIteration',
    'SyntaxError',
    'SystemError',
    'TypeError',
    'UserError',
    'ValueError',
  ],
  ArithmeticError: ['FloatingPointError', 'OverflowError', 'ZeroDivisionError'],
  LookupError: ['IndexError', 'KeyError'],
  NameError: ['UnboundLocalError'],
  OSError: ['ConnectionError', 'PermissionError', 'TimeoutError'],
  RuntimeError: ['NotImplementedError', 'RecursionError'],
  ValueError: ['UnicodeError'],
  UnicodeError: ['UnicodeDecodeError', 'UnicodeEncodeError'],
  UserError: ['AccessDenied', 'AccessError', 'InsufficientCreditError', 'MissingError', 'ValidationError'],
};

export const exceptionTypes = new Map<string, PyType>();

function defineFamily(name: string, base?: PyType): void {
  const type = defineException(name, base);
  exceptionTypes.set(name, type);
  for (const subclass of SUBCLASSES[name] ?? []) defineFamily(subclass, type);
}

defineFamily('BaseException');
exceptionTypes.set('Warning', exceptionType('UserError'));

export function exceptionType(name: string): PyType {
  const type = exceptionTypes.get(name);
  if (!type) throw new Error(`there is no exception class named ${name}`);
  return type;
}

export function pyError(type: string | PyType, message: string): PyException {
  return new PyException(typeof type === 'string' ? exceptionType(type) : type, [message]);
}

export function typeError(message: string): PyException {
  return pyError('TypeError', message);
}

export function valueError(message: string): PyException {
  return pyError('ValueError', message);
}

export function keyError(key: Value): PyException {
  return new PyException(exceptionType('KeyError'), [key]);
}

export function memoryError(): PyException {
  return pyError('MemoryError', 'the value would exceed the memory limit');
}

/** What a script sees of anything thrown. A fault in the run-time itself is a SystemError. */
export function asPyException(thrown: unknown): PyException | undefined {
  if (thrown instanceof PyException) return thrown;
  if (thrown instanceof Abort) return undefined;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (thrown instanceof RangeError) {
    if (message.includes('call stack')) return pyError('RecursionError', 'maximum recursion depth exceeded');
    if (message.includes('BigInt size') || message.includes('BigInt too big')) {
      return pyError('OverflowError', 'the integer is too large for the memory limit');
    }
    if (/Invalid .*(length|count)|allocation failed|maximum size/i.test(message)) return memoryError();
  }
  return pyError('SystemError', message);
}
