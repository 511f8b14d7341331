// The formula is arithmetic on other expressions, or `sum_children`.
import type { Decimal } from 'decimal.js';
import type { Recordset } from 'inlay';
import { calculate, parseArithmetic, type Step } from './arithmetic.js';
import { applyConditions, readConditions } from './conditions.js';
import { type Engine, malformed, type Question, subformulas, sum, ZERO } from './engine.js';
import { crossesReports, resolve } from './references.js';

const FLAGS = /^(cross_report(\([\w.]+\))?|ignore_zero_division)$/;

const sumsChildren = (expression: Recordset): boolean => expression.text('formula').trim() === 'sum_children';

function read(expression: Recordset): Step[] {
  const hint = 'Write for example (SALES.balance - COSTS.balance) * 0.2.';
  return parseArithmetic(expression.text('formula'), (problem) => malformed(expression, 'formula', problem, hint));
}

function children(expression: Recordset): Recordset {
  const all = expression.related('report_line_id.children_ids.expression_ids');
  return all.filter((other) => other.text('label') === expression.text('label'));
}

/** What comes from another report is taken over the dates of the expression that asks for it. */
function unbounded({ expression, evaluate }: Question): Decimal {
  const scope = crossesReports(expression) ? expression.text('date_scope') : undefined;
  if (sumsChildren(expression)) return sum(children(expression).map((other) => evaluate(other)));
  const value = calculate(read(expression), (reference) => evaluate(resolve(expression, reference), scope));
  if (value || subformulas(expression).includes('ignore_zero_division')) return value ?? ZERO;
  throw malformed(expression, 'formula', 'divides by zero', 'The subformula ignore_zero_division makes that 0.');
}

export const aggregation: Engine = {
  check: (expression) => {
    if (!sumsChildren(expression)) read(expression);
    readConditions(expression, FLAGS);
  },
  value: (question) => applyConditions(unbounded(question), question, FLAGS),
};

/** The expressions that an aggregation's value is made of. */
export function operandsOf(expression: Recordset): Recordset {
  if (sumsChildren(expression)) return children(expression);
  const references = read(expression).flatMap((step) => ('reference' in step ? [step.reference] : []));
  return expression.browse().union(...references.map((reference) => resolve(expression, reference)));
}
