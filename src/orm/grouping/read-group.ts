// `read_group`: groups as the dicts that clients show.

import type { Period } from '../../db/dialect.js';
import type { Domain } from '../definitions.js';
import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import { displayNames } from '../read-records.js';
import type { Recordset } from '../recordset.js';
import { splitOrder } from '../search/order.js';
import { directionSql, isSortable } from '../search/query.js';
import type { SearchOptions } from '../search/search.js';
import { allOf } from '../search/terms.js';
import { asRecords, brief, isRecords, truthy, tuple, type Value, type Values } from '../values.js';
import type { GroupColumn } from './columns.js';
import { expandOptions, fillPeriods } from './empty-groups.js';
import type { Groups } from './group.js';
import { groupRecords } from './group.js';
import { describePeriod, type PeriodRange } from './periods.js';

type Options = SearchOptions & { lazy: boolean };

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

function withEmptyGroups({ env }: Recordset, { keys, rows }: Groups, totals: number, options: Options): Value[][] {
  const [first, ...others] = keys;
  const blank = [...others.map((key) => key.toValue(null)), 0, ...Array(totals - 1).fill(false)];
  if (first?.period) return fillPeriods(env, first.field, first.period, rows, blank);
  if (!first?.field.spec.extra?.group_expand || !options.lazy || options.offset) return rows;
  const descending = splitOrder(options.order ?? '').some(
    ([name, direction]) => name === first.field.name && direction.descending,
  );
  return expandOptions(env, first.field, rows, blank, descending);
}

/** Naming all targets at once leaves their names in the cache. */
export function prefetchNames({ env }: Recordset, { keys, rows }: Groups): void {
  for (const [index, { field }] of keys.entries()) {
    const ids = field.relational ? rows.flatMap((row) => asRecords(row[index], field.name).ids) : [];
    if (ids.length) displayNames(env.records(field.comodel, ids));
  }
}

const ranges = new WeakMap<GroupColumn, Map<string, PeriodRange>>();

/** Thousands of groups may share a period, and time zones are slow to work with. */
function rangeOf({ env }: Recordset, key: GroupColumn, period: Period, start: string): PeriodRange {
  const known = ranges.get(key) ?? new Map<string, PeriodRange>();
  const range = known.get(start) ?? describePeriod(env, key.field, period, start);
  ranges.set(key, known.set(start, range));
  return range;
}

/** Puts one key in a group, and gives the conditions that select its records. */
export function describeKey(records: Recordset, group: Values, spec: string, key: GroupColumn, value: Value): Domain {
  const { field, period } = key;
  if (period) {
    const range = truthy(value) ? rangeOf(records, key, period, String(value)) : undefined;
    group[spec] = range?.label ?? false;
    group.__range = { ...(group.__range as Values), [spec]: range ? { from: range.from, to: range.to } : false };
    if (range) return ['&', tuple([field.name, '>=', range.from]), tuple([field.name, '<', range.to])];
    return [tuple([field.name, '=', false])];
  }
  if (!isRecords(value)) {
    group[spec] = value;
    return [tuple([spec.replace(':', '.'), '=', value])];
  }

  group[spec] = value.length > 0 && tuple([value.id, displayNames(value).get(value.id) ?? false]);
  const fold = value.model.fields.get('fold') ?? value.model.fields.get('x_fold');
  if (fold) group.__fold = value.sudo().flag(fold.name);
  return [tuple(field.many && !value.length ? listsNothing(field) : [field.name, '=', value.id || false])];
}

/** A list whose records are all hidden from the user is grouped as an empty one. */
function listsNothing(field: Field): Value[] {
  const active = field.comodel.activeField?.name;
  return [field.name, 'not any', active ? [tuple([active, 'in', [true, false]])] : []];
}

export function readGroup(
  records: Recordset,
  domain: Domain,
  fields: readonly string[],
  allKeys: readonly string[],
  options: Options,
): Values[] {
  const groupBy = options.lazy ? allKeys.slice(0, 1) : allKeys;
  const countName = options.lazy && groupBy[0] ? `${groupBy[0].split(':')[0]}_count` : '__count';
  const totals = new Map([[countName, '__count'], ...totalsOf(records, fields, groupBy)]);
  const order = translateOrder(options.order || groupBy.join(), groupBy, totals);
  const { keys, rows } = groupRecords(records, domain, groupBy, [...totals.values()], { ...options, order });
  prefetchNames(records, { keys, rows });
  return withEmptyGroups(records, { keys, rows }, totals.size, options).map((row) => {
    const group: Values = {};
    const conditions = keys.map((key, index) =>
      describeKey(records, group, groupBy[index] ?? '', key, row[index] ?? false),
    );
    for (const [index, name] of [...totals.keys()].entries()) group[name] = row[keys.length + index];
    if (groupBy.length < allKeys.length) group.__context = { group_by: allKeys.slice(1) };
    group.__domain = allOf([domain, ...conditions]);
    return group;
  });
}
