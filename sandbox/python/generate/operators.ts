import type { BinaryOperator } from '../../runtime/object.js';
import type { Support } from '../../runtime/python/run.js';
import type { Comparison, Expression, NodeOf } from '../syntax.js';
import { type Frame, quote } from './frame.js';

type Table<Operator extends string> = Partial<Record<Operator, keyof Support>>;

const BINARY: Table<BinaryOperator> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '//': 'floorDivide',
  '%': 'modulo',
};
const IN_PLACE: Table<BinaryOperator> = { '+': 'addInPlace', '-': 'subtractInPlace' };
const COMPARISONS = {
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '==': 'equal',
  in: 'isIn',
  is: 'identical',
} as const;
const OPPOSITES = { '!=': '==', 'not in': 'in', 'is not': 'is' } as const;

function apply(frame: Frame, operator: BinaryOperator, operands: string[], line: number): string {
  const fast = BINARY[operator];
  return fast ? frame.invoke(fast, operands, line) : frame.invoke('binary', [quote(operator), ...operands], line);
}

export function applyInPlace(frame: Frame, operator: BinaryOperator, operands: string[], line: number): string {
  const fast = IN_PLACE[operator];
  return fast ? frame.invoke(fast, operands, line) : frame.invoke('augment', [quote(operator), ...operands], line);
}

/** A chain is written as a sequence and not as calls within calls, so that its length takes no stack. */
export function binary(frame: Frame, { left, steps, line }: NodeOf<'binary'>): string {
  return frame.withTemporary((total) => {
    const links = steps.map(({ operator, right }, i) =>
      apply(frame, operator, [i === 0 ? frame.expression(left) : total, frame.expression(right)], line),
    );
    return `(${links.map((link, i) => (i < links.length - 1 ? `${total} = ${link}` : link)).join(', ')})`;
  });
}

export function unary(frame: Frame, { operator, operand, line }: NodeOf<'unary'>): string {
  if (operator !== '-') return frame.invoke('unary', [quote(operator), frame.expression(operand)], line);
  if (operand.kind === 'int' && operand.value !== 0) return `(-${frame.expression(operand)})`;
  return frame.invoke('negate', [frame.expression(operand)], line);
}

function relate(frame: Frame, operator: Comparison, operands: string[], line: number): string {
  if (operator === '!=' || operator === 'not in' || operator === 'is not') {
    return `!${relate(frame, OPPOSITES[operator], operands, line)}`;
  }
  return frame.invoke(COMPARISONS[operator], operands, line);
}

export function compare(frame: Frame, { left, steps, line }: NodeOf<'compare'>): string {
  return frame.withTemporary((middle) => {
    const links = steps.map(({ operator, right }, i) => {
      const first = i === 0 ? frame.expression(left) : middle;
      const second = frame.expression(right);
      return relate(frame, operator, [first, i < steps.length - 1 ? `${middle} = ${second}` : second], line);
    });
    return `(${links.join(' && ')})`;
  });
}

/** `and` and `or` give the operand that settles them. */
export function boolean(frame: Frame, { operator, operands }: NodeOf<'boolean'>): string {
  return frame.withTemporary((last) => {
    const links = operands.map((operand, i) => {
      const keep = `${last} = ${frame.expression(operand)}`;
      return i < operands.length - 1 ? frame.invoke('truthy', [keep], operand.line) : `(${keep})`;
    });
    return `(${links.join(operator === 'and' ? ' && ' : ' || ')}, ${last})`;
  });
}

/** The truth of an expression, as a JavaScript boolean. */
export function condition(frame: Frame, node: Expression): string {
  if (node.kind === 'compare' || node.kind === 'not') return frame.expression(node);
  if (node.kind !== 'boolean') return frame.invoke('truthy', [frame.expression(node)], node.line);
  const tests = node.operands.map((operand) => condition(frame, operand));
  return `(${tests.join(node.operator === 'and' ? ' && ' : ' || ')})`;
}
