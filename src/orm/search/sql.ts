import { encodeList, inList } from '../../db/dialect.js';
import type { RelationalField } from '../fields/relational.js';
import { localSql } from './date-parts.js';
import type { Condition, Filter } from './filter.js';
import { matchingIds } from './in-memory.js';
import { type Permits, withPermitted } from './permits.js';
import { Query } from './query.js';

/** Pairs up long runs, since SQLite limits the depth of an expression and not its size. */
function joinSql(parts: string[], connective: string): string {
  if (parts.length <= 16) return `(${parts.join(connective)})`;
  const half = parts.length >> 1;
  return `(${joinSql(parts.slice(0, half), connective)}${connective}${joinSql(parts.slice(half), connective)})`;
}

/** A computed field with no search of its own is computed on every record. */
function scanSql(query: Query, condition: Condition): string {
  const everything = query.env.records(query.model, []).withContext({ active_test: false });
  const readable = everything.search([], { order: 'id' }).withEnv(query.env);
  return inList(`${query.alias}.id`, query.bind(encodeList(matchingIds(readable, condition))));
}

function permitsSql(query: Query, condition: Permits): string {
  const named = new Query(query.env, query.model);
  const names = named.run(named.select(`DISTINCT ${named.column(condition.modelField)}`)).map(([name]) => String(name));
  const tests = names.flatMap((name) => {
    const ids = withPermitted(query.env, condition, name, ({ env, model }, filter) => {
      const targets = new Query(env, model, query);
      restrict(targets, filter);
      return targets.select(`${targets.alias}.id`);
    });
    if (!ids) return [];
    return `(${query.column(condition.modelField)} = ${query.bind(name)} AND ${query.column(condition.field)} IN (${ids}))`;
  });
  return tests.length ? joinSql(tests, ' OR ') : 'FALSE';
}

function operandSql(query: Query, condition: Condition): string {
  const column = query.column(condition.field);
  const part = 'part' in condition && condition.part;
  return part ? query.dialect.datePart(localSql(query.dialect, column, part.zone), part.name) : column;
}

function conditionSql(query: Query, condition: Condition): string {
  const { field } = condition;
  if (!field.store) return scanSql(query, condition);
  query.use(field);
  if (condition.kind === 'permits') return permitsSql(query, condition);
  if (condition.kind === 'any') {
    const targets = new Query(query.env, field.comodel, query);
    restrict(targets, condition.filter);
    return (field as RelationalField).anySql(query.alias, targets);
  }
  const column = operandSql(query, condition);
  if (condition.kind === 'like')
    return query.dialect.like(column, condition.pattern, condition.fold, (value) => query.bind(value));
  const tests = condition.empty ? [`${column} IS NULL`] : [];
  if (condition.kind === 'compare') tests.push(`${column} ${condition.operator} ${query.bind(condition.value)}`);
  else if (condition.values.length === 1) tests.push(`${column} = ${query.bind(condition.values[0] ?? null)}`);
  else if (condition.values.length) tests.push(inList(column, query.bind(encodeList(condition.values))));
  return joinSql(tests, ' OR ');
}

function filterSql(query: Query, filter: Filter): string {
  if (typeof filter === 'boolean') return filter ? 'TRUE' : 'FALSE';
  if (filter.kind === 'not') return `((${filterSql(query, filter.item)}) IS NOT TRUE)`;
  if (!('items' in filter)) return conditionSql(query, filter);
  const parts = filter.items.map((item) => filterSql(query, item));
  return joinSql(parts, filter.kind === 'and' ? ' AND ' : ' OR ');
}

export function restrict(query: Query, filter: Filter): void {
  if (filter !== true) query.where.push(filterSql(query, filter));
}
