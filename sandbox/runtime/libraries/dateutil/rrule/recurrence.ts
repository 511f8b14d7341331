import { defineType, type Method, PyObject, type Value } from '../../../object.js';
import { asInt, compare, defineMethods, equals, getItem, PySlice, pyError, truthy } from '../../../python/index.js';
import { SteppingIterator } from '../../../python/iteration.js';

const generatorType = defineType('generator');

/** Datetimes in order, perhaps without end: a rule or a set of rules. */
export abstract class PyRecurrence extends PyObject {
  abstract override iterate(): IteratorObject<Value>;

  override contains(item: Value): boolean {
    return equals(following(this, item, true).find(() => true) ?? null, item);
  }

  /** Reads no further than it must. */
  override getItem(key: Value): Value {
    if (key instanceof PySlice) {
      const bounded = key.stop !== null && [key.start, key.stop, key.step].every((part) => asInt(part ?? 0) >= 0);
      return getItem([...this.iterate().take(bounded ? asInt(key.stop) : Infinity)], key);
    }
    const index = asInt(key);
    const found = [...this.iterate().take(index < 0 ? Infinity : index + 1)].at(index);
    if (found === undefined) throw pyError('IndexError', 'list index out of range');
    return found;
  }
}

function following(self: PyRecurrence, moment: Value, inclusive: Value = false): IteratorObject<Value> {
  return self.iterate().filter((item) => compare(truthy(inclusive) ? '>=' : '>', item, moment));
}

function* preceding(items: Iterable<Value>, moment: Value, inclusive: Value = false): Generator<Value> {
  for (const item of items) {
    if (compare(truthy(inclusive) ? '>' : '>=', item, moment)) return;
    yield item;
  }
}

function xafter(self: PyRecurrence, moment: Value, count: Value = null, inclusive: Value = false): Value {
  const items = following(self, moment, inclusive).take(count === null ? Infinity : Math.max(0, asInt(count)));
  return new SteppingIterator(generatorType, () => items.next().value);
}

export function recurrenceMethods(): Record<string, Method<PyRecurrence>> {
  return defineMethods<PyRecurrence>('rrule', {
    'count()': (self) => self.iterate().reduce<number>((count) => count + 1, 0),
    'before(dt, inc?)': (self, moment, inclusive) =>
      preceding(self.iterate(), moment, inclusive).reduce<Value>((_, item) => item, null),
    'after(dt, inc?)': (self, moment, inclusive) => following(self, moment, inclusive).find(() => true) ?? null,
    'xafter(dt, count?, inc?)': xafter,
    'between(after, before, inc?, count?)': (self, start, end, inclusive) => [
      ...preceding(following(self, start, inclusive), end, inclusive),
    ],
  });
}
