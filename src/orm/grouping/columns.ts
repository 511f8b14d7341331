// The keys and the totals of a grouped query.

import type { SqlValue } from '../../db/database.js';
import { DATE_PARTS, type Period } from '../../db/dialect.js';
import { checkField } from '../access/model-checks.js';
import { suggestion, ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import { Many2manyField } from '../fields/many2many.js';
import { clockZone, localSql } from '../search/date-parts.js';
import type { Query } from '../search/query.js';
import { buildQuery } from '../search/search.js';
import { DateTimeValue, DateValue, float, type Value } from '../values.js';
import { isPeriod, weekStart } from './periods.js';

export interface GroupColumn {
  field: Field;
  sql: string;
  period?: Period;
  toValue(cell: SqlValue): Value;
}

function split(query: Query, spec: string): [Field, string | undefined] {
  const [name = '', suffix] = spec.split(':');
  const field = query.model.field(name);
  checkField(query.env, field, 'read');
  return [field, suffix];
}

function reader(query: Query, field: Field): (cell: SqlValue) => Value {
  return (cell) => (cell === null ? false : field.toRead(cell, query.env));
}

/** Unlike a total, a key that is an id stands for its record. */
function keyReader(query: Query, field: Field): (cell: SqlValue) => Value {
  if (field.name === 'id') return (cell) => query.env.records(field.model, [Number(cell)]);
  return field.relational ? (cell) => field.toValue(cell, query.env) : reader(query, field);
}

function dateKey(query: Query, field: Field, granularity: string): GroupColumn {
  const { dialect } = query;
  const local = localSql(dialect, query.column(field), clockZone(query.env, field));
  const part = DATE_PARTS.find((name) => name === granularity);
  if (part) return { field, sql: dialect.datePart(local, part), toValue: (cell) => (cell as number | null) ?? false };
  if (!isPeriod(granularity)) {
    throw new ValueError(`${granularity} is no period to group ${field} by.`, {
      hint: 'Use day, week, month, quarter or year.',
    });
  }
  const toValue = (cell: SqlValue): Value => {
    if (cell === null) return false;
    const start = String(cell);
    return field.kind === 'date'
      ? new DateValue(start.slice(0, 10))
      : new DateTimeValue(`${start} 00:00:00`.slice(0, 19));
  };
  const firstDay = granularity === 'week' ? weekStart(query.env) : 1;
  return { field, sql: dialect.periodStart(local, granularity, firstDay), period: granularity, toValue };
}

/** `spec` is `field` or `field:period`. */
export function groupKey(query: Query, spec: string): GroupColumn {
  const [field, granularity] = split(query, spec);
  if (field.isDate) return dateKey(query, field, granularity ?? 'month');
  if (granularity) throw new ValueError(`${field} is not a date, so it cannot be grouped by ${granularity}.`);
  const toValue = keyReader(query, field);
  if (!(field instanceof Many2manyField && field.store))
    return { field, sql: field.comparableSql(query.column(field)), toValue };
  query.use(field);
  return {
    field,
    sql: field.joinTargets(
      query,
      buildQuery(field.targets(query.env).withContext({ active_test: false }), field.listDomain, query),
    ),
    toValue,
  };
}

type Aggregate = (query: Query, field: Field, column: string) => Omit<GroupColumn, 'field'>;

const decodeArray = (cell: SqlValue): (null | number | string)[] => JSON.parse(String(cell));

const count = (sql: string): Omit<GroupColumn, 'field'> => ({ sql, toValue: Number });

const AGGREGATES = new Map<string, Aggregate>(
  Object.entries({
    count: (_query, _field, column) => count(`count(${column})`),
    count_distinct: (_query, _field, column) => count(`count(DISTINCT ${column})`),
    sum: (query, field, column) => ({ sql: field.sumSql(column, query.dialect), toValue: reader(query, field) }),
    avg: (_query, _field, column) => ({
      sql: `avg(${column})`,
      toValue: (cell) => cell !== null && float(Number(cell)),
    }),
    max: (query, field, column) => ({ sql: `max(${column})`, toValue: reader(query, field) }),
    min: (query, field, column) => ({ sql: `min(${column})`, toValue: reader(query, field) }),
    bool_or: (_query, _field, column) => ({ sql: `max(${column})`, toValue: Boolean }),
    bool_and: (_query, _field, column) => ({ sql: `min(${column})`, toValue: Boolean }),
    array_agg: (query, field, column) => ({
      sql: query.dialect.arrayAggregate(column, `${query.alias}.id`),
      toValue: (cell) => decodeArray(cell).map((item) => (item === null ? null : field.toRead(item, query.env))),
    }),
    recordset: (query, field, column) => ({
      sql: query.dialect.arrayAggregate(column, `${query.alias}.id`),
      toValue: (cell) => {
        const ids = decodeArray(cell).filter((id) => typeof id === 'number');
        return query.env.records(field.name === 'id' ? field.model : field.comodel, [...new Set(ids)]);
      },
    }),
  } satisfies Record<string, Aggregate>),
);

/** `spec` is `__count` or `field:function`. */
export function groupTotal(query: Query, spec: string): GroupColumn {
  if (spec === '__count') return { field: query.model.field('id'), ...count('count(*)') };
  const [field, name = ''] = split(query, spec);
  const aggregate = AGGREGATES.get(name);
  if (/^(sum|avg|bool_)/.test(name) && typeof field.zero !== 'number')
    throw new ValueError(`${field} holds no numbers, so it has no ${name}.`);
  if (aggregate) return { field, ...aggregate(query, field, query.column(field)) };
  const hint = suggestion(name, AGGREGATES.keys()) ?? `Write for example ${field.name}:sum.`;
  throw new ValueError(`${spec} names no function to total the field with.`, { hint });
}
