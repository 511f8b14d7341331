// Operators, from the loosest to the tightest.
import type { BinaryOperator } from '../../runtime/object.js';
import type { Comparison, Expression, Step } from '../syntax.js';
import { parameters } from './parameters.js';
import { primary } from './primaries.js';
import { positionOf, type Reader } from './reader.js';

const LEVELS: BinaryOperator[][] = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/', '//', '%', '@']];
const BINARY = new Map<string, { operator: BinaryOperator; level: number }>(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, { operator, level }] as const)),
);
const COMPARISONS: Comparison[] = ['==', '!=', '<', '<=', '>', '>=', 'in'];

export function expression(reader: Reader): Expression {
  return reader.nested(() => (reader.at('lambda') ? lambda(reader) : conditional(reader)));
}

function lambda(reader: Reader): Expression {
  const at = positionOf(reader.next());
  const list = parameters(reader, ':');
  reader.expect(':');
  return { kind: 'lambda', parameters: list, body: expression(reader), ...at };
}

function conditional(reader: Reader): Expression {
  const whenTrue = disjunction(reader);
  if (!reader.accept('if')) return whenTrue;
  const test = disjunction(reader);
  reader.expect('else', "expected 'else' after 'if' expression");
  return { kind: 'conditional', test, whenTrue, whenFalse: expression(reader), ...positionOf(whenTrue) };
}

export function disjunction(reader: Reader): Expression {
  return joined(reader, 'or', conjunction);
}

function conjunction(reader: Reader): Expression {
  return joined(reader, 'and', inversion);
}

function joined(reader: Reader, operator: 'and' | 'or', operand: (reader: Reader) => Expression): Expression {
  const first = operand(reader);
  if (!reader.at(operator)) return first;
  const operands = [first];
  while (reader.accept(operator)) operands.push(operand(reader));
  return { kind: 'boolean', operator, operands, ...positionOf(first) };
}

function inversion(reader: Reader): Expression {
  const not = reader.accept('not');
  return not
    ? { kind: 'not', operand: reader.nested(() => inversion(reader)), ...positionOf(not) }
    : comparison(reader);
}

function comparison(reader: Reader): Expression {
  const left = arithmetic(reader);
  const steps: Step<Comparison>[] = [];
  for (let operator = comparator(reader); operator; operator = comparator(reader)) {
    steps.push({ operator, right: arithmetic(reader) });
  }
  return steps.length > 0 ? { kind: 'compare', left, steps, ...positionOf(left) } : left;
}

function comparator(reader: Reader): Comparison | undefined {
  if (reader.accept('is')) return reader.accept('not') ? 'is not' : 'is';
  if (!reader.accept('not')) return COMPARISONS.find((operator) => reader.accept(operator));
  reader.expect('in');
  return 'not in';
}

/** Binary operators of the `loosest` level and tighter. */
export function arithmetic(reader: Reader, loosest = 0): Expression {
  const left = factor(reader);
  const steps: Step<BinaryOperator>[] = [];
  for (let next = BINARY.get(reader.token.kind); next && next.level >= loosest; next = BINARY.get(reader.token.kind)) {
    reader.next();
    steps.push({ operator: next.operator, right: arithmetic(reader, next.level + 1) });
  }
  return steps.length > 0 ? { kind: 'binary', left, steps, ...positionOf(left) } : left;
}

function factor(reader: Reader): Expression {
  const { kind } = reader.token;
  if (kind !== '-' && kind !== '+' && kind !== '~') return power(reader);
  const at = positionOf(reader.next());
  return { kind: 'unary', operator: kind, operand: reader.nested(() => factor(reader)), ...at };
}

function power(reader: Reader): Expression {
  const left = primary(reader);
  if (!reader.accept('**')) return left;
  const right = reader.nested(() => factor(reader));
  return { kind: 'binary', left, steps: [{ operator: '**', right }], ...positionOf(left) };
}
