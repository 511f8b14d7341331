import { defineType, PyObject, type PyType, type Value } from '../../object.js';
import { PyDict, toList, truthy } from '../../python/index.js';

const loopType = defineType('Loop');

function itemsOf(source: Value): Value[] {
  if (!truthy(source)) return [];
  if (typeof source !== 'number' || !Number.isInteger(source)) return toList(source);
  return Array.from({ length: Math.max(0, source) }, (_, index) => index);
}

/** A `t-foreach`. Each step puts the item, and the names that describe it, among the template's values. */
export class Loop extends PyObject {
  readonly #source: Value;
  readonly #items: Value[];
  readonly #name: string;
  readonly #values: PyDict;

  constructor(source: Value, name: string, values: PyDict) {
    super();
    this.#source = source;
    this.#items = itemsOf(source);
    this.#name = name;
    this.#values = values;
  }

  get type(): PyType {
    return loopType;
  }

  override *iterate(): Iterable<Value> {
    const size = this.#items.length;
    for (const [index, item] of this.#items.entries()) {
      const names = {
        '': item,
        _value: this.#source instanceof PyDict ? (this.#source.get(item) ?? null) : item,
        _index: index,
        _size: size,
        _first: index === 0,
        _last: index === size - 1,
        _odd: index % 2,
        _even: index % 2 === 0,
        _parity: index % 2 ? 'odd' : 'even',
      };
      for (const [suffix, value] of Object.entries(names)) this.#values.set(this.#name + suffix, value);
      yield item;
    }
  }
}
