import type { Keywords, TypeOptions, Value } from '../../object.js';
import { bindArguments, checkCount, defineFunction, defineMethods, refuseKeywords } from '../arguments.js';
import { call } from '../attributes.js';
import { sameItem, sortValues } from '../comparison.js';
import { asInt } from '../convert.js';
import { pyError, typeError, valueError } from '../errors.js';
import { intOf } from '../int.js';
import { extendList, toList } from '../iteration.js';
import { repr } from '../repr.js';
import { PySlice } from '../slice.js';
import { PyTuple } from '../tuple.js';
import { truthy } from '../types.js';

export const listBehaviour: TypeOptions<Value[]> = {
  construct: defineFunction('list(iterable?, /)', (items = []) => toList(items)),
  methods: {
    append,
    sort,
    ...defineMethods<Value[]>('list', {
      'extend(iterable, /)': (self, items) => {
        extendList(self, items);
        return null;
      },
      'insert(index, object, /)': (self, index, item) => {
        self.splice(asInt(index), 0, item);
        return null;
      },
      'remove(value, /)': (self, item) => {
        self.splice(
          indexOf(self, item, () => 'list.remove(x): x not in list'),
          1,
        );
        return null;
      },
      'clear()': (self) => {
        self.length = 0;
        return null;
      },
      'reverse()': (self) => {
        self.reverse();
        return null;
      },
      'pop(index?, /)': (self, index = -1) => pop(self, asInt(index)),
      'copy()': (self) => self.slice(),
      'count(value, /)': count,
      'index(value, start?, stop?, /)': (self, item, start?, stop?) =>
        indexOf(self, item, () => `${repr(item)} is not in list`, start, stop),
    }),
  },
};

export const tupleBehaviour: TypeOptions<PyTuple> = {
  construct: defineFunction('tuple(iterable?, /)', (items = []) => new PyTuple(toList(items))),
  methods: defineMethods<PyTuple>('tuple', {
    'count(value, /)': (self, item) => count(self.items, item),
    'index(value, start?, stop?, /)': (self, item, start?, stop?) =>
      indexOf(self.items, item, () => 'tuple.index(x): x not in tuple', start, stop),
  }),
};

/** The items in the order that the `key` and `reverse` keywords ask for. */
export function sorted(items: Value[], keywords: Keywords): Value[] {
  const [key = null, reverse = false] = bindArguments('sort', ['key', 'reverse'], 0, [], keywords);
  return sortValues(items, key === null ? items : items.map((item) => call(key, [item])), truthy(reverse));
}

function append(self: Value[], args: Value[], keywords: Keywords): Value {
  refuseKeywords('list.append', keywords);
  checkCount('list.append', args.length, 1, 1);
  self.push(args[0] ?? null);
  return null;
}

function sort(self: Value[], args: Value[], keywords: Keywords): Value {
  if (args.length > 0) throw typeError('sort() takes no positional arguments');
  const items = sorted(self.slice(), keywords);
  if (items.length !== self.length) throw valueError('list modified during sort');
  for (const [i, item] of items.entries()) self[i] = item;
  return null;
}

function pop(list: Value[], index: number): Value {
  if (list.length === 0) throw pyError('IndexError', 'pop from empty list');
  if (index >= list.length || index < -list.length) throw pyError('IndexError', 'pop index out of range');
  if (index === 0) return list.shift() ?? null;
  return (index === -1 ? list.pop() : list.splice(index, 1)[0]) ?? null;
}

function count(items: Value[], item: Value): number {
  return items.filter((member) => sameItem(member, item)).length;
}

function indexOf(
  items: Value[],
  item: Value,
  complaint: () => string,
  start: Value = 0,
  stop: Value = items.length,
): number {
  if (intOf(start) === undefined || intOf(stop) === undefined) {
    throw typeError('slice indices must be integers or have an __index__ method');
  }
  const bounds = new PySlice(start, stop).bounds(items.length);
  for (let i = bounds.start; i < bounds.stop; i++) if (sameItem(items[i] ?? null, item)) return i;
  throw valueError(complaint());
}
