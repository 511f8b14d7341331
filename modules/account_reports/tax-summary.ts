// The function behind the generic tax report, which needs no tags: the base and the amount of each tax.
import { Decimal } from 'decimal.js';
import {
  asDomain,
  asRecords,
  type Domain,
  defineModel,
  groupRecords,
  type MethodSpec,
  type Recordset,
  type Value,
  type Values,
} from 'inlay';
import { sum, sumByKey } from './engines/engine.js';
import type { Key } from './ledger.js';

function balances(items: Recordset, domain: Domain, field: string): [Recordset, Decimal][] {
  const { rows } = groupRecords(items, domain, [field], ['balance:sum']);
  return rows.map(([tax, balance]) => [asRecords(tax, 'The tax'), new Decimal(String(balance || 0))]);
}

function ofUse({ env }: Recordset, use: string): Recordset {
  const taxes = env
    .withContext({ active_test: false })
    .model('account.tax')
    .search([['type_tax_use', '=', use]]);
  return taxes.union(taxes.related('children_tax_ids'));
}

/** The tax of a group has the group's use. */
function summary(report: Recordset, args: Values, use: string): Value {
  const items = report.env.withContext({ active_test: false }).model('account.move.line');
  const sign = use === 'sale' ? -1 : 1;
  const baseDomain = [['tax_ids.type_tax_use', '=', use]];
  const taxDomain = [
    '|',
    ['group_tax_id.type_tax_use', '=', use],
    '&',
    ['group_tax_id', '=', false],
    ['tax_line_id.type_tax_use', '=', use],
  ];
  const among = (domain: Domain): Domain => [...asDomain(args.domain), ...domain];
  const levied = balances(items, among([['tax_line_id', 'in', ofUse(report, use).ids], ...taxDomain]), 'tax_line_id');
  const amounts = sumByKey(levied.map(([tax, balance]) => [tax.id, balance.times(sign)]));
  if (!args.groupby) {
    const [[base] = []] = groupRecords(items, among(baseDomain), [], ['balance:sum']).rows;
    const net = new Decimal(String(base || 0)).times(sign).toNumber();
    return { net, tax: sum(amounts.values()).toNumber(), net_domain: baseDomain, tax_domain: taxDomain };
  }
  const members = (tax: Recordset): readonly number[] =>
    (tax.text('amount_type') === 'group' ? tax.related('children_tax_ids') : tax).ids;
  const bases = sumByKey(
    balances(items, among(baseDomain), 'tax_ids').flatMap(([tax, balance]) =>
      members(tax).map((id): [Key, Decimal] => [id, balance.times(sign)]),
    ),
  );
  const ids = new Set([...bases.keys(), ...amounts.keys()]);
  return [...ids].map((id) => [
    id,
    {
      net: bases.get(id)?.toNumber() ?? 0,
      tax: amounts.get(id)?.toNumber() ?? 0,
      net_domain: [...baseDomain, '|', ['tax_ids', 'in', [id]], ['tax_ids.children_tax_ids', 'in', [id]]],
      tax_domain: [...taxDomain, ['tax_line_id', '=', id]],
    },
  ]);
}

const summaryOf = (use: string): MethodSpec => ({
  only: 'typescript',
  run: (report, args) => summary(report, args, use),
});

export const taxSummary = defineModel({
  name: 'account.report',
  methods: {
    _report_custom_engine_sale_taxes: summaryOf('sale'),
    _report_custom_engine_purchase_taxes: summaryOf('purchase'),
  },
});
