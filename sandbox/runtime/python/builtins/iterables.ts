// The builtins that take iterables.
import { defineType, type Keywords, PyBuiltin, PyObject, type PyType, type Value } from '../../object.js';
import { bindArguments, checkCount, defineFunction, defineFunctions, refuseKeywords } from '../arguments.js';
import { call, isCallable } from '../attributes.js';
import { PyBytes } from '../bytes.js';
import { compare, equals } from '../comparison.js';
import { asExactInt } from '../convert.js';
import { PyDict } from '../dict.js';
import { typeError, valueError } from '../errors.js';
import { add } from '../fast-operators.js';
import { stopIteration } from '../generator.js';
import { getItem, lengthOf } from '../items.js';
import { isIterable, iterate, iteratorOf, PyIterator, SteppingIterator, toList } from '../iteration.js';
import { textOf } from '../markup.js';
import { DictView } from '../methods/dict.js';
import { sorted } from '../methods/list.js';
import { PyTuple } from '../tuple.js';
import { truthy, typeName } from '../types.js';

type Step = () => Value | undefined;

const callableIteratorType = defineType('callable_iterator');

/** A class such as `zip`, whose instances are iterators. */
function iteratorClass(name: string, start: (args: Value[], keywords: Keywords) => Step): PyType {
  const type: PyType = defineType(name, {
    construct: (args, keywords) => new SteppingIterator(type, start(args, keywords)),
  });
  return type;
}

function enumerate(args: Value[], keywords: Keywords): Step {
  if (args.length === 0 && !keywords) throw typeError("enumerate() missing required argument 'iterable'");
  const [items = null, start = 0] = bindArguments('enumerate', ['iterable', 'start'], 1, args, keywords);
  let next: Value = asExactInt(start);
  const source = iteratorOf(items);
  return () => {
    const item = source.step();
    if (item === undefined) return undefined;
    const pair = new PyTuple([next, item]);
    next = add(next, 1);
    return pair;
  };
}

/** One item of each source, stopping at the first that has none. */
function stepAll(sources: PyIterator[]): Value[] {
  const row: Value[] = [];
  for (const source of sources) {
    const item = source.step();
    if (item === undefined) break;
    row.push(item);
  }
  return row;
}

function zip(args: Value[], keywords: Keywords): Step {
  const [strict = false] = bindArguments('zip', ['strict'], 0, [], keywords);
  const sources = args.map(iteratorOf);
  return () => {
    const row = stepAll(sources);
    if (row.length > 0 && row.length === sources.length) return new PyTuple(row);
    if (!truthy(strict)) return undefined;
    const odd = row.length || sources.findIndex((source) => source.step() !== undefined);
    if (odd < 0) return undefined;
    const others = odd === 1 ? 'argument 1' : `arguments 1-${odd}`;
    throw valueError(`zip() argument ${odd + 1} is ${row.length ? 'shorter' : 'longer'} than ${others}`);
  };
}

function map([change = null, ...iterables]: Value[], keywords: Keywords): Step {
  refuseKeywords('map', keywords);
  if (iterables.length === 0) throw typeError('map() must have at least two arguments.');
  const sources = iterables.map(iteratorOf);
  return () => {
    const row = stepAll(sources);
    return row.length === sources.length ? call(change, row) : undefined;
  };
}

function filter(args: Value[], keywords: Keywords): Step {
  refuseKeywords('filter', keywords);
  checkCount('filter', args.length, 2, 2);
  const [test = null, items = null] = args;
  const source = iteratorOf(items);
  return () => {
    let item = source.step();
    while (item !== undefined && !truthy(test === null ? item : call(test, [item]))) item = source.step();
    return item;
  };
}

function reversed(args: Value[], keywords: Keywords): Step {
  refuseKeywords('reversed', keywords);
  checkCount('reversed', args.length, 1, 1);
  const sequence = reversible(args[0] ?? null);
  let position = lengthOf(sequence);
  return () => (position > 0 && position <= lengthOf(sequence) ? getItem(sequence, --position) : undefined);
}

function reversible(value: Value): Value {
  if (
    Array.isArray(value) ||
    (value instanceof PyObject && !(value instanceof PyDict) && value.length && value.getItem)
  ) {
    return value;
  }
  const ordered = [PyTuple, PyBytes, PyDict, DictView].some((kind) => value instanceof kind);
  if (ordered || textOf(value) !== undefined) return toList(value);
  throw typeError(`'${typeName(value)}' object is not reversible`);
}

function extreme(name: string, better: '<' | '>'): PyBuiltin {
  return new PyBuiltin(name, (args, keywords) => {
    checkCount(name, args.length, 1, Infinity);
    const [key = null, fallback] = keywords ? bindArguments(name, ['key', 'default'], 0, [], keywords) : [];
    if (fallback !== undefined && args.length > 1) {
      throw typeError(`Cannot specify a default for ${name}() with multiple positional arguments`);
    }
    let best = fallback;
    let bestRank: Value | undefined;
    for (const item of args.length > 1 ? args : iterate(args[0] ?? null)) {
      const rank = key === null ? item : call(key, [item]);
      if (bestRank !== undefined && !compare(better, rank, bestRank)) continue;
      best = item;
      bestRank = rank;
    }
    if (best === undefined) throw valueError(`${name}() arg is an empty sequence`);
    return best;
  });
}

function fold(source: PyIterator, start: Value, combine: (total: Value, item: Value) => Value): Value {
  let total = start;
  for (let item = source.step(); item !== undefined; item = source.step()) total = combine(total, item);
  return total;
}

function sum(items?: Value, start: Value = 0): Value {
  if (items === undefined) throw typeError('sum() takes at least 1 positional argument (0 given)');
  const source = iteratorOf(items);
  if (textOf(start) !== undefined) throw typeError("sum() can't sum strings [use ''.join(seq) instead]");
  if (start instanceof PyBytes) throw typeError("sum() can't sum bytes [use b''.join(seq) instead]");
  return fold(source, start, add);
}

function reduce(combine: Value, items: Value, initial?: Value): Value {
  if (!isIterable(items)) throw typeError('reduce() arg 2 must support iteration');
  const source = iteratorOf(items);
  const start = initial === undefined ? source.step() : initial;
  if (start === undefined) throw typeError('reduce() of empty iterable with no initial value');
  return fold(source, start, (total, item) => call(combine, [total, item]));
}

function hasItemThatIs(truth: boolean, items: Value): boolean {
  const source = iteratorOf(items);
  for (let item = source.step(); item !== undefined; item = source.step()) if (truthy(item) === truth) return true;
  return false;
}

function iter(source: Value, sentinel?: Value): Value {
  if (sentinel === undefined) return iteratorOf(source);
  if (!isCallable(source)) throw typeError('iter(v, w): v must be callable');
  let ended = false;
  return new SteppingIterator(callableIteratorType, () => {
    const item = ended ? sentinel : call(source, []);
    ended ||= equals(item, sentinel);
    return ended ? undefined : item;
  });
}

function next(source: Value, fallback?: Value): Value {
  if (!(source instanceof PyIterator)) throw typeError(`'${typeName(source)}' object is not an iterator`);
  const item = source.step();
  if (item !== undefined) return item;
  if (fallback === undefined) throw stopIteration(source);
  return fallback;
}

export const iterableBuiltins: Record<string, Value> = {
  enumerate: iteratorClass('enumerate', enumerate),
  zip: iteratorClass('zip', zip),
  map: iteratorClass('map', map),
  filter: iteratorClass('filter', filter),
  reversed: iteratorClass('reversed', reversed),
  min: extreme('min', '<'),
  max: extreme('max', '>'),
  sum: new PyBuiltin('sum', defineFunction('sum(iterable?, start?)', sum)),
  sorted: new PyBuiltin('sorted', (args, keywords) => {
    if (args.length !== 1) throw typeError(`sorted expected 1 argument, got ${args.length}`);
    return sorted(toList(args[0] ?? null), keywords);
  }),
  ...defineFunctions({
    'len(obj, /)': lengthOf,
    'any(iterable, /)': (items) => hasItemThatIs(true, items),
    'all(iterable, /)': (items) => !hasItemThatIs(false, items),
    'reduce(function, iterable, initial?, /)': reduce,
    'iter(source, sentinel?, /)': iter,
    'next(iterator, default?, /)': next,
  }),
};
