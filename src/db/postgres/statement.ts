// From the SQL that the rest of Inlay writes to PostgreSQL's placeholders and lists.
import type { Parameters, SqlValue } from '../database.js';
import type { Query } from './messages.js';

const TOKENS = /'[^']*'|"[^"]*"| IN \(SELECT value FROM json_each\((\?|@\w+)\)\)|\?|@\w+/g;

/** A statement's text between its parameters, and for each of those, where its value is. */
export interface Statement {
  pieces: string[];
  slots: { key: string | number; list: boolean }[];
}

export function parseStatement(sql: string): Statement {
  const statement: Statement = { pieces: [], slots: [] };
  let [position, count] = [0, 0];
  for (const { 0: token, 1: listed, index } of sql.matchAll(TOKENS)) {
    if (/^['"]/.test(token)) continue;
    const name = listed ?? token;
    statement.pieces.push(sql.slice(position, index));
    statement.slots.push({ key: name === '?' ? count++ : name.slice(1), list: Boolean(listed) });
    position = index + token.length;
  }
  statement.pieces.push(sql.slice(position));
  return statement;
}

/** PostgreSQL's text cannot hold NUL. No stored text has one, so a search for it must find nothing, not fail. */
function storable(value: SqlValue): SqlValue {
  return typeof value === 'string' && value.includes('\0') ? value.replaceAll('\0', '\uffff') : value;
}

/** A parameter takes the type of the column beside it, so a fraction beside an integer must say what it is. */
export function bindStatement({ pieces, slots }: Statement, parameters: Parameters): Query {
  const values: (SqlValue | SqlValue[])[] = [];
  let text = pieces[0] ?? '';
  for (const [index, { key, list }] of slots.entries()) {
    const value = (parameters as Record<string | number, SqlValue>)[key] ?? null;
    values.push(list ? JSON.parse(String(value)).map(storable) : storable(value));
    const cast = typeof value === 'number' && !Number.isSafeInteger(value) ? '::float8' : '';
    text += `${list ? ` = ANY($${index + 1})` : `$${index + 1}${cast}`}${pieces[index + 1]}`;
  }
  return { text, values };
}
