// The statements that fit on one line. `pass`, and whatever is refused, leaves no node.
import type { BinaryOperator } from '../../runtime/object.js';
import { syntaxFault } from '../faults.js';
import { refusal } from '../refusals.js';
import type { Expression, Position, Statement, Target } from '../syntax.js';
import { expressionList, startsExpression, yieldOrList } from './lists.js';
import { none, positionOf, type Reader } from './reader.js';
import { describe, singleTarget, toTarget } from './targets.js';

const AUGMENTABLE: BinaryOperator[] = ['+', '-', '*', '/', '//', '%', '**', '@', '&', '|', '^', '<<', '>>'];
const AUGMENTS = new Map(AUGMENTABLE.map((operator) => [`${operator}=`, operator]));

const BY_KEYWORD = new Map<string, (reader: Reader, at: Position) => Statement | undefined>([
  ['pass', () => undefined],
  ['break', (_, at) => ({ kind: 'break', ...at })],
  ['continue', (_, at) => ({ kind: 'continue', ...at })],
  ['return', returnStatement],
  ['del', (reader, at) => ({ kind: 'delete', target: toTarget(reader, expressionList(reader), 'del'), ...at })],
  ['global', (reader, at) => ({ kind: 'declare', reach: 'global', names: names(reader), ...at })],
  ['nonlocal', (reader, at) => ({ kind: 'declare', reach: 'nonlocal', names: names(reader), ...at })],
  ['raise', raise],
  ['assert', assert],
  ['import', refuseImport],
  ['from', refuseImport],
]);

export function simpleStatements(reader: Reader): Statement[] {
  const statements: Statement[] = [];
  do {
    const read = BY_KEYWORD.get(reader.token.kind);
    const statement = read ? read(reader, positionOf(reader.next())) : assignmentOrExpression(reader);
    if (statement) statements.push(statement);
  } while (reader.accept(';') && !reader.at('NEWLINE'));
  reader.expect('NEWLINE');
  return statements;
}

function returnStatement(reader: Reader, at: Position): Statement {
  return { kind: 'return', value: startsExpression(reader) ? expressionList(reader) : none(at), ...at };
}

function names(reader: Reader): string[] {
  const list = [reader.name().text];
  while (reader.accept(',')) list.push(reader.name().text);
  return list;
}

function raise(reader: Reader, at: Position): Statement {
  const exception = startsExpression(reader) ? reader.expression() : undefined;
  return { kind: 'raise', exception, cause: exception && reader.accept('from') && reader.expression(), ...at };
}

function assert(reader: Reader, at: Position): Statement {
  const test = reader.expression();
  return { kind: 'assert', test, message: reader.accept(',') && reader.expression(), ...at };
}

function refuseImport(reader: Reader, at: Position): undefined {
  const words: string[] = [];
  while (!reader.at('NEWLINE') && !reader.at(';')) words.push(reader.next().text);
  const problem = refusal(at, 'import');
  const module = /^\.*\w+(?:\.\w+)*/.exec(words.join(' ').replace(/ ?\. ?/g, '.'))?.[0];
  reader.report(module ? { ...problem, message: `${problem.message} (of ${module})` } : problem);
}

function assignmentOrExpression(reader: Reader): Statement | undefined {
  const at = positionOf(reader.token);
  let value = yieldOrList(reader);
  const operator = AUGMENTS.get(reader.token.kind);
  if (operator) return augmented(reader, value, operator, at);
  if (reader.accept(':')) return annotated(reader, value, at);
  const targets: Target[] = [];
  while (reader.accept('=')) {
    targets.push(toTarget(reader, value, '='));
    value = yieldOrList(reader);
  }
  return targets.length > 0 ? { kind: 'assign', targets, value, ...at } : { kind: 'expression', value, ...at };
}

function augmented(reader: Reader, node: Expression, operator: BinaryOperator, at: Position): Statement {
  const target = singleTarget(reader, node, reader.next().text);
  if (!target) throw syntaxFault(node, `'${describe(node)}' is an illegal expression for augmented assignment`);
  return { kind: 'augment', target, operator, value: yieldOrList(reader), ...at };
}

/** The annotation is read and dropped. */
function annotated(reader: Reader, node: Expression, at: Position): Statement | undefined {
  reader.expression();
  const target = singleTarget(reader, node, '=');
  if (!target) throw syntaxFault(node, 'illegal target for annotation');
  return reader.accept('=') && { kind: 'assign', targets: [target], value: yieldOrList(reader), ...at };
}
