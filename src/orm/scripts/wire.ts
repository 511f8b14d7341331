import type { Tagged, Wire } from '../../../sandbox/wire.js';
import { Environment } from '../environment.js';
import { ArgumentError } from '../errors.js';
import { Recordset } from '../recordset.js';
import {
  Bytes,
  DateTimeValue,
  DateValue,
  Float,
  float,
  isList,
  isValues,
  Library,
  Markup,
  Opaque,
  Tuple,
  tuple,
  type Value,
} from '../values.js';
import { HostFunction, HostObject } from './host-object.js';

/** The things that a script knows by number. A number is good for one transaction. */
export class Handles<Item> {
  readonly #items: Item[] = [];
  readonly #numbers = new Map<Item, number>();

  numberOf(item: Item): number {
    let number = this.#numbers.get(item);
    if (number === undefined) {
      number = this.#items.push(item) - 1;
      this.#numbers.set(item, number);
    }
    return number;
  }

  at(number: number): Item {
    const item = typeof number === 'number' ? this.#items[number] : undefined;
    if (item === undefined) throw new ArgumentError('The script used an object that it was never given.');
    return item;
  }
}

/** Converts values for their way across the bridge, in both directions. */
export class Converter {
  readonly environments = new Handles<Environment>();
  readonly #objects = new Handles<HostObject>();
  readonly #kept = new WeakMap<object, number>();

  readonly toWire = (value: Value | undefined): Wire => {
    if (typeof value !== 'object' || value === null) return value ?? null;
    if (value instanceof Recordset) {
      return {
        type: 'records',
        model: value.model.name,
        ids: value.ids as number[],
        env: this.environments.numberOf(value.env),
      };
    }
    if (value instanceof Tuple) return { type: 'tuple', items: value.map(this.toWire) };
    if (isList(value)) return value.map(this.toWire);
    if (!(value instanceof Map) && !isValues(value)) return this.#tag(value);
    const entries = value instanceof Map ? [...value] : Object.entries(value).filter(([, item]) => item !== undefined);
    return new Map(entries.map(([key, item]) => [this.toWire(key), this.toWire(item)]));
  };

  readonly fromWire = (wire: Wire): Value => {
    if (typeof wire !== 'object' || wire === null) return wire ?? null;
    if (Array.isArray(wire)) return wire.map(this.fromWire);
    if (!(wire instanceof Map)) return this.#untag(wire);
    const entries = [...wire].map(([key, item]) => [this.fromWire(key), this.fromWire(item)] as const);
    return entries.every(([key]) => typeof key === 'string') ? Object.fromEntries(entries) : new Map(entries);
  };

  #tag(value: Value): Tagged {
    if (value instanceof Float) return { type: 'float', value: value.value };
    if (value instanceof DateValue) return { type: 'date', value: value.value };
    if (value instanceof DateTimeValue) return { type: 'datetime', value: value.value, offset: value.offset };
    if (value instanceof Markup) return { type: 'markup', value: value.value };
    // A Buffer may be a view of a pool that holds other data, and all of the pool would be copied.
    if (value instanceof Bytes) return { type: 'bytes', value: new Uint8Array(value.value) };
    if (value instanceof Library) return { type: 'library', name: value.value };
    if (value instanceof Environment) return { type: 'env', env: this.environments.numberOf(value) };
    if (!(value instanceof HostObject))
      return { type: 'other', name: 'object', text: String(value), kept: this.#kept.get(value as object) };
    return {
      type: 'handle',
      handle: this.#objects.numberOf(value),
      name: value.value,
      callable: value instanceof HostFunction,
    };
  }

  #untag(wire: Tagged): Value {
    switch (wire.type) {
      case 'records':
        if (!Array.isArray(wire.ids) || !wire.ids.every(Number.isSafeInteger))
          throw new ArgumentError('Ids are whole numbers.');
        return this.environments.at(wire.env).model(wire.model).browse(wire.ids);
      case 'float':
        return float(Number(wire.value));
      case 'tuple':
        return tuple(wire.items.map(this.fromWire));
      case 'set':
        return wire.items.map(this.fromWire);
      case 'bytes':
        return new Bytes(wire.value);
      case 'markup':
        return new Markup(String(wire.value));
      case 'date':
        return new DateValue(String(wire.value));
      case 'datetime':
        return new DateTimeValue(String(wire.value), wire.offset);
      case 'env':
        return this.environments.at(wire.env);
      case 'handle':
        return this.#objects.at(wire.handle);
      case 'library':
        return new Library(String(wire.name));
      default:
        return this.#opaque(wire);
    }
  }

  #opaque({ text, kept }: Extract<Tagged, { type: 'other' }>): Opaque {
    const opaque = new Opaque(String(text));
    if (typeof kept === 'number') this.#kept.set(opaque, kept);
    return opaque;
  }
}
