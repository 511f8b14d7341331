// The totals under a document, in the form of the field `tax_totals`.
import type { Decimal } from 'decimal.js';
import { asRecords, defineModel, each, type FieldSpec, fields, type Recordset, type Values } from 'inlay';
import { plain, stepOf, sum, ZERO } from '../money.js';
import { applyTaxes, type PricedLine, type TaxedLine } from './engine.js';
import { pricedLine, type Rule, roundingOf, rulesOf } from './rules.js';

/** A part of a document's tax, and of the amount that this tax is on. */
export interface TaxPart {
  tax: Recordset;
  base: Decimal;
  amount: Decimal;
}

/** A tax that is in no group is shown under its own label. */
function headingOf(tax: Recordset): { key: string; id: number | false; name: string; sequence: number } {
  const group = tax.related('tax_group_id');
  const name = group.text('name') || tax.text('invoice_label') || tax.text('name');
  const shown = group.length ? group : tax;
  return { key: String(shown), id: group.id || false, name, sequence: shown.number('sequence') };
}

/** `lines` holds the parts of each line. A line counts once in the base of a group, however many of its taxes it has. */
export function describeTotals(currency: Recordset, untaxed: Decimal, lines: readonly TaxPart[][]): Values {
  const groups = new Map<string, ReturnType<typeof headingOf> & { base: Decimal; amount: Decimal }>();
  for (const parts of lines) {
    const counted = new Set<string>();
    for (const { tax, base, amount } of parts) {
      const heading = headingOf(tax);
      const group = groups.get(heading.key) ?? { ...heading, base: ZERO, amount: ZERO };
      const added = counted.has(heading.key) ? ZERO : base;
      groups.set(heading.key, { ...group, base: group.base.plus(added), amount: group.amount.plus(amount) });
      counted.add(heading.key);
    }
  }
  const sorted = [...groups.values()].sort((first, second) => first.sequence - second.sequence);
  const tax = sum(sorted.map((group) => group.amount));
  const amounts = { base_amount_currency: plain(untaxed), tax_amount_currency: plain(tax) };
  const taxGroups = sorted.map(({ id, name, base, amount }) => ({
    id,
    group_name: name,
    base_amount_currency: plain(base),
    tax_amount_currency: plain(amount),
  }));
  return {
    ...amounts,
    currency_id: currency.id,
    total_amount_currency: plain(untaxed.plus(tax)),
    subtotals: [{ name: 'Untaxed Amount', ...amounts, tax_groups: taxGroups }],
  };
}

/** How a kind of line names its quantity and its taxes. */
function pricing(line: Recordset): PricedLine<Rule> {
  const { quantity, taxes, refund } = line.call('_pricing') as { quantity: string; taxes: string; refund?: boolean };
  return pricedLine(line, quantity, rulesOf(line.related(taxes), refund));
}

export function taxDocument(document: Recordset): TaxedLine<Rule>[] {
  const lines = asRecords(document.call('_priced_lines'), 'The lines');
  return applyTaxes(lines.map(pricing), roundingOf(document));
}

function totalsFromPrices(document: Recordset): Values {
  const taxed = taxDocument(document);
  const parts = taxed.map(({ levies }) => levies.map(({ rule, base, amount }) => ({ tax: rule.tax, base, amount })));
  return describeTotals(document.related('currency_id'), sum(taxed.map((line) => line.untaxed)), parts);
}

function total(name: string, key: string, string: string): FieldSpec {
  const value = (document: Recordset): number => Number((document.get('tax_totals') as Values)[key]);
  return fields.monetary({ string, store: true, ...each(name, ['tax_totals'], value) });
}

/** A document with priced lines. It gives `_priced_lines`, and says what `tax_totals` depends on. */
export const totalsMixin = defineModel({
  name: 'account.totals.mixin',
  description: 'Document with Totals',
  abstract: true,
  fields: {
    tax_totals: fields.json({ computeSudo: true, ...each('tax_totals', [], (document) => document.call('_totals')) }),
    amount_untaxed: total('amount_untaxed', 'base_amount_currency', 'Untaxed Amount'),
    amount_tax: total('amount_tax', 'tax_amount_currency', 'Taxes'),
    amount_total: total('amount_total', 'total_amount_currency', 'Total'),
  },
  methods: { _totals: { only: 'typescript', run: totalsFromPrices } },
});

function lineAmount(line: Recordset, part: 'untaxed' | 'total'): number {
  if (!line.call('_is_priced')) return 0;
  return plain(sum(applyTaxes([pricing(line)], { step: stepOf(line.related('currency_id')) }).map((one) => one[part])));
}

/** A line with a price. It gives `_pricing` and `_is_priced`, and says what its two amounts depend on. */
export const pricedLineMixin = defineModel({
  name: 'account.priced.line.mixin',
  description: 'Line with a Price',
  abstract: true,
  fields: {
    discount: fields.float({ string: 'Discount (%)', digits: 'Discount' }),
    price_subtotal: fields.monetary({
      string: 'Amount',
      store: true,
      ...each('price_subtotal', [], (line) => lineAmount(line, 'untaxed')),
    }),
    price_total: fields.monetary({
      string: 'Total',
      store: true,
      ...each('price_total', [], (line) => lineAmount(line, 'total')),
    }),
  },
});
