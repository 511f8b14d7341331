// Reads `(A.balance + B.balance) * 0.21`.
import { Decimal } from 'decimal.js';

export type Operator = '+' | '-' | '*' | '/';

/** In reverse Polish order, so that a sum of any length is evaluated without recursion. */
export type Step = { number: Decimal } | { reference: string } | { operator: Operator };

const DEEPEST = 200;
const NUMBER = /^(\d+\.?\d*|\.\d+)$/;
const REFERENCE = /^.+\.[^.]+$/;

/** `fail` makes the error for a problem. */
export function parseArithmetic(formula: string, fail: (problem: string) => Error): Step[] {
  const tokens = formula.match(/[-+*/()]|[^-+*/()\s]+/g) ?? [];
  const steps: Step[] = [];
  let position = 0;
  const unexpected = (): Error =>
    fail(position < tokens.length ? `cannot be read at "${tokens[position]}"` : 'ends too early');

  function operand(depth: number): void {
    const token = tokens[position] ?? '';
    if (depth > DEEPEST) throw fail(`is nested deeper than the limit of ${DEEPEST} levels`);
    if (!['(', '-', '+'].includes(token) && !NUMBER.test(token) && !REFERENCE.test(token)) throw unexpected();
    position += 1;
    if (token === '(') {
      chain(['+', '-'], depth + 1);
      if (tokens[position] !== ')') throw unexpected();
      position += 1;
    } else if (token === '-' || token === '+') {
      steps.push({ number: new Decimal(0) });
      operand(depth + 1);
      steps.push({ operator: token });
    } else steps.push(NUMBER.test(token) ? { number: new Decimal(token) } : { reference: token });
  }

  function chain(operators: Operator[], depth: number): void {
    const tighter = (): void => (operators.includes('+') ? chain(['*', '/'], depth) : operand(depth));
    const upcoming = (): Operator | undefined => operators.find((one) => one === tokens[position]);
    tighter();
    for (let operator = upcoming(); operator; operator = upcoming()) {
      position += 1;
      tighter();
      steps.push({ operator });
    }
  }

  chain(['+', '-'], 0);
  if (position < tokens.length) throw unexpected();
  return steps;
}

const OPERATIONS = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'div' } as const;

/** `undefined` tells of a division by zero. */
export function calculate(steps: readonly Step[], lookUp: (reference: string) => Decimal): Decimal | undefined {
  const stack: Decimal[] = [];
  for (const step of steps) {
    if ('operator' in step) {
      const [left, right] = stack.splice(-2) as [Decimal, Decimal];
      if (step.operator === '/' && right.isZero()) return undefined;
      stack.push(left[OPERATIONS[step.operator]](right));
    } else stack.push('number' in step ? step.number : lookUp(step.reference));
  }
  return stack[0];
}
