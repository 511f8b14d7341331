// Fills in a draft from what was read. What the user has entered meanwhile stays.
import { type Domain, escapeLike, type Recordset, roundToStep, type Values } from 'inlay';
import { linesFor } from './lines.js';
import type { Reading } from './reading.js';

const compact = (code: string): string => code.replace(/\W/g, '').toUpperCase();

/** A pattern for `=ilike` that takes a code however it is spaced. */
const spaced = (code: string): string => [...compact(code)].join('%');

/** A vendor is found, never made: by its VAT number, else its bank account, else its exact name. */
function findVendor(bill: Recordset, { VAT_Number: vat, iban, supplier }: Reading): Recordset {
  const company = bill.related('company_id');
  const search = (...domain: Domain): Recordset =>
    bill.env
      .model('res.partner')
      .search([['company_id', 'in', [false, company.id]], ...domain], { limit: 50 })
      .related('commercial_partner_id')
      .minus(company.related('partner_id'));
  const byVat =
    vat && search(['vat', '=ilike', spaced(vat)]).filter((one) => compact(one.text('vat')) === compact(vat));
  const byBank = iban && search(['bank_ids.sanitized_acc_number', '=', compact(iban)]);
  const byName = supplier && search(['name', '=ilike', escapeLike(supplier)]);
  return [byVat, byBank, byName].find((found) => found && found.length === 1) || bill.related('partner_id');
}

function accountWith(bill: Recordset, iban = ''): Recordset {
  return bill
    .related('commercial_partner_id.bank_ids')
    .filter((one) => one.text('sanitized_acc_number') === compact(iban));
}

/** What a person must look at before the bill is posted. */
function doubtsAbout(bill: Recordset, reading: Reading): string[] {
  const { supplier, VAT_Number: vat, iban, currency, total } = reading;
  const vendor = bill.related('commercial_partner_id');
  const sameNumber = [
    ['commercial_partner_id', '=', vendor.id],
    ['ref', '=', bill.text('ref')],
    ['move_type', '=', bill.text('move_type')],
  ];
  const doubts = [
    !vendor.length && `No vendor matches ${[supplier, vat].filter(Boolean).join(', ') || 'the document'}.`,
    vendor.length &&
      iban &&
      !accountWith(bill, iban).length &&
      `The account ${iban} is not one of the vendor's. Check it before you pay.`,
    vendor.length &&
      bill.text('ref') &&
      bill.count([...sameNumber, ['state', '!=', 'cancel']]) > 1 &&
      'The vendor has another bill with this number.',
    currency &&
      currency !== bill.related('currency_id').text('name') &&
      `The document is in ${currency}, and the bill is not.`,
    total === undefined && 'No total was found.',
    total &&
      Math.abs(Math.abs(total) - bill.number('amount_total')) > 0.005 &&
      `The document's total is ${Math.abs(total).toFixed(2)}, and the bill's is not. Check the lines and their taxes.`,
  ];
  return doubts.filter((doubt) => typeof doubt === 'string' && doubt !== '') as string[];
}

/** Tax that none of the company's accounts for becomes a line, so that the total is right. Gives the note on it. */
function addUnknownTax(bill: Recordset, { total, subtotal, global_taxes: rates }: Reading): string[] {
  if (total === undefined || subtotal === undefined || bill.number('amount_tax') || total === subtotal) return [];
  const name = ['Tax', ...rates.map((rate) => `${rate}%`)].join(' ');
  const amount = roundToStep(Math.abs(total) - bill.number('amount_total'), 0.01);
  if (amount <= 0) return [];
  bill.write({ invoice_line_ids: [[0, 0, { name, price_unit: amount, tax_ids: [[6, 0, []]] }]] });
  return [`No purchase tax fits, so "${name}" is a line of its own. Replace it with a tax if you can deduct it.`];
}

/** Gives the notes to show on the bill. */
export function fill(bill: Recordset, reading: Reading): string[] {
  const isEmpty = !bill.related('invoice_line_ids').length;
  const isRefund = (reading.total ?? 0) < 0;
  const currency = bill.env.model('res.currency').search([['name', '=', reading.currency ?? '-']]);
  const header: Values = {
    ...(!bill.related('partner_id').length && { partner_id: findVendor(bill, reading).id }),
    ...(!bill.text('ref') && { ref: reading.invoice_id ?? false }),
    ...(!bill.text('invoice_date') && { invoice_date: reading.date ?? false }),
    ...(isEmpty && isRefund && { move_type: 'in_refund' }),
    ...(isEmpty && currency.length > 0 && { currency_id: currency.id }),
  };
  const hasOwnTerms = bill.flag('invoice_date_due');
  bill.write(header);
  if (reading.due_date && !hasOwnTerms)
    bill.write({ invoice_payment_term_id: false, invoice_date_due: reading.due_date });
  if (reading.iban && !bill.related('partner_bank_id').length)
    bill.write({ partner_bank_id: accountWith(bill, reading.iban).at(0).id });
  if (isEmpty) bill.write({ invoice_line_ids: linesFor(bill, reading, isRefund ? -1 : 1).map((line) => [0, 0, line]) });
  return [...(isEmpty ? addUnknownTax(bill, reading) : []), ...doubtsAbout(bill, reading)];
}
