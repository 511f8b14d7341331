// The groups that hold no record, and that a client shows all the same. A row is a group's keys and then its totals.
import type { Period } from '../../db/dialect.js';
import type { Environment } from '../environment.js';
import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import { SelectionField } from '../fields/selection.js';
import { momentOf } from '../today.js';
import { asInteger, isRecords, isValues, optional, truthy, type Value, type Values } from '../values.js';
import { laterPeriod, periodStart } from './periods.js';

const FILLED_PERIODS = 20_000;

/** Every option of a field with `group_expand` gets a group, so that a kanban shows its empty columns. */
export function expandOptions(
  env: Environment,
  field: Field,
  rows: Value[][],
  blank: Value[],
  descending: boolean,
): Value[][] {
  const targets = field.relational ? env.records(field.comodel, []).search() : undefined;
  const options = field instanceof SelectionField ? field.options(env).map(([value]) => value) : [];
  const identity = (key: Value | undefined): Value | undefined => (isRecords(key) ? key.id : key);
  const found = new Map(rows.map((row) => [identity(row[0]), row]));
  const listed = [...(targets ?? options)].map((key) => found.get(identity(key)) ?? [key, ...blank]);
  return [...new Set([...(descending && !targets ? listed.reverse() : listed), ...rows])];
}

function periodsToShow(env: Environment, period: Period, present: string[], bounds: Values): string[] {
  const [from, to] = [
    bounds.fill_from || present[0] || bounds.fill_to,
    bounds.fill_to || present.at(-1) || bounds.fill_from,
  ];
  if (!from || !to) return [];
  const last = periodStart(env, period, momentOf(env, to));
  const least = optional(bounds.min_groups, asInteger, 'min_groups') ?? 0;
  const starts: string[] = [];
  for (
    let at = periodStart(env, period, momentOf(env, from));
    at <= last || starts.length < least;
    at = laterPeriod(at, period)
  ) {
    if (starts.push(at.toSQL({ includeOffset: false }) ?? '') > FILLED_PERIODS) {
      throw new ValueError(`fill_temporal would make more than ${FILLED_PERIODS} groups.`, {
        hint: 'Group by a longer period.',
      });
    }
  }
  return starts;
}

/** With `fill_temporal` in the context, every period from the first to the last gets a group, so that a graph has no gaps. */
export function fillPeriods(
  env: Environment,
  field: Field,
  period: Period,
  rows: Value[][],
  blank: Value[],
): Value[][] {
  const { fill_temporal: wanted } = env.context;
  if (!isValues(wanted) && !truthy(wanted)) return rows;
  const dated = Map.groupBy(
    rows.filter(([key]) => key),
    ([key]) => String(key),
  );
  for (const start of periodsToShow(env, period, [...dated.keys()].sort(), isValues(wanted) ? wanted : {})) {
    const key = field.toValue(field.toCell(start, env), env);
    if (!dated.has(String(key))) dated.set(String(key), [[key, ...blank]]);
  }
  return [...[...dated.keys()].sort().flatMap((key) => dated.get(key) ?? []), ...rows.filter(([key]) => !key)];
}
