// The lines of a bill, from those that were read.
import { type Recordset, roundToStep, type Values } from 'inlay';
import type { Reading, ReadLine } from './reading.js';

function agree(one: number, other: number): boolean {
  return Math.abs(one - other) < 0.025;
}

/** The company's usual tax of that rate, or else its first. */
function taxAt(bill: Recordset, rate: number): Recordset {
  const company = bill.related('company_id');
  const taxes = bill.env.model('account.tax').search([
    ['company_id', '=', company.id],
    ['type_tax_use', '=', 'purchase'],
    ['amount_type', '=', 'percent'],
    ['amount', '=', rate],
  ]);
  const usual = taxes.filter(({ id }) => id === company.related('account_purchase_tax_id').id);
  return usual.union(taxes).at(0);
}

/** `net` is the line's amount without tax. A quantity and a price are kept only if they make it. */
function lineValues(bill: Recordset, line: ReadLine, net: number): Values {
  const taxes = bill.env.model('account.tax').union(...line.taxes.map((rate) => taxAt(bill, rate)));
  const included = taxes.filter((tax) => tax.flag('price_include')).map((tax) => tax.number('amount'));
  const amount = net * (1 + included.reduce((sum, rate) => sum + rate, 0) / 100);
  const [quantity, price] = [Math.abs(line.quantity || 1), Math.abs(line.unit_price ?? 0) * Math.sign(amount)];
  const discount = [0, line.discount ?? 0].find(
    (part) => Math.abs(quantity * price * (1 - part / 100) - amount) < 0.006,
  );
  const priceUnit = discount === undefined ? roundToStep(amount / quantity, 1e-6) : price;
  return {
    name: line.description,
    quantity,
    price_unit: priceUnit,
    discount: discount ?? 0,
    tax_ids: [[6, 0, taxes.ids]],
  };
}

/** The lines as they were read if they add up, with tax or without; else one line for the whole. */
export function linesFor(bill: Recordset, reading: Reading, sign: number): Values[] {
  const { total, subtotal = total, global_taxes: rates } = reading;
  if (total === undefined || subtotal === undefined) return [];
  const onlyRate = rates.length === 1 ? rates : [];
  const lines = reading.invoice_lines.map((line) => ({ ...line, taxes: line.taxes.length ? line.taxes : onlyRate }));
  const sum = lines.reduce((amount, line) => amount + (line.subtotal ?? 0), 0);
  const withTax = !agree(sum, subtotal);
  if (lines.length && agree(sum, withTax ? total : subtotal)) {
    const net = ({ subtotal: amount = 0, taxes: [rate = 0] }: ReadLine): number =>
      withTax ? amount / (1 + rate / 100) : amount;
    return lines.map((line) => lineValues(bill, line, sign * net(line)));
  }
  const description = [reading.supplier, reading.invoice_id].filter(Boolean).join(' ') || 'Bill';
  const whole = { description, quantity: 1, unit_price: subtotal, discount: 0, subtotal, taxes: onlyRate };
  return [lineValues(bill, whole, sign * subtotal)];
}
