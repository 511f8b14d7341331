// `read_group`: groups as the dicts that clients show.
import type { Domain } from '../definitions.js';
import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import { SelectionField } from '../fields/selection.js';
import { displayNames } from '../read-records.js';
import type { Recordset } from '../recordset.js';
import { splitOrder } from '../search/order.js';
import { directionSql, isSortable } from '../search/query.js';
import type { SearchOptions } from '../search/search.js';
import { asRecords, brief, isRecords, truthy, tuple, type Value, type Values } from '../values.js';
import type { GroupColumn } from './columns.js';
import { groupRecords } from './group.js';
import { describePeriod } from './periods.js';

const TOTAL = /^(\w+)(?::(\w+)(?:\((\w+)\))?)?$/;

/** The totals that `fields` asks for, by the name that each gets in a group. */
function totalsOf(records: Recordset, fields: readonly string[], groupBy: readonly string[]): Map<string, string> {
  const totals = new Map<string, string>();
  for (const spec of fields.filter((name) => name !== '__count')) {
    const [, name, aggregate, source] = TOTAL.exec(spec) ?? [];
    if (!name) throw new ValueError(`${brief(spec)} is not a field, field:function or name:function(field).`);
    const field = records.model.field(source ?? name);
    const implied = isSortable(field) && !groupBy.includes(name) ? field.aggregator : undefined;
    if (aggregate ?? implied) totals.set(name, `${field.name}:${aggregate ?? implied}`);
  }
  return totals;
}

function translateOrder(order: string, groupBy: readonly string[], totals: Map<string, string>): string {
  const terms = splitOrder(order).map(([name, direction]) => {
    const key = groupBy.find((spec) => spec === name || spec.split(':')[0] === name);
    return `${key ?? totals.get(name) ?? name} ${directionSql(direction)}`;
  });
  return terms.join(', ');
}

/** Every option of a field with `group_expand` gets a group, so that a kanban shows its empty columns. */
function expand(records: Recordset, field: Field, rows: Value[][], width: number): Value[][] {
  const targets = field.relational ? records.env.records(field.comodel, []).search() : undefined;
  const options = field instanceof SelectionField ? field.options(records.env).map(([value]) => value) : [];
  const identity = (key: Value | undefined): Value | undefined => (isRecords(key) ? key.id : key);
  const found = new Map(rows.map((row) => [identity(row[0]), row]));
  const listed = [...(targets ?? options)].map(
    (key) => found.get(identity(key)) ?? [key, 0, ...Array(width - 1).fill(false)],
  );
  return [...new Set([...listed, ...rows])];
}

/** Puts one key in a group, and gives the conditions that select its records. */
function describeKey(records: Recordset, group: Values, spec: string, key: GroupColumn, value: Value): Domain {
  const { field, period } = key;
  if (period) {
    const range = truthy(value) ? describePeriod(records.env, field, period, String(value)) : undefined;
    group[spec] = range?.label ?? false;
    group.__range = { ...(group.__range as Values), [spec]: range ? { from: range.from, to: range.to } : false };
    if (range) return ['&', tuple([field.name, '>=', range.from]), tuple([field.name, '<', range.to])];
    return [tuple([field.name, '=', false])];
  }
  if (!field.relational) {
    group[spec] = value;
    return [tuple([field.name, '=', value])];
  }
  const target = asRecords(value, spec);
  group[spec] = target.length > 0 && tuple([target.id, displayNames(target).get(target.id) ?? false]);
  const fold = target.model.fields.get('fold') ?? target.model.fields.get('x_fold');
  if (fold) group.__fold = target.sudo().flag(fold.name);
  return [tuple([field.name, '=', target.id || false])];
}

export function readGroup(
  records: Recordset,
  domain: Domain,
  fields: readonly string[],
  allKeys: readonly string[],
  options: SearchOptions & { lazy: boolean },
): Values[] {
  const groupBy = options.lazy ? allKeys.slice(0, 1) : allKeys;
  const countName = options.lazy && groupBy[0] ? `${groupBy[0].split(':')[0]}_count` : '__count';
  const totals = new Map([[countName, '__count'], ...totalsOf(records, fields, groupBy)]);
  const order = translateOrder(options.order || groupBy.join(), groupBy, totals);
  const { keys, rows } = groupRecords(records, domain, groupBy, [...totals.values()], { ...options, order });
  // Naming all targets at once leaves their names in the cache.
  for (const [index, { field }] of keys.entries()) {
    if (field.relational)
      displayNames(
        records.env.records(
          field.comodel,
          rows.flatMap((row) => asRecords(row[index], field.name).ids),
        ),
      );
  }
  const [first] = keys;
  const expands = first?.field.spec.extra?.group_expand && keys.length === 1 && !options.offset;
  return (expands ? expand(records, first.field, rows, totals.size) : rows).map((row) => {
    const group: Values = {};
    const conditions = keys.flatMap((key, index) =>
      describeKey(records, group, groupBy[index] ?? '', key, row[index] ?? false),
    );
    for (const [index, name] of [...totals.keys()].entries()) group[name] = row[keys.length + index];
    if (groupBy.length < allKeys.length) group.__context = { group_by: allKeys.slice(1) };
    group.__domain = [...domain, ...conditions];
    return group;
  });
}
