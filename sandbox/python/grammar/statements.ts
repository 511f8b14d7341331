// The statements that hold blocks.
import { indentationFault, syntaxFault } from '../faults.js';
import { refusal } from '../refusals.js';
import type { Branch, Case, Expression, Handler, Statement } from '../syntax.js';
import type { Token } from '../tokens/scanner.js';
import { bareTuple, expressionList, namedExpression } from './lists.js';
import { parameters } from './parameters.js';
import { pattern } from './patterns.js';
import { positionOf, type Reader } from './reader.js';
import { simpleStatements } from './simple-statements.js';
import { loopTarget } from './targets.js';

const BY_KEYWORD = new Map<string, (reader: Reader, keyword: Token) => Statement[]>([
  ['if', ifStatement],
  ['while', whileStatement],
  ['for', forStatement],
  ['try', tryStatement],
  ['def', definition],
  ['@', decorated],
  ['async', refuseAsync],
  ['class', refuseClass],
  ['with', refuseWith],
]);

export function statement(reader: Reader): Statement[] {
  const read = BY_KEYWORD.get(reader.token.kind);
  if (read) return read(reader, reader.next());
  return startsMatch(reader) ? matchStatement(reader, reader.next()) : simpleStatements(reader);
}

function block(reader: Reader, keyword: Token): Statement[] {
  reader.expect(':', reader.at('NEWLINE') ? "expected ':'" : undefined);
  if (!reader.accept('NEWLINE')) return simpleStatements(reader);
  if (!reader.accept('INDENT')) {
    const header = keyword.kind === 'def' ? 'function definition' : `'${keyword.text}' statement`;
    throw indentationFault(reader.token, `expected an indented block after ${header} on line ${keyword.line}`);
  }
  const lines: Statement[][] = [];
  while (!reader.accept('DEDENT')) lines.push(reader.nested(() => statement(reader)));
  return lines.flat();
}

function optionalBlock(reader: Reader, kind: string): Statement[] {
  return reader.at(kind) ? block(reader, reader.next()) : [];
}

function branch(reader: Reader, keyword: Token): Branch {
  const test = namedExpression(reader);
  return { test, body: block(reader, keyword) };
}

function ifStatement(reader: Reader, keyword: Token): Statement[] {
  const branches = [branch(reader, keyword)];
  while (reader.at('elif')) branches.push(branch(reader, reader.next()));
  return [{ kind: 'if', branches, otherwise: optionalBlock(reader, 'else'), ...positionOf(keyword) }];
}

function matchStatement(reader: Reader, keyword: Token): Statement[] {
  const subject = bareTuple(reader, namedExpression);
  for (const kind of [':', 'NEWLINE', 'INDENT']) reader.expect(kind);
  const cases: Case[] = [];
  while (!reader.accept('DEDENT')) {
    const last = cases.at(-1);
    if (!reader.at('NAME') || reader.token.text !== 'case') throw reader.unexpected("expected 'case'");
    if (last && !last.values && !last.guard) throw reader.unexpected('the case before this one matches everything');
    const header = reader.next();
    const fitting = { ...pattern(reader), guard: reader.accept('if') && namedExpression(reader) };
    cases.push({ ...fitting, body: block(reader, header) });
  }
  return [{ kind: 'match', subject, cases, ...positionOf(keyword) }];
}

function whileStatement(reader: Reader, keyword: Token): Statement[] {
  const { test, body } = branch(reader, keyword);
  return [{ kind: 'while', test, body, otherwise: optionalBlock(reader, 'else'), ...positionOf(keyword) }];
}

function forStatement(reader: Reader, keyword: Token): Statement[] {
  const target = loopTarget(reader);
  const iterable = expressionList(reader);
  const body = block(reader, keyword);
  return [{ kind: 'for', target, iterable, body, otherwise: optionalBlock(reader, 'else'), ...positionOf(keyword) }];
}

function tryStatement(reader: Reader, keyword: Token): Statement[] {
  const body = block(reader, keyword);
  if (!reader.at('except') && !reader.at('finally')) throw reader.unexpected("expected 'except' or 'finally' block");
  const handlers: Handler[] = [];
  while (reader.at('except')) {
    const last = handlers.at(-1);
    if (last && !last.classes) throw syntaxFault(last, "default 'except:' must be last");
    handlers.push(handler(reader, reader.next()));
  }
  const otherwise = optionalBlock(reader, 'else');
  return [{ kind: 'try', body, handlers, otherwise, final: optionalBlock(reader, 'finally'), ...positionOf(keyword) }];
}

function handler(reader: Reader, keyword: Token): Handler {
  if (reader.accept('*')) reader.report(refusal(keyword, 'except*'));
  const classes = reader.at(':') || reader.at('NEWLINE') ? undefined : reader.expression();
  if (classes && reader.at(',')) throw syntaxFault(classes, 'multiple exception types must be parenthesized');
  const name = reader.accept('as') && reader.name().text;
  return { classes, name, body: block(reader, keyword), ...positionOf(keyword) };
}

function definition(reader: Reader, keyword: Token): Statement[] {
  const name = reader.name().text;
  reader.expect('(', "expected '('");
  const list = parameters(reader, ')');
  reader.expect(')');
  if (reader.accept('->')) reader.expression();
  return [
    { kind: 'def', name, decorators: [], parameters: list, body: block(reader, keyword), ...positionOf(keyword) },
  ];
}

function decorated(reader: Reader): Statement[] {
  const decorators: Expression[] = [];
  do {
    decorators.push(namedExpression(reader));
    reader.expect('NEWLINE');
  } while (reader.accept('@'));
  if (!['def', 'class', 'async'].includes(reader.token.kind)) throw reader.unexpected();
  return statement(reader).map((node) => (node.kind === 'def' ? { ...node, decorators } : node));
}

function refuseAsync(reader: Reader, keyword: Token): Statement[] {
  reader.report(refusal(keyword, 'async'));
  if (!['def', 'for', 'with'].includes(reader.token.kind)) throw reader.unexpected();
  return statement(reader);
}

/** The body would stay when the `with` is rewritten, so its problems count. */
function refuseWith(reader: Reader, keyword: Token): Statement[] {
  reader.report(refusal(keyword, 'with'));
  reader.skipTo(':');
  return block(reader, keyword);
}

/** The body is passed over: its `__init__` and `self.x = ...` are no problems of their own. */
function refuseClass(reader: Reader, keyword: Token): Statement[] {
  reader.report(refusal(keyword, 'class'));
  while (!reader.accept('NEWLINE')) reader.next();
  for (let depth = Number(Boolean(reader.accept('INDENT'))); depth > 0; ) {
    const { kind } = reader.next();
    depth += Number(kind === 'INDENT') - Number(kind === 'DEDENT');
  }
  return [];
}

/** `match` is an ordinary name, except at the start of a line that ends in a colon. */
function startsMatch(reader: Reader): boolean {
  if (!reader.at('NAME') || reader.token.text !== 'match') return false;
  let distance = 1;
  while ((reader.kindAhead(distance) ?? 'NEWLINE') !== 'NEWLINE') distance += 1;
  return distance > 2 && reader.kindAhead(distance - 1) === ':';
}
