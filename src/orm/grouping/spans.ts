// `read_spans`: totals by column of a timeline, in which a record counts for every column that it is under way in.
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { stepSql } from '../../db/dialect.js';
import { checkField } from '../access/model-checks.js';
import type { Domain } from '../definitions.js';
import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Recordset } from '../recordset.js';
import { userZone } from '../search/date-parts.js';
import { isSortable, type Query } from '../search/query.js';
import { buildQuery } from '../search/search.js';
import { asRecords, brief, float, isRecords, truthy, unbox, type Value, type Values } from '../values.js';
import { type GroupColumn, groupKey, groupTotal } from './columns.js';
import { describeKey, prefetchNames } from './read-group.js';

const MOST_COLUMNS = 400;

export interface SpanRequest {
  start: string;
  stop: string;
  /** In UTC: the start of each column, and then the end of the last. */
  edges: readonly string[];
  groupBy: readonly string[];
  /** The number to add up. Without it, records are counted. */
  measure?: string;
  /** A record for which this field is set marks its columns, and adds nothing to them. */
  exclude?: string;
}

/** A value reaches as many columns as it has bounds at or below it. */
interface Ruler {
  field: Field;
  bounds: string[];
}

/** Records that are alike: the columns that they reach on each ruler, whether they are excluded, and their total. */
interface Part {
  keys: Value[];
  reached: number[];
  isExcluded: boolean;
  amount: number;
}

interface Reading {
  rulers: Ruler[];
  measure: Field | undefined;
  exclude: Field | undefined;
}

function parseEdges(edges: readonly string[], zone: string): DateTime[] {
  const moments = edges.map((edge) => DateTime.fromSQL(edge, { zone: 'UTC' }).setZone(zone));
  const wrong = moments.findIndex((moment, index) => !moment.isValid || +moment <= +(moments[index - 1] ?? -Infinity));
  if (wrong >= 0)
    throw new ValueError(`The edges must be times in ascending order, and ${brief(edges[wrong])} is not.`);
  if (edges.length < 2 || edges.length > MOST_COLUMNS + 1)
    throw new ValueError(`The edges must enclose from 1 to ${MOST_COLUMNS} columns.`);
  return moments;
}

/** The first ruler finds a record's first column. Its last is the furthest on any, since a date counts in full. */
function rulersOf(start: Field, stop: Field, edges: DateTime[]): Ruler[] {
  const ruler = (field: Field, bound: (edge: DateTime) => DateTime): Ruler => {
    if (!field.isDate) throw new ValueError(`${field} is not a date, so no record can start or stop at it.`);
    const stored = (moment: DateTime): string =>
      field.kind === 'date' ? `${moment.toISODate()}` : `${moment.toUTC().toSQL()}`.slice(0, 19);
    return { field, bounds: edges.map(bound).map(stored) };
  };
  const dayOf = (edge: DateTime): DateTime => edge.startOf('day');
  const nextDay = (edge: DateTime): DateTime => dayOf(edge.minus(1)).plus({ days: 1 });
  if (start.kind === 'date') return [ruler(start, nextDay), ruler(start, dayOf), ruler(stop, dayOf)];
  return [ruler(start, (edge) => edge), ruler(stop, stop.kind === 'date' ? dayOf : (edge) => edge.plus(1000))];
}

/** For each group, its keys and then the cells of `alike` and of `total`. An unset number is 0, as it is read. */
function groupedRows(query: Query, keys: GroupColumn[], alike: string[], total: GroupColumn): Value[][] {
  const grouped = [...keys.map(({ sql }) => sql), ...alike];
  const tail = grouped.length ? ` GROUP BY ${grouped.map((_sql, index) => index + 1).join(', ')}` : '';
  return query
    .rows([...grouped, total.sql].join(', '), tail)
    .map((row) => [
      ...keys.map((key, index) => key.toValue(row[index] ?? (key.field.zero === 0 ? 0 : null))),
      ...(row.slice(keys.length, -1) as Value[]),
      total.toValue(row.at(-1) ?? null),
    ]);
}

function storedParts(query: Query, keys: GroupColumn[], { rulers, measure, exclude }: Reading): Part[] {
  const reachSql = ({ field, bounds }: Ruler): string => {
    const counts = Array.from({ length: bounds.length + 1 }, (_item, count) => String(count));
    return stepSql(`coalesce(${query.column(field)}, '')`, bounds, counts);
  };
  const alike = [...rulers.map(reachSql), ...(exclude ? [query.column(exclude)] : [])];
  const total = groupTotal(query, measure ? `${measure.name}:sum` : '__count');
  return groupedRows(query, keys, alike, total).map((row) => ({
    keys: row.slice(0, keys.length),
    reached: row.slice(keys.length, keys.length + rulers.length).map(Number),
    isExcluded: Boolean(exclude && row.at(-2)),
    amount: Number(unbox(row.at(-1) ?? 0)),
  }));
}

/** A field that has no column is computed for each record. */
function computedParts(query: Query, keys: GroupColumn[], { rulers, measure, exclude }: Reading): Part[] {
  return groupedRows(query, keys, [], groupTotal(query, 'id:recordset')).flatMap((row) =>
    asRecords(row.at(-1), 'records').map((record) => ({
      keys: row.slice(0, -1),
      reached: rulers.map(({ field, bounds }) => {
        const text = String(record.get(field.name) || '');
        return bounds.findLastIndex((bound) => bound <= text) + 1;
      }),
      isExcluded: Boolean(exclude && truthy(record.get(exclude.name))),
      amount: measure ? record.number(measure.name) : 1,
    })),
  );
}

/** A column in which no record is under way has `false` for its total. */
function spread(parts: Part[], columns: number): Values {
  const totals = Array<Decimal | undefined>(columns).fill(undefined);
  const excluded = Array<boolean>(columns).fill(false);
  for (const { reached, isExcluded, amount } of parts) {
    const end = Math.min(Math.max(...reached), columns);
    for (let column = Math.max((reached[0] ?? 0) - 1, 0); column < end; column++) {
      totals[column] = Decimal.add(totals[column] ?? 0, isExcluded ? 0 : amount);
      excluded[column] ||= isExcluded;
    }
  }
  return { __totals: totals.map((total) => total !== undefined && float(total.toNumber())), __excluded: excluded };
}

/** Groups have their keys as in `read_group`, and the lists `__totals` and `__excluded` with an item for each column. */
export function readSpans(records: Recordset, domain: Domain, request: SpanRequest): Values[] {
  const { env, model } = records;
  const readable = (name: string): Field => {
    const field = model.field(name);
    checkField(env, field, 'read');
    return field;
  };
  const [measure, exclude] = [request.measure, request.exclude].map((name) => (name ? readable(name) : undefined));
  const edges = parseEdges(request.edges, userZone(env));
  const rulers = rulersOf(readable(request.start), readable(request.stop), edges);
  const query = buildQuery(records, [...domain, [request.start, '!=', false]]);
  const keys = request.groupBy.map((spec) => groupKey(query, spec));
  const isStored = [...rulers.map(({ field }) => field), measure, exclude].every((one) => !one || isSortable(one));
  const parts = (isStored ? storedParts : computedParts)(query, keys, { rulers, measure, exclude });
  const pathOf = (part: Part): string => JSON.stringify(part.keys.map((key) => (isRecords(key) ? key.ids : `${key}`)));
  const groups = [...Map.groupBy(parts, pathOf).values()];
  const rows = groups.map(([first]) => first?.keys ?? []);
  prefetchNames(records, { keys, rows });
  return groups.map((members, place) => {
    const group = spread(members, edges.length - 1);
    for (const [index, key] of keys.entries())
      describeKey(records, group, request.groupBy[index] ?? '', key, rows[place]?.[index] ?? false);
    return group;
  });
}
