import type { BinaryOperator, TypeOptions, Value } from '../../object.js';
import { defineFunction, defineMethods, type Signatures } from '../arguments.js';
import { keyError } from '../errors.js';
import { iterate } from '../iteration.js';
import { PySet } from '../set.js';

function asSet(items: Value): PySet {
  return items instanceof PySet ? items : new PySet(iterate(items));
}

function absorb(set: PySet, operator: BinaryOperator, others: Value[]): null {
  for (const other of others) set.absorb(operator, asSet(other));
  return null;
}

function combine(set: PySet, operator: BinaryOperator, others: Value[]): PySet {
  const result = new PySet(set.items(), set.frozen);
  absorb(result, operator, others);
  return result;
}

const READING: Signatures<PySet> = {
  'copy()': (self) => combine(self, '|', []),
  'union(*others)': (self, ...others) => combine(self, '|', others),
  'intersection(*others)': (self, ...others) => combine(self, '&', others),
  'difference(*others)': (self, ...others) => combine(self, '-', others),
  'symmetric_difference(other, /)': (self, other) => combine(self, '^', [other]),
  'issubset(other, /)': (self, other) => self.isSubsetOf(asSet(other)),
  'issuperset(other, /)': (self, other) => asSet(other).isSubsetOf(self),
  'isdisjoint(other, /)': (self, other) => asSet(other).combine('&', self).size === 0,
};

const CHANGING: Signatures<PySet> = {
  'update(*others)': (self, ...others) => absorb(self, '|', others),
  'intersection_update(*others)': (self, ...others) => absorb(self, '&', others),
  'difference_update(*others)': (self, ...others) => absorb(self, '-', others),
  'symmetric_difference_update(other, /)': (self, other) => absorb(self, '^', [other]),
  'add(item, /)': (self, item) => {
    self.add(item);
    return null;
  },
  'discard(item, /)': (self, item) => {
    self.delete(item);
    return null;
  },
  'remove(item, /)': (self, item) => {
    if (!self.delete(item)) throw keyError(item);
    return null;
  },
  'clear()': (self) => {
    self.become(new PySet());
    return null;
  },
  'pop()': (self) => {
    const item = self.first();
    if (item === undefined) throw keyError('pop from an empty set');
    self.delete(item);
    return item;
  },
};

export const setBehaviour: TypeOptions<PySet> = {
  construct: defineFunction('set(iterable?, /)', (items = []) => new PySet(iterate(items))),
  methods: defineMethods('set', { ...READING, ...CHANGING }),
};

export const frozensetBehaviour: TypeOptions<PySet> = {
  construct: defineFunction('frozenset(iterable?, /)', (items = []) => new PySet(iterate(items), true)),
  methods: defineMethods('frozenset', READING),
};
