import { defineType, type PyType, type Value } from '../object.js';
import { defineMethods } from './arguments.js';
import { Abort, exceptionType, PyException, pyError, typeError, valueError } from './errors.js';
import { iteratorOf, PyIterator } from './iteration.js';
import { toException } from './raising.js';

/** The JavaScript generator behind a Python one. */
export type Frames = Generator<Value, Value | undefined, Value>;

export class PyGenerator extends PyIterator {
  readonly #name: string;
  readonly #frames: Frames;
  #state: 'new' | 'running' | 'paused' = 'new';
  /** What the last step returned, if it ended the generator. */
  returned: Value = null;

  constructor(name: string, frames: Frames) {
    super();
    this.#name = name;
    this.#frames = frames;
  }

  get type(): PyType {
    return generatorType;
  }

  step(): Value | undefined {
    return this.resume(null);
  }

  /** Runs to the next `yield`, first raising `error` at the last one if there is an error. */
  resume(sent: Value, error?: PyException): Value | undefined {
    if (this.#state === 'running') throw valueError('generator already executing');
    if (this.#state === 'new' && sent !== null)
      throw typeError("can't send non-None value to a just-started generator");
    this.#state = 'running';
    try {
      const { done, value = null } = error ? this.#frames.throw(error) : this.#frames.next(sent);
      if (!done) return value;
      this.returned = value;
      return undefined;
    } catch (thrown) {
      if (thrown instanceof Abort) throw thrown;
      throw isException(thrown, 'StopIteration') ? pyError('RuntimeError', 'generator raised StopIteration') : thrown;
    } finally {
      this.#state = 'paused';
    }
  }

  override repr(): string {
    return `<generator object ${this.#name}>`;
  }
}

export function stopIteration(source: PyIterator): PyException {
  const returned = source instanceof PyGenerator ? source.returned : null;
  return new PyException(exceptionType('StopIteration'), returned === null ? [] : [returned]);
}

/** `yield from`. */
export function* delegate(iterable: Value): Frames {
  const source = iteratorOf(iterable);
  if (!(source instanceof PyGenerator)) {
    for (let item = source.step(); item !== undefined; item = source.step()) yield item;
    return null;
  }
  let item = source.step();
  while (item !== undefined) {
    let sent: Value = null;
    let error: PyException | undefined;
    try {
      sent = yield item;
    } catch (thrown) {
      if (!(thrown instanceof PyException)) throw thrown;
      error = thrown;
    }
    item = source.resume(sent, error);
  }
  return source.returned;
}

function isException(thrown: unknown, name: string): boolean {
  return thrown instanceof PyException && thrown.type.extends(exceptionType(name));
}

function advance(generator: PyGenerator, sent: Value, error?: PyException): Value {
  const item = generator.resume(sent, error);
  if (item === undefined) throw stopIteration(generator);
  return item;
}

function close(generator: PyGenerator): Value {
  try {
    if (generator.resume(null, toException(exceptionType('GeneratorExit'))) === undefined) return null;
  } catch (thrown) {
    if (thrown instanceof PyException && isException(thrown, 'GeneratorExit')) return null;
    throw thrown;
  }
  throw pyError('RuntimeError', 'generator ignored GeneratorExit');
}

const generatorType: PyType = defineType('generator', {
  methods: defineMethods<PyGenerator>('generator', {
    'send(value, /)': (self, value) => advance(self, value),
    'throw(error, /)': (self, error) => advance(self, null, toException(error)),
    'close()': close,
  }),
});
