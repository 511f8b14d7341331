// The values of a field whose type changes.
import type { SqlValue } from '../db/database.js';
import { quote } from '../db/dialect.js';
import type { Environment } from './environment.js';
import { InlayError, UserError } from './errors.js';
import type { Field } from './fields/field.js';
import { Many2manyField } from './fields/many2many.js';
import { modified } from './modified.js';
import { flushRows, syncTable } from './rows.js';
import { putAtStake } from './stakes.js';
import { brief, isValues, type Value } from './values.js';

/** The stored values by record id. A computed field has none that could be lost. */
export function takeValues(env: Environment, field: Field): [number, SqlValue][] {
  const { transaction } = env;
  if (!field.store || (field.computed && field.readonly) || !field.model.hasTable) return [];
  flushRows(transaction, field.model);
  const column = quote(field.column);
  let sql =
    field.hasColumn && `SELECT id, ${column} FROM ${quote(field.model.table)} WHERE ${column} IS NOT NULL ORDER BY id`;
  if (field instanceof Many2manyField && env.has(field.spec.relation ?? '')) {
    const { name, column1, column2 } = field.link;
    sql = `SELECT ${quote(column1)}, ${quote(column2)} FROM ${quote(name)}`;
  }
  return sql ? (transaction.database.rows(sql) as [number, SqlValue][]) : [];
}

/** A value as text, in a form that two types share if they mean the same. */
function canonical(env: Environment, field: Field, cell: SqlValue): string {
  const plain = field.toPlain(cell, env);
  const text =
    typeof plain === 'boolean'
      ? String(Number(plain))
      : isValues(plain) || Array.isArray(plain)
        ? String(cell)
        : String(plain);
  return /^\s*-?(0|[1-9]\d{0,14})(\.\d+)?\s*$/.test(text) ? String(Number(text)) : text.replace(/ 00:00:00$/, '');
}

/** The new cell, or `undefined` if the new type cannot hold the value. */
function convertCell(env: Environment, from: Field, to: Field, cell: SqlValue): SqlValue | undefined {
  if (cell === from.zero && from.columnType === 'text') return null;
  if (from.relational || to.relational || !to.hasColumn || cell instanceof Uint8Array) return undefined;
  const text = canonical(env, from, cell);
  try {
    const converted = to.adopt(from.columnType === 'text' ? String(cell) : text, from, env);
    return to.columnType === 'text' && !to.kind
      ? converted
      : canonical(env, to, converted) === text
        ? converted
        : undefined;
  } catch (error) {
    if (error instanceof InlayError) return undefined;
    throw error;
  }
}

function lossError(from: Field, to: Field, lost: [number, SqlValue][]): UserError {
  const listed = lost
    .slice(0, 5)
    .map(([id, cell]) => `${cell instanceof Uint8Array ? 'a file' : brief(cell as Value)} (record ${id})`);
  const kind = (field: Field): string =>
    `${field.type}${field.relational ? ` to ${field.spec.relation}` : ''}${field.store ? '' : ', not stored,'}`;
  const count = lost.length === 1 ? 'a stored value' : `${lost.length} stored values`;
  return new UserError(`Changing ${to} from ${kind(from)} to ${kind(to)} would lose ${count}: ${listed.join(', ')}.`, {
    hint: 'Correct those records first, or deploy with --allow-data-loss.',
    field: 'ttype',
    code: 'data-loss',
  });
}

/** Fills the new column. A value that does not fit is refused, unless the transaction allows its loss. */
export function convertValues(env: Environment, from: Field, to: Field, values: [number, SqlValue][]): void {
  const { transaction } = env;
  const widens = from.relational && to.store && to instanceof Many2manyField && from.spec.relation === to.spec.relation;
  const narrows = from.many && to.relational && to.hasColumn && from.spec.relation === to.spec.relation;
  const lost: [number, SqlValue][] = [];
  const done = new Set<number>();
  syncTable(transaction, to.model);
  for (const [id, cell] of values) {
    const converted = widens || (narrows && !done.has(id)) ? cell : convertCell(env, from, to, cell);
    done.add(id);
    if (converted === undefined) lost.push([id, cell]);
    else if (widens) to.save(env.sudo().records(to.model, [id]), [[4, cell as number]]);
    else if (to.hasColumn)
      transaction.database.run(`UPDATE ${quote(to.model.table)} SET ${quote(to.column)} = ? WHERE id = ?`, [
        converted,
        id,
      ]);
  }
  if (lost.length && !transaction.loading?.allowDataLoss) throw lossError(from, to, lost);
  putAtStake(env, 'converted', String(to), values.length - lost.length);
  putAtStake(env, 'lost', String(to), lost.length);
  transaction.cache.clear(to.model);
  modified(env, to, [...done]);
}
