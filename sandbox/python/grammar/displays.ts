// What stands in brackets: tuples, lists, sets, dicts and comprehensions.
import { syntaxFault } from '../faults.js';
import { refusal } from '../refusals.js';
import type { Clause, Clauses, Entry, Expression, Form, Position } from '../syntax.js';
import { close, namedExpression, restOfItems, starredOr, unstarred, yieldOrList } from './lists.js';
import type { Reader } from './reader.js';
import { loopTarget } from './targets.js';

export function startsClause(reader: Reader): boolean {
  return reader.at('for') || reader.at('async');
}

function clause(reader: Reader): Clause {
  if (reader.at('async')) reader.report(refusal(reader.next(), 'async'));
  reader.expect('for');
  const target = loopTarget(reader);
  const operand = (): Expression => reader.nested(() => reader.rules.disjunction(reader));
  const iterable = operand();
  const conditions: Expression[] = [];
  while (reader.accept('if')) conditions.push(operand());
  return { target, iterable, conditions };
}

/** Each clause is a loop inside the one before, so it counts as a level of nesting. */
function clauses(reader: Reader): Clauses {
  const first = clause(reader);
  return startsClause(reader) ? [first, ...reader.nested(() => clauses(reader))] : [first];
}

export function comprehension(reader: Reader, form: Form, { key, value }: Entry, at: Position): Expression {
  if (value.kind === 'starred') throw syntaxFault(value, 'iterable unpacking cannot be used in comprehension');
  if (form === 'dict' && !key) throw syntaxFault(value, 'dict unpacking cannot be used in dict comprehension');
  return { kind: 'comprehension', form, key, element: value, clauses: clauses(reader), ...at };
}

function closed(reader: Reader, node: Expression, bracket: string): Expression {
  close(reader, bracket);
  return node;
}

function item(reader: Reader): Expression {
  return starredOr(reader, namedExpression);
}

function collection(reader: Reader, kind: 'list' | 'tuple' | 'set', first: Expression, at: Position): Expression {
  const bracket = { list: ']', tuple: ')', set: '}' }[kind];
  if (!startsClause(reader)) return { kind, items: restOfItems(reader, first, bracket, () => item(reader)), ...at };
  const form = kind === 'tuple' ? 'generator' : kind;
  return closed(reader, comprehension(reader, form, { key: undefined, value: first }, at), bracket);
}

export function parenthesized(reader: Reader, at: Position): Expression {
  if (reader.accept(')')) return { kind: 'tuple', items: [], ...at };
  if (reader.at('yield')) return closed(reader, yieldOrList(reader), ')');
  const first = item(reader);
  return reader.accept(')') ? unstarred(first) : collection(reader, 'tuple', first, at);
}

export function bracketed(reader: Reader, at: Position): Expression {
  return reader.accept(']') ? { kind: 'list', items: [], ...at } : collection(reader, 'list', item(reader), at);
}

export function braced(reader: Reader, at: Position): Expression {
  if (reader.accept('}')) return { kind: 'dict', entries: [], ...at };
  const key = reader.at('**') ? undefined : item(reader);
  if (key && !reader.at(':')) return collection(reader, 'set', key, at);
  const first = key ? entryWith(reader, unstarred(key)) : entry(reader);
  if (startsClause(reader)) return closed(reader, comprehension(reader, 'dict', first, at), '}');
  return { kind: 'dict', entries: restOfItems(reader, first, '}', () => entry(reader)), ...at };
}

function entry(reader: Reader): Entry {
  if (!reader.accept('**')) return entryWith(reader, reader.expression());
  return { key: undefined, value: reader.nested(() => reader.rules.arithmetic(reader)) };
}

function entryWith(reader: Reader, key: Expression): Entry {
  reader.expect(':', "':' expected after dictionary key");
  return { key, value: reader.expression() };
}
