// Expressions with commas between them.
import { syntaxFault } from '../faults.js';
import type { Expression } from '../syntax.js';
import { none, positionOf, type Reader } from './reader.js';

const STARTERS = new Set(
  'NAME NUMBER STRING BYTES F_START True False None ... ( [ { - + ~ * not lambda await'.split(' '),
);

export function startsExpression(reader: Reader): boolean {
  return STARTERS.has(reader.token.kind);
}

/** An expression where `name := value` needs no parentheses. */
export function namedExpression(reader: Reader): Expression {
  if (!reader.at('NAME') || reader.kindAhead(1) !== ':=') return reader.expression();
  const name = reader.name();
  reader.next();
  return { kind: 'walrus', name: name.text, value: reader.expression(), ...positionOf(name) };
}

export function starredOr(reader: Reader, plain: (reader: Reader) => Expression): Expression {
  const star = reader.accept('*');
  if (!star) return plain(reader);
  return { kind: 'starred', value: reader.nested(() => reader.rules.arithmetic(reader)), ...positionOf(star) };
}

export function unstarred(node: Expression): Expression {
  if (node.kind === 'starred') throw syntaxFault(node, "can't use starred expression here");
  return node;
}

/** One item, or a tuple without parentheses. */
export function bareTuple(reader: Reader, plain: (reader: Reader) => Expression): Expression {
  const first = starredOr(reader, plain);
  if (!reader.at(',')) return unstarred(first);
  const items = [first];
  while (reader.accept(',') && startsExpression(reader)) items.push(starredOr(reader, plain));
  return { kind: 'tuple', items, ...positionOf(first) };
}

export function expressionList(reader: Reader): Expression {
  return bareTuple(reader, reader.rules.expression);
}

export function yieldOrList(reader: Reader): Expression {
  const keyword = reader.accept('yield');
  if (!keyword) return expressionList(reader);
  const at = positionOf(keyword);
  if (reader.accept('from')) return { kind: 'yield-from', value: reader.expression(), ...at };
  return { kind: 'yield', value: startsExpression(reader) ? expressionList(reader) : none(at), ...at };
}

export function close(reader: Reader, bracket: string): void {
  reader.expect(bracket, startsExpression(reader) ? 'invalid syntax. Perhaps you forgot a comma?' : undefined);
}

/** The items after the first, and the closing bracket. */
export function restOfItems<Item>(reader: Reader, first: Item, bracket: string, read: () => Item): Item[] {
  const items = [first];
  while (reader.accept(',') && !reader.at(bracket)) items.push(read());
  close(reader, bracket);
  return items;
}
