// A domain with its names resolved and its values converted. Each condition is true or false, never unknown.

import type { SqlValue } from '../../db/database.js';
import type { DatePart } from '../../db/dialect.js';
import type { Operation } from '../access/rights.js';
import type { Field } from '../fields/field.js';

export type Comparison = '<' | '<=' | '>' | '>=';

/** What a condition looks at in place of the whole date. */
export interface Part {
  name: DatePart;
  zone: string;
}

export type Condition =
  /** `empty` tells whether a record with no value matches. */
  | { kind: 'in'; field: Field; part?: Part; values: SqlValue[]; empty: boolean }
  | { kind: 'compare'; field: Field; part?: Part; operator: Comparison; value: string | number; empty: boolean }
  | { kind: 'like'; field: Field; pattern: string; fold: boolean }
  /** Some record of the relation satisfies `filter`, which already includes any rules. */
  | { kind: 'any'; field: Field; filter: Filter }
  /** The acting user may do this to the record that a many2one_reference names. */
  | { kind: 'permits'; field: Field; modelField: Field; operation: Operation };

export type Filter = boolean | Condition | { kind: 'and' | 'or'; items: Filter[] } | { kind: 'not'; item: Filter };

function combine(kind: 'and' | 'or', given: Filter[]): Filter {
  const neutral = kind === 'and';
  const items: Filter[] = [];
  for (const item of given) {
    if (item === !neutral) return item;
    if (typeof item === 'boolean') continue;
    if (item.kind === kind) for (const inner of item.items) items.push(inner);
    else items.push(item);
  }
  return items.length > 1 ? { kind, items } : (items[0] ?? neutral);
}

export function all(items: Filter[]): Filter {
  return combine('and', items);
}

export function some(items: Filter[]): Filter {
  return combine('or', items);
}

export function not(item: Filter): Filter {
  if (typeof item === 'boolean') return !item;
  return item.kind === 'not' ? item.item : { kind: 'not', item };
}

export function through(field: Field, filter: Filter): Filter {
  return filter !== false && { kind: 'any', field, filter };
}

export function among(field: Field, values: readonly SqlValue[], empty = false, part?: Part): Filter {
  return (empty || values.length > 0) && { kind: 'in', field, part, values: [...values], empty };
}

/** Text is ordered by code point, as the database orders it. */
export function holds(left: string | number, operator: Comparison, right: string | number): boolean {
  const order =
    typeof left === 'string' ? Buffer.compare(Buffer.from(left), Buffer.from(String(right))) : left - Number(right);
  return order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<');
}

/** Whether a record with no values at all would match. */
export function matchesEmpty(filter: Filter): boolean {
  if (typeof filter === 'boolean') return filter;
  if ('items' in filter) return filter.items[filter.kind === 'and' ? 'every' : 'some'](matchesEmpty);
  if (filter.kind === 'not') return !matchesEmpty(filter.item);
  return 'empty' in filter && filter.empty;
}
