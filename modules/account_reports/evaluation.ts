import { Decimal } from 'decimal.js';
import { type Recordset, UserError } from 'inlay';
import type { Question } from './engines/engine.js';
import { engineOf } from './engines/index.js';
import type { Ledger } from './ledger.js';
import { type Period, rangeOf } from './periods.js';

const DEEPEST = 200;

const ROUNDINGS = new Map<string, Decimal.Rounding>([
  ['HALF-UP', Decimal.ROUND_HALF_UP],
  ['UP', Decimal.ROUND_UP],
  ['DOWN', Decimal.ROUND_DOWN],
]);

/** Some tax returns take whole amounts, and add up the rounded ones. */
function rounded(expression: Recordset, value: Decimal): Decimal {
  const rounding = ROUNDINGS.get(expression.related('report_line_id.report_id').text('integer_rounding'));
  const isMoney = (expression.text('figure_type') || 'monetary') === 'monetary';
  return rounding !== undefined && isMoney ? value.toDecimalPlaces(0, rounding) : value;
}

/** The values of expressions in one period. Each is computed once, when it is first needed. */
export class Evaluation {
  readonly ledger: Ledger;
  readonly period: Period;
  readonly #values = new Map<string, Decimal>();
  readonly #pending: Recordset[] = [];

  constructor(ledger: Ledger, period: Period) {
    this.ledger = ledger;
    this.period = period;
  }

  /** `scope` replaces the date scope of the expression, and of those that it is made of. */
  question(expression: Recordset, scope?: string): Question {
    const { ledger, period } = this;
    const range = rangeOf(scope ?? expression.text('date_scope'), period, ledger.company);
    return { expression, ledger, range, evaluate: (other, own) => this.value(other, scope ?? own) };
  }

  value(expression: Recordset, scope?: string): Decimal {
    const key = `${expression.id} ${scope}`;
    const value = this.#values.get(key) ?? this.#compute(expression, scope);
    this.#values.set(key, value);
    return value;
  }

  #compute(expression: Recordset, scope: string | undefined): Decimal {
    const start = this.#pending.findIndex((other) => other.id === expression.id);
    if (start >= 0) {
      const circle = [...this.#pending.slice(start), expression].map((one) => one.text('display_name'));
      throw new UserError(`The formula of ${circle[0]} is circular: ${circle.join(' → ')}.`);
    }
    if (this.#pending.length >= DEEPEST) {
      throw new UserError(
        `The formulas behind ${expression.text('display_name')} are nested deeper than the limit of ${DEEPEST}.`,
      );
    }
    this.#pending.push(expression);
    try {
      return rounded(expression, engineOf(expression).value(this.question(expression, scope)));
    } finally {
      this.#pending.pop();
    }
  }
}
