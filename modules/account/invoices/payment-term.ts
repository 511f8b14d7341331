import type { Decimal } from 'decimal.js';
import { dayOf, defineModel, fields, type Recordset, ValidationError } from 'inlay';
import { DateTime } from 'luxon';
import { amountOf, roundIn, sum, totalOf } from '../money.js';

const VALUES = [
  ['percent', 'Percent'],
  ['fixed', 'Fixed'],
] as const;

const DELAYS = [
  ['days_after', 'Days after the invoice date'],
  ['days_after_end_of_month', 'Days after the end of the month'],
  ['days_after_end_of_next_month', 'Days after the end of next month'],
] as const;

function dueDate(line: Recordset, day: string): string {
  const [date, delay] = [DateTime.fromISO(day, { zone: 'UTC' }), line.text('delay_type')];
  const start =
    delay === 'days_after' ? date : date.plus({ months: delay.endsWith('next_month') ? 1 : 0 }).endOf('month');
  return start.plus({ days: line.number('nb_days') }).toISODate() ?? day;
}

export function dueDates(term: Recordset, day: string): string[] {
  return term.related('line_ids').map((line) => dueDate(line, day));
}

/** When each part of an invoice's total is due. The last part takes what is left. */
export function instalments(move: Recordset, total: Decimal): { date: string; amount: Decimal }[] {
  const lines = move.related('invoice_payment_term_id.line_ids');
  const day = move.text('invoice_date') || dayOf(move.env);
  if (!lines.length || total.isZero()) return [{ date: move.text('invoice_date_due') || day, amount: total }];
  const amounts: Decimal[] = [];
  for (const line of lines) {
    const left = total.minus(sum(amounts));
    const value = amountOf(line, 'value_amount');
    const share = line.text('value') === 'fixed' ? value.times(total.lt(0) ? -1 : 1) : total.times(value).div(100);
    const takesRest = amounts.length === lines.length - 1 || share.abs().gt(left.abs());
    amounts.push(takesRest ? left : roundIn(move.related('currency_id'), share));
  }
  return amounts
    .map((amount, index) => ({ date: dueDate(lines.at(index), day), amount }))
    .filter(({ amount }) => !amount.isZero());
}

function checkWhole(terms: Recordset): void {
  for (const term of terms) {
    term.env.transaction.whenLoaded(() => {
      const lines = term.exists().related('line_ids');
      if (
        !lines.length ||
        totalOf(
          lines.filter((line) => line.text('value') === 'percent'),
          'value_amount',
        ).eq(100)
      )
        return;
      throw new ValidationError(`The percentages of the payment terms "${term.text('name')}" must add up to 100.`);
    });
  }
}

export const paymentTerm = defineModel({
  name: 'account.payment.term',
  description: 'Payment Terms',
  order: 'sequence, id',
  fields: {
    name: fields.char({ string: 'Payment Terms', required: true, translate: true }),
    note: fields.html({ string: 'Description on the Invoice', translate: true }),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 10 }),
    company_id: fields.many2one('res.company'),
    line_ids: fields.one2many('account.payment.term.line', 'payment_id', { string: 'Instalments', copy: true }),
  },
  constraints: [{ fields: ['line_ids'], check: checkWhole }],
});

export const paymentTermLine = defineModel({
  name: 'account.payment.term.line',
  description: 'Instalment',
  fields: {
    payment_id: fields.many2one('account.payment.term', {
      string: 'Payment Terms',
      required: true,
      onDelete: 'cascade',
    }),
    value: fields.selection(VALUES, { string: 'Type', required: true, default: 'percent' }),
    value_amount: fields.float({ string: 'Due', default: 100 }),
    nb_days: fields.integer({ string: 'Days' }),
    delay_type: fields.selection(DELAYS, { string: 'After', required: true, default: 'days_after' }),
  },
  sqlConstraints: [
    { name: 'value_positive', check: 'value_amount >= 0', message: 'An instalment cannot be negative.' },
  ],
});
