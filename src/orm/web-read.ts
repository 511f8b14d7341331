// Reading by a specification, which says for each relation what to read of its records.
import { originOf } from './drafts.js';
import type { Field } from './fields/field.js';
import { displayNames } from './read-records.js';
import type { Recordset } from './recordset.js';
import { sortRecords } from './scripts/record-members.js';
import { asInteger, asText, asValues, isRecords, optional, type Value, type Values } from './values.js';

/** The records of a relation, in the context that the specification adds. */
function targetsOf(records: Recordset, field: Field, spec: Values, ids: readonly number[]): Recordset {
  const targets = records.env.records(field.comodel, [...new Set(ids)]);
  return spec.context ? targets.withContext(asValues(spec.context, 'context')) : targets;
}

/** The name of a many2one's target is for all to see; its other fields need the right to read it. */
function readTargets(targets: Recordset, wanted: Values): Map<Value | undefined, Values> {
  const { display_name: named, ...others } = wanted;
  const rows = Object.keys(others).length
    ? webRead(targets, others)
    : targets.exists().ids.map((id): Values => ({ id }));
  const names = named ? displayNames(targets) : undefined;
  for (const row of names ? rows : []) row.display_name = names?.get(row.id as number);
  return new Map(rows.map((row) => [row.id, row]));
}

function expandOne(records: Recordset, field: Field, spec: Values, rows: Values[]): void {
  const { name } = field;
  for (const row of rows) if (row[name]) row[name] = originOf(records.env, row[name] as number) || false;
  if (!spec.fields) return;
  const ids = rows.flatMap((row) => (row[name] || []) as number[]);
  const found = readTargets(targetsOf(records, field, spec, ids), asValues(spec.fields, 'fields'));
  for (const row of rows) row[name] = found.get(row[name]) ?? false;
}

function expandMany(records: Recordset, field: Field, spec: Values, rows: Values[]): void {
  const order = optional(spec.order, asText, 'order');
  const limit = optional(spec.limit, asInteger, 'limit');
  let lists = rows.map((row) => row[field.name] as number[]);
  if (order) {
    const ranks = new Map(
      sortRecords(targetsOf(records, field, spec, lists.flat()), order).ids.map((id, rank) => [id, rank]),
    );
    lists = lists.map((ids) => ids.toSorted((first, second) => (ranks.get(first) ?? 0) - (ranks.get(second) ?? 0)));
  }
  const shown = spec.fields
    ? targetsOf(
        records,
        field,
        spec,
        lists.flatMap((ids) => ids.slice(0, limit)),
      )
    : undefined;
  const found = new Map((shown ? webRead(shown, asValues(spec.fields, 'fields')) : []).map((line) => [line.id, line]));
  for (const [index, row] of rows.entries())
    row[field.name] = lists[index]?.map((id) => (shown ? (found.get(id) ?? { id }) : id));
}

function expandReference(records: Recordset, field: Field, spec: Values, rows: Values[]): void {
  for (const row of rows) {
    const target = records.browse(row.id as number).value(field.name);
    if (!isRecords(target)) continue;
    const read = readTargets(target, asValues(spec.fields, 'fields')).get(target.id);
    row[field.name] = read ? { ...read, id: { id: target.id, model: target.model.name } } : false;
  }
}

export function webRead(records: Recordset, specification: Values): Values[] {
  const names = Object.keys(specification);
  const rows = records.read(names.length ? names : ['id'], false);
  for (const name of names) {
    const field = records.model.field(name);
    const spec = asValues(specification[name], `The specification of ${name}`);
    if (field.many) expandMany(records, field, spec, rows);
    else if (field.relational) expandOne(records, field, spec, rows);
    else if (spec.fields) expandReference(records, field, spec, rows);
  }
  return rows;
}
