// The value was typed into the report, or carried over from an earlier period.
import { Decimal } from 'decimal.js';
import type { Recordset } from 'inlay';
import type { Range } from '../periods.js';
import { applyConditions, readConditions } from './conditions.js';
import { type Engine, malformed, subformulas, sum } from './engine.js';

const FLAGS = /^editable$/;

export function isEditable(expression: Recordset): boolean {
  return expression.text('engine') === 'external' && subformulas(expression).includes('editable');
}

export function isSummed(expression: Recordset): boolean {
  const formula = expression.text('formula').trim();
  if (formula === 'sum' || formula === 'most_recent') return formula === 'sum';
  throw malformed(expression, 'formula', 'is neither sum nor most_recent');
}

/** The company's values for an expression, oldest first. */
export function externalValues(expression: Recordset, { from, to }: Range): Recordset {
  const { env } = expression;
  return env
    .model('account.report.external.value')
    .search([
      ['target_report_expression_id', '=', expression.id],
      ['company_id', '=', env.company.id],
      ['date', '<=', to],
      ...(from ? [['date', '>=', from]] : []),
    ]);
}

export function totalOf(values: Recordset): Decimal {
  return sum(values.map((one) => new Decimal(one.number('value'))));
}

export const external: Engine = {
  check: (expression) => {
    isSummed(expression);
    readConditions(expression, FLAGS);
  },
  value: (question) => {
    const values = externalValues(question.expression, question.range);
    return applyConditions(totalOf(isSummed(question.expression) ? values : values.at(-1)), question, FLAGS);
  },
};
