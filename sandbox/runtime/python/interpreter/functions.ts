// What opens an environment: lambdas and comprehensions.
import { layoutOf } from '../../../python/signature.js';
import type { Clauses, NodeOf } from '../../../python/syntax.js';
import type { Value } from '../../object.js';
import { PyDict } from '../dict.js';
import { PyFunction } from '../function.js';
import { PyGenerator } from '../generator.js';
import { iteratorOf, type PyIterator } from '../iteration.js';
import { PySet } from '../set.js';
import { truthy } from '../types.js';
import type { Environment } from './environment.js';

export function lambda(outer: Environment, node: NodeOf<'lambda'>): Value {
  const name = `${outer.qualifier}<lambda>`;
  const { signature, named, order } = layoutOf(name, node.parameters);
  const defaults = named.map(({ fallback }) => fallback && outer.evaluate(fallback));
  return new PyFunction(signature, defaults, (...values) => {
    const inner = outer.enter(node, `${name}.<locals>.`);
    for (const [i, parameter] of order.entries()) inner.store(parameter, values[i] ?? null);
    return inner.evaluate(node.body);
  });
}

/** Pauses once for each element, with the variables of the clauses set. */
function* rounds(inner: Environment, [clause, next, ...rest]: Clauses, source: PyIterator): Generator<void> {
  for (let item = source.step(); item !== undefined; item = source.step()) {
    inner.assign(clause.target, item);
    if (!clause.conditions.every((test) => truthy(inner.evaluate(test)))) continue;
    if (next) yield* rounds(inner, [next, ...rest], iteratorOf(inner.evaluate(next.iterable)));
    else yield;
  }
}

function* each<Item>(steps: Iterable<void>, make: () => Item): Generator<Item, undefined> {
  for (const _ of steps) yield make();
}

export function comprehension(outer: Environment, node: NodeOf<'comprehension'>): Value {
  const { form, key, element, clauses } = node;
  const inner = outer.enter(node, outer.qualifier);
  const steps = rounds(inner, clauses, iteratorOf(outer.evaluate(clauses[0].iterable)));
  if (key) return new PyDict(each(steps, () => [inner.evaluate(key), inner.evaluate(element)] as const));
  const elements = each(steps, () => inner.evaluate(element));
  if (form === 'generator') return new PyGenerator(`${outer.qualifier}<genexpr>`, elements);
  return form === 'set' ? new PySet(elements) : [...elements];
}
