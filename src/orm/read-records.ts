import { checkAccess } from './access/check.js';
import { mayUseField } from './access/model-checks.js';
import type { Cell, Field } from './fields/field.js';
import { readCells } from './read.js';
import type { Recordset } from './recordset.js';
import { loadRows } from './rows.js';
import { tuple, type Value, type Values } from './values.js';

/** The names of records, whatever the user's rights: a many2one shows its target's name to all who can read it. */
export function displayNames(records: Recordset): Map<number, Value> {
  const field = records.model.field('display_name');
  const named = records.sudo().browse([...new Set(records.ids)]);
  loadRows(named.env, named.model, named.ids);
  const existing = named.exists();
  const cells = readCells(existing, field);
  return new Map(existing.ids.map((id, index) => [id, (cells[index] ?? false) as Value]));
}

function namedTargets(records: Recordset, field: Field, cells: Cell[]): Value[] {
  const names = displayNames(
    records.env.records(
      field.comodel,
      cells.filter((cell) => typeof cell === 'number'),
    ),
  );
  const pairs = new Map<Cell, Value>([...names].map((pair) => [pair[0], tuple(pair)]));
  return cells.map((cell) => pairs.get(cell) ?? false);
}

/** What `read` returns. Records that do not exist are left out. Without names, it reads all that the user may. */
export function readRecords(given: Recordset, names: readonly string[] | undefined, withNames: boolean): Values[] {
  const { env, model } = given;
  const fields = names?.length
    ? names.map((name) => model.field(name))
    : [...model.fields.values()].filter((field) => mayUseField(env, field));
  loadRows(env, model, given.ids);
  const records = given.exists();
  checkAccess(records, 'read');
  const results: Values[] = records.ids.map((id) => ({ id }));
  for (const field of fields) {
    const cells = readCells(records, field);
    const named = withNames && field.relational && !field.many;
    const values = named ? namedTargets(records, field, cells) : cells.map((cell) => field.toRead(cell, env));
    const { name } = field;
    results.forEach((result, index) => {
      result[name] = values[index];
    });
  }
  return results;
}
