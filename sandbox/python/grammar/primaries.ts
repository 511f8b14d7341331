// Atoms, and the attributes, calls and subscripts that follow them.
import { syntaxFault, syntaxProblem } from '../faults.js';
import { attributeRefusal, refusal } from '../refusals.js';
import type { Expression, Keyword, Position } from '../syntax.js';
import { braced, bracketed, comprehension, parenthesized, startsClause } from './displays.js';
import { close, namedExpression, restOfItems, starredOr, startsExpression } from './lists.js';
import { none, positionOf, type Reader } from './reader.js';
import { startsText, text } from './texts.js';

/** The names of a call's keywords so far. */
type Taken = Set<Keyword['name']>;

const MOST_DIGITS = 4300;

const ATOMS = new Map<string, (reader: Reader, at: Position, text: string) => Expression>([
  ['NUMBER', number],
  ['(', parenthesized],
  ['[', bracketed],
  ['{', braced],
  ['None', (_, at) => none(at)],
  ['True', (_, at) => ({ kind: 'constant', value: true, ...at })],
  ['False', (_, at) => ({ kind: 'constant', value: false, ...at })],
  ['...', (_, at) => ({ kind: 'ellipsis', ...at })],
]);

function number(reader: Reader, at: Position, digits: string): Expression {
  if (digits.endsWith('j')) reader.report(refusal(at, 'complex numbers'));
  if (!/^(?:0[xob]|\d+$)/.test(digits)) return { kind: 'float', value: Number.parseFloat(digits), ...at };
  if (digits.length > MOST_DIGITS) throw syntaxFault(at, `an integer may have at most ${MOST_DIGITS} digits`);
  const value = Number(digits);
  return { kind: 'int', value: Number.isSafeInteger(value) ? value : BigInt(digits), ...at };
}

function atom(reader: Reader): Expression {
  const at = positionOf(reader.token);
  if (reader.at('NAME')) return { kind: 'name', name: reader.name().text, ...at };
  if (startsText(reader)) return text(reader);
  const read = ATOMS.get(reader.token.kind);
  if (!read) throw reader.unexpected();
  return read(reader, at, reader.next().text);
}

export function primary(reader: Reader): Expression {
  if (reader.at('await')) reader.report(refusal(reader.next(), 'await'));
  const first = reader.token;
  const at = positionOf(first);
  let node = atom(reader);
  for (;;) {
    const ownerEnd = reader.lastEnd;
    if (reader.accept('(')) node = call(reader, node, at);
    else if (reader.accept('[')) node = { kind: 'subscript', owner: node, key: subscriptKey(reader), ...at };
    else if (reader.accept('.')) node = attribute(reader, node, reader.text.slice(first.offset, ownerEnd), at);
    else return node;
  }
}

function attribute(reader: Reader, owner: Expression, ownerText: string, at: Position): Expression {
  const name = reader.expect('NAME');
  reader.report(attributeRefusal(name, name.text));
  return { kind: 'attribute', owner, ownerText, name: name.text, nameLine: name.line, ...at };
}

function subscriptKey(reader: Reader): Expression {
  const read = (): Expression => starredOr(reader, sliceOrIndex);
  const first = read();
  if (first.kind !== 'starred' && reader.accept(']')) return first;
  return { kind: 'tuple', items: restOfItems(reader, first, ']', read), ...positionOf(first) };
}

function sliceOrIndex(reader: Reader): Expression {
  const at = positionOf(reader.token);
  const bound = (): Expression => (startsExpression(reader) ? reader.expression() : none(at));
  const start = reader.at(':') ? none(at) : namedExpression(reader);
  if (!reader.accept(':')) return start;
  const stop = bound();
  return { kind: 'slice', start, stop, step: reader.accept(':') ? bound() : none(at), ...at };
}

function call(reader: Reader, callee: Expression, at: Position): Expression {
  const args: Expression[] = [];
  const keywords: Keyword[] = [];
  const taken: Taken = new Set();
  while (!reader.at(')')) {
    if (reader.at('**') || (reader.at('NAME') && reader.kindAhead(1) === '=')) keywords.push(keyword(reader, taken));
    else args.push(argument(reader, args, taken));
    if (!reader.accept(',')) break;
  }
  close(reader, ')');
  return { kind: 'call', callee, args, keywords, ...at };
}

function keyword(reader: Reader, taken: Taken): Keyword {
  const token = reader.next();
  const name = token.kind === 'NAME' && reader.accept('=') ? token.text : undefined;
  if (name && taken.has(name)) reader.report(syntaxProblem(token, `keyword argument repeated: ${name}`));
  taken.add(name);
  return { name, value: reader.expression() };
}

function argument(reader: Reader, earlier: Expression[], taken: Taken): Expression {
  const at = positionOf(reader.token);
  const afterUnpacking = taken.has(undefined);
  if (reader.accept('*')) {
    if (afterUnpacking) throw syntaxFault(at, 'iterable argument unpacking follows keyword argument unpacking');
    return { kind: 'starred', value: reader.expression(), ...at };
  }
  const value = namedExpression(reader);
  if (reader.at('=')) throw syntaxFault(at, 'expression cannot contain assignment, perhaps you meant "=="?');
  if (taken.size > 0) {
    throw syntaxFault(at, `positional argument follows keyword argument${afterUnpacking ? ' unpacking' : ''}`);
  }
  if (!startsClause(reader)) return value;
  const generator = comprehension(reader, 'generator', { key: undefined, value }, at);
  if (earlier.length > 0 || reader.at(',')) throw syntaxFault(at, 'Generator expression must be parenthesized');
  return generator;
}
