// Tax records as the engine takes them.
import { Decimal } from 'decimal.js';
import type { Recordset } from 'inlay';
import { amountOf, stepOf } from '../money.js';
import type { PricedLine, Rounding, TaxRule } from './engine.js';

export interface Rule extends TaxRule {
  tax: Recordset;
  /** The group of taxes that brought it in, if any. */
  group: Recordset;
  /** The repartition line of each factor, and that of the base. */
  repartition: Recordset[];
  base: Recordset;
}

function inOrder(taxes: Recordset): Recordset[] {
  return [...taxes].sort(
    (first, second) => first.number('sequence') - second.number('sequence') || first.id - second.id,
  );
}

function ruleOf(tax: Recordset, group: Recordset, refund: boolean): Rule {
  const lines = tax.related(refund ? 'refund_repartition_line_ids' : 'invoice_repartition_line_ids');
  const repartition = [...lines.filter((line) => line.text('repartition_type') === 'tax')];
  return {
    id: tax.id,
    kind: tax.text('amount_type') as Rule['kind'],
    amount: amountOf(tax, 'amount'),
    included: tax.flag('price_include'),
    raisesBase: tax.flag('include_base_amount'),
    baseRises: tax.flag('is_base_affected'),
    factors: repartition.map((line) => amountOf(line, 'factor_percent').div(100)),
    tax,
    group,
    repartition,
    base: lines.filter((line) => line.text('repartition_type') === 'base').at(0),
  };
}

/** A group stands for its children, archived or not. */
export function rulesOf(taxes: Recordset, refund = false): Rule[] {
  return inOrder(taxes.sudo()).flatMap((tax) =>
    tax.text('amount_type') === 'group'
      ? inOrder(tax.related('children_tax_ids')).map((child) => ruleOf(child, tax, refund))
      : [ruleOf(tax, tax.browse(), refund)],
  );
}

/** The same rules on an amount that is known to hold no tax. */
export function onTop(rules: readonly Rule[]): Rule[] {
  return rules.map((rule) => ({ ...rule, included: false }));
}

export function pricedLine(line: Recordset, quantity: string, rules: readonly Rule[]): PricedLine<Rule> {
  const kept = Decimal.sub(100, amountOf(line, 'discount')).div(100);
  return { unitPrice: amountOf(line, 'price_unit').times(kept), quantity: amountOf(line, quantity), rules };
}

export function roundingOf(document: Recordset): Rounding {
  const method = document.sudo().related('company_id').text('tax_calculation_rounding_method');
  return { step: stepOf(document.related('currency_id')), global: method === 'round_globally' };
}
