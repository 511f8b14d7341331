import type { SqlValue } from '../../db/database.js';
import { encodeList, inList } from '../../db/dialect.js';
import type { Domain } from '../definitions.js';
import { ValueError } from '../errors.js';
import type { Recordset } from '../recordset.js';
import { operands, POSITIVES } from '../search/operators.js';
import { type Direction, defaultOrder, splitOrder } from '../search/order.js';
import { directionSql, Query } from '../search/query.js';
import { buildQuery, pageSql, type SearchOptions } from '../search/search.js';
import { parseDomain, type Tree } from '../search/terms.js';
import { unbox, type Value } from '../values.js';
import { type GroupColumn, groupKey, groupTotal } from './columns.js';

export interface GroupOptions extends SearchOptions {
  /** A domain whose names are totals, such as `x_price:sum`. */
  having?: Domain;
}

export interface Groups {
  keys: GroupColumn[];
  /** For each group, its keys and then its totals. */
  rows: Value[][];
}

function havingSql(query: Query, tree: Tree): string {
  if (typeof tree === 'boolean') return tree ? 'TRUE' : 'FALSE';
  if ('connective' in tree) {
    const parts = tree.items.map((item) => havingSql(query, item));
    return tree.connective === '!'
      ? `(NOT ${parts[0]})`
      : `(${parts.join(tree.connective === '&' ? ' AND ' : ' OR ')})`;
  }
  const { sql } = groupTotal(query, tree.path);
  const values = operands(tree.value).map((item) => (typeof item === 'boolean' ? Number(item) : unbox(item)));
  if (/^[<>]=?$/.test(tree.operator)) return `${sql} ${tree.operator} ${query.bind(values[0] as SqlValue)}`;
  if (!/^(!?=|(not )?in)$/.test(tree.operator))
    throw new ValueError(`Totals cannot be compared with ${tree.operator}.`);
  return `(${POSITIVES.has(tree.operator) ? 'NOT ' : ''}${inList(sql, query.bind(encodeList(values)))})`;
}

/** The targets of a many2one are looked up once for each group. A join would do so for each record. */
function targetOrder(query: Query, { field, sql }: GroupColumn, direction: Direction): string[] {
  const { descending, nullsFirst } = direction;
  const target = new Query(query.env, field.comodel, query);
  target.where.push(`${target.alias}.id = ${sql}`);
  const parts = field.comodel.derive(defaultOrder).flatMap((own) => {
    const turned = { ...own, descending: own.descending !== descending, nullsFirst: own.nullsFirst !== descending };
    return target.orderParts(turned, target.alias, [field]);
  });
  return [
    `(${sql} IS NULL) ${nullsFirst ? 'DESC' : 'ASC'}`,
    ...parts.map(([part, way]) => `(${target.select(part)}) ${way}`),
  ];
}

function orderParts(query: Query, keys: Map<string, GroupColumn>, order: string): string[] {
  return splitOrder(order).flatMap(([name, direction]) => {
    const key = keys.get(name);
    if (key?.field.relational && !key.field.many && key.field.comodel.order !== 'id')
      return targetOrder(query, key, direction);
    return [`${(key ?? groupTotal(query, name)).sql} ${directionSql(direction)}`];
  });
}

/** Groups the records of a domain by `field[:period]` keys, with `field:function` totals. */
export function groupRecords(
  records: Recordset,
  domain: Domain,
  groupBy: readonly string[],
  aggregates: readonly string[],
  options: GroupOptions = {},
): Groups {
  const query = buildQuery(records, domain);
  const keys = groupBy.map((spec) => groupKey(query, spec));
  const columns = [...keys, ...aggregates.map((spec) => groupTotal(query, spec))];
  const named = new Map(keys.map((key, index) => [groupBy[index] ?? '', key]));
  const grouped = keys.map((key) => key.sql);
  const order = [...orderParts(query, named, options.order ?? ''), ...keys.map((key) => `${key.sql} NULLS LAST`)];
  const clauses = [
    keys.length ? ` GROUP BY ${grouped.join(', ')}` : '',
    options.having?.length ? ` HAVING ${havingSql(query, parseDomain(options.having))}` : '',
    keys.length ? ` ORDER BY ${order.join(', ')}` : '',
    pageSql(query, options),
  ];
  const rows = query.rows(columns.map((column) => column.sql).join(', ') || 'count(*)', clauses.join(''));
  return { keys, rows: rows.map((row) => columns.map((column, index) => column.toValue(row[index] ?? null))) };
}
