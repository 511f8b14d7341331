// `account.tax.compute_all`, by which scripts ask for the taxes on a price.
import { Decimal } from 'decimal.js';
import { asIds, asNumber, float, type Recordset, truthy, type Value, type Values } from 'inlay';
import { plain, stepOf, sum } from '../money.js';
import { applyTaxes, type Levy } from './engine.js';
import { onTop, type Rule, rulesOf } from './rules.js';

const shown = (amount: Decimal): Value => float(plain(amount));

function describe({ rule, base, shares }: Levy<Rule>): Values[] {
  return rule.repartition.map((line, index) => ({
    id: rule.id,
    name: rule.tax.text('name'),
    amount: shown(sum(shares.slice(index, index + 1))),
    base: shown(base),
    sequence: rule.tax.number('sequence'),
    account_id: line.related('account_id').id || false,
    price_include: rule.tax.flag('price_include'),
    tax_exigibility: rule.tax.text('tax_exigibility'),
    tax_repartition_line_id: line.id,
    tag_ids: line.related('tag_ids').ids,
  }));
}

export function computeAll(taxes: Recordset, args: Values): Values {
  const { env } = taxes;
  taxes.checkAccess('read');
  const chosen = env.model('res.currency').browse(asIds(args.currency, 'currency'));
  const step = stepOf(chosen.length ? chosen : env.company.related('currency_id'));
  const rules = rulesOf(taxes, truthy(args.is_refund));
  const line = {
    unitPrice: new Decimal(asNumber(args.price_unit, 'price_unit')).toSignificantDigits(15),
    quantity: new Decimal(asNumber(args.quantity ?? 1, 'quantity')),
    rules: truthy(args.handle_price_include ?? true) ? rules : onTop(rules),
  };
  const taxed = applyTaxes([line], { step });
  return {
    total_excluded: shown(sum(taxed.map((one) => one.untaxed))),
    total_included: shown(sum(taxed.map((one) => one.total))),
    taxes: taxed.flatMap((one) => one.levies.flatMap(describe)),
    base_tags: [...new Set(rules.flatMap((rule) => rule.base.related('tag_ids').ids))],
  };
}
