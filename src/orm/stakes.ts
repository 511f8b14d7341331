// The stored values that changes of models touch.
import { quote } from '../db/dialect.js';
import type { Environment } from './environment.js';
import type { Field } from './fields/field.js';
import { Many2manyField } from './fields/many2many.js';
import { flushRows } from './rows.js';

export interface Stake {
  fate: 'converted' | 'recomputed' | 'lost' | 'kept';
  /** A field as `model.field`, or a model for its records. */
  subject: string;
  count: number;
}

/** A transaction that loses values runs again after a backup; an upload that does is refused without consent. */
export function putAtStake(env: Environment, fate: Stake['fate'], subject: string, count: number): void {
  const { stakes } = env.transaction;
  const known = stakes.find((stake) => stake.fate === fate && stake.subject === subject);
  if (known) known.count += count;
  else if (count) stakes.push({ fate, subject, count });
}

/** How many values people have entered in a field. Those that are only computed do not count. */
export function countValues(env: Environment, field: Field): number {
  const { database } = env.transaction;
  if (!field.model.hasTable || (field.computed && (field.readonly || field.spec.related))) return 0;
  flushRows(env.transaction, field.model);
  const link = field instanceof Many2manyField && field.store ? field.link.name : undefined;
  if (link && database.columnNames(link).length) return Number(database.value(`SELECT count(*) FROM ${quote(link)}`));
  if (!database.columnNames(field.model.table).includes(field.column)) return 0;
  return Number(database.value(`SELECT count(${quote(field.column)}) FROM ${quote(field.model.table)}`));
}
