// The two ways in which a report makes external values: a figure is typed in, or carried over to the next period.
import { Decimal } from 'decimal.js';
import { type Recordset, UserError, type Values } from 'inlay';
import { malformed } from './engines/engine.js';
import { externalValues, isEditable, isSummed, totalOf } from './engines/external.js';
import { resolve } from './engines/references.js';
import type { Evaluation } from './evaluation.js';

const CARRYOVER = '_carryover_';

function put(known: Recordset, expression: Recordset, date: string, values: Values): void {
  const company = expression.env.company.sudo();
  const lock = ['fiscalyear_lock_date', 'tax_lock_date'].map((name) => company.text(name)).find((day) => date <= day);
  if (lock) throw new UserError(`The books are locked up to ${lock}, so the figures of ${date} cannot change.`);
  if (known.length) known.write(values);
  else known.create({ ...values, date, target_report_expression_id: expression.id });
}

/** The value is kept at the last day of the period. For a sum it is what makes the period come to the typed figure. */
export function typeIn(evaluation: Evaluation, expression: Recordset, figure: number): void {
  if (!isEditable(expression)) throw new UserError(`${expression.text('display_name')} is not editable.`);
  const { range } = evaluation.question(expression);
  const all = externalValues(expression, range);
  const known = all
    .filter((one) => one.text('date') === range.to && !one.text('carryover_origin_expression_label'))
    .at(-1);
  const value = new Decimal(figure).minus(isSummed(expression) ? totalOf(all.minus(known)) : 0);
  put(known, expression, range.to, { name: 'Manual value', value: value.toNumber() });
}

export function carriers(report: Recordset): Recordset {
  const expressions = report.union(report.related('section_report_ids')).related('line_ids.expression_ids');
  return expressions.filter((one) => one.text('label').startsWith(CARRYOVER));
}

/** By default `_carryover_x` goes to `_applied_carryover_x` of its own line. */
function targetOf(expression: Recordset): Recordset {
  if (expression.text('carryover_target')) return resolve(expression, expression.text('carryover_target'));
  const label = `_applied${expression.text('label')}`;
  const target = expression.related('report_line_id.expression_ids').filter((other) => other.text('label') === label);
  if (target.length) return target;
  throw malformed(expression, 'formula', `has nowhere to be carried over to, as its line has no ${label}`);
}

/** Doing it again replaces what the period carried over before. */
export function carryOver(evaluation: Evaluation, report: Recordset): void {
  const { to } = evaluation.period;
  const amounts = carriers(report).map((expression) => [expression, evaluation.value(expression)] as const);
  for (const [expression, amount] of amounts) {
    const [line, target] = [expression.related('report_line_id'), targetOf(expression)];
    const origin = {
      carryover_origin_report_line_id: line.id,
      carryover_origin_expression_label: expression.text('label'),
    };
    const known = externalValues(target, { from: to, to }).filterDomain(
      Object.entries(origin).map(([name, value]) => [name, '=', value]),
    );
    if (known.length || !amount.isZero())
      put(known, target, to, { ...origin, name: `Carried over from ${line.text('name')}`, value: amount.toNumber() });
  }
}
