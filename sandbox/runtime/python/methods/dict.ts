import {
  type BinaryOperator,
  defineType,
  type Keywords,
  type Ordering,
  type PyType,
  type TypeOptions,
  type Value,
} from '../../object.js';
import { checkCount, defineFunctions, defineMethods, refuseKeywords } from '../arguments.js';
import { sameItem } from '../comparison.js';
import { PyDict } from '../dict.js';
import { keyError } from '../errors.js';
import { unhashable } from '../hash.js';
import { iterate, PyIterable, type PyIterator, toList } from '../iteration.js';
import { containerRepr, repr } from '../repr.js';
import { isSetOperator, PySet } from '../set.js';
import { PyTuple } from '../tuple.js';

/** A live view of a dict's values. The views of keys and of items add what sets can do. */
export class DictView extends PyIterable {
  protected readonly dict: PyDict;

  constructor(dict: PyDict) {
    super();
    this.dict = dict;
  }

  get type(): PyType {
    return valuesType;
  }

  iterator(): PyIterator {
    return this.dict.walk((_, value) => value);
  }

  override length(): number {
    return this.dict.size;
  }

  override repr(): string {
    return containerRepr(this, '...', () => `${this.type.name}(${repr(toList(this))})`);
  }
}

class KeysView extends DictView {
  override get type(): PyType {
    return keysType;
  }

  override iterator(): PyIterator {
    return this.dict.iterator();
  }

  override contains(key: Value): boolean {
    return this.dict.has(key);
  }

  override equals(other: Value): boolean {
    return this.compare('<=', other) === true && this.compare('>=', other) === true;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (!(other instanceof PySet || other instanceof KeysView)) return undefined;
    const [inner, outer] = operator.startsWith('<') ? [this, other] : [other, this];
    const fits = operator.endsWith('=') ? inner.length() <= outer.length() : inner.length() < outer.length();
    return fits && toList(inner).every((item) => outer.contains(item));
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (!isSetOperator(operator)) return undefined;
    const [own, theirs] = [new PySet(iterate(this)), new PySet(iterate(other))];
    return reflected ? theirs.combine(operator, own) : own.combine(operator, theirs);
  }

  override hashKey(): string {
    throw unhashable(this);
  }
}

class ItemsView extends KeysView {
  override get type(): PyType {
    return itemsType;
  }

  override iterator(): PyIterator {
    return this.dict.walk((key, value) => new PyTuple([key, value]));
  }

  override contains(pair: Value): boolean {
    if (!(pair instanceof PyTuple) || pair.items.length !== 2) return false;
    const value = this.dict.get(pair.items[0] ?? null);
    return value !== undefined && sameItem(value, pair.items[1] ?? null);
  }
}

const viewMethods = defineMethods<KeysView>('', {
  'isdisjoint(other, /)': (self, other) => !toList(other).some((item) => self.contains(item)),
});
const valuesType = defineType('dict_values');
const keysType = defineType('dict_keys', { methods: viewMethods });
const itemsType = defineType('dict_items', { methods: viewMethods });

export const dictBehaviour: TypeOptions<PyDict> = {
  construct: (args, keywords) => fill('dict', new PyDict(), args, keywords),
  methods: {
    get,
    update: (self, args, keywords) => {
      fill('update', self, args, keywords);
      return null;
    },
    ...defineMethods<PyDict>('dict', {
      'keys()': (self) => new KeysView(self),
      'values()': (self) => new DictView(self),
      'items()': (self) => new ItemsView(self),
      'copy()': (self) => new PyDict(self.entries()),
      'clear()': (self) => {
        self.clear();
        return null;
      },
      'setdefault(key, default?, /)': (self, key, fallback = null) => {
        if (!self.has(key)) self.set(key, fallback);
        return self.getItem(key);
      },
      'pop(key, default?, /)': (self, key, fallback?) => {
        // An empty dict does not even hash the key.
        const value = self.size > 0 ? self.get(key) : undefined;
        if (value !== undefined) self.delete(key);
        else if (fallback === undefined) throw keyError(key);
        return value === undefined ? (fallback ?? null) : value;
      },
      'popitem()': (self) => {
        const key = self.keys().at(-1);
        if (key === undefined) throw keyError('popitem(): dictionary is empty');
        const entry = new PyTuple([key, self.getItem(key)]);
        self.delete(key);
        return entry;
      },
    }),
  },
  statics: () =>
    defineFunctions({
      'fromkeys(iterable, value?, /)': (keys, value = null) => new PyDict(toList(keys).map((key) => [key, value])),
    }),
};

function get(self: PyDict, args: Value[], keywords: Keywords): Value {
  refuseKeywords('dict.get', keywords);
  checkCount('dict.get', args.length, 1, 2);
  const value = self.get(args[0] ?? null);
  return value === undefined ? (args[1] ?? null) : value;
}

function fill(name: string, dict: PyDict, args: Value[], keywords: Keywords): PyDict {
  checkCount(name, args.length, 0, 1);
  for (const source of args) dict.update(source);
  for (const [key, value] of keywords ?? []) dict.set(key, value);
  return dict;
}
