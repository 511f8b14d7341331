import { checkField } from '../access/model-checks.js';
import { guardOf } from '../access/rules.js';
import type { Domain } from '../definitions.js';
import { ValueError } from '../errors.js';
import type { Recordset } from '../recordset.js';
import { searchFilter } from './domain.js';
import { defaultOrder, parseOrder } from './order.js';
import { Query } from './query.js';
import { restrict } from './sql.js';

export interface SearchOptions {
  order?: string;
  /** 0 is no limit. */
  limit?: number;
  offset?: number;
}

/** A query for the records that a search for this domain would give. */
export function buildQuery(records: Recordset, domain: Domain, outer?: Query): Query {
  const query = new Query(records.env, records.model, outer);
  restrict(query, searchFilter(records.env, records.model, domain));
  return query;
}

export function pageSql(query: Query, { limit, offset }: SearchOptions): string {
  if ((limit ?? 0) < 0 || (offset ?? 0) < 0) throw new ValueError('A limit or an offset cannot be negative.');
  return query.dialect.limit(limit ? query.bind(limit) : undefined, offset ? query.bind(offset) : undefined);
}

export function searchIds(records: Recordset, domain: Domain, options: SearchOptions): number[] {
  const { env, model } = records;
  const query = buildQuery(records, domain);
  const chosen = options.order ? parseOrder(model, options.order) : undefined;
  for (const { field } of chosen ?? []) checkField(env, field, 'read');
  const order = query.orderSql(chosen ?? model.derive(defaultOrder));
  const ids = query
    .rows(`${query.alias}.id`, ` ORDER BY ${order}${pageSql(query, options)}`)
    .map(([id]) => id as number);
  const guard = env.su ? undefined : guardOf(env, model);
  if (guard && guard.filters.get('read') !== true) for (const id of ids) guard.readable.add(id);
  env.transaction.cache.prefetch.expect(model, ids);
  return ids;
}

export function countRecords(records: Recordset, domain: Domain, limit?: number): number {
  const query = buildQuery(records, domain);
  const sql = limit
    ? `SELECT count(*) FROM (${query.select('1')}${pageSql(query, { limit })}) counted`
    : query.select('count(*)');
  return Number(query.run(sql)[0]?.[0]);
}
