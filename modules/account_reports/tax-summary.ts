// The function behind the generic tax report, which needs no tags: the base and the amount of each tax.
import { Decimal } from 'decimal.js';
import {
  asDomain,
  asIds,
  type Domain,
  defineModel,
  type MethodSpec,
  type Recordset,
  stringifyJson,
  type Value,
  type Values,
} from 'inlay';
import { groupRecords } from '#internal';
import { sum, sumByKey } from './engines/engine.js';
import type { Key } from './ledger.js';

interface Row {
  taxes: Recordset[];
  amount: Decimal;
}

/** Sales and purchases, their totals and their groups all ask the same, so the evaluation's `memo` keeps the answers. */
function balances({ env }: Recordset, args: Values, conditions: Domain, groupBy: string[]): Row[] {
  const items = env.withContext({ active_test: false }).model('account.move.line');
  const domain = [...asDomain(args.domain), ...conditions];
  const [memo, key] = [args.memo as Map<Value, Value[][]>, stringifyJson([domain, groupBy])];
  const rows = memo.get(key) ?? groupRecords(items, domain, groupBy, ['balance:sum']).rows;
  memo.set(key, rows);
  return rows.map((row) => ({
    taxes: row.slice(0, -1).map((tax) => items.env.model('account.tax').browse(asIds(tax, 'The tax'))),
    amount: new Decimal(String(row.at(-1) || 0)),
  }));
}

function members(tax: Recordset): readonly number[] {
  return (tax.text('amount_type') === 'group' ? tax.related('children_tax_ids') : tax).ids;
}

/** The tax of a group has the group's use. */
function summary(report: Recordset, args: Values, use: string): Value {
  const signed = (amount: Decimal | undefined): number => (amount?.times(use === 'sale' ? -1 : 1).toNumber() ?? 0) + 0;
  const isOfUse = ({ taxes }: Row): boolean => taxes.findLast((tax) => tax.length)?.text('type_tax_use') === use;
  const baseDomain = [['tax_ids.type_tax_use', '=', use]];
  const ungrouped = ['&', ['group_tax_id', '=', false], ['tax_line_id.type_tax_use', '=', use]];
  const taxDomain = ['|', ['group_tax_id.type_tax_use', '=', use], ...ungrouped];
  const levied = balances(report, args, [['tax_line_id', '!=', false]], ['tax_line_id', 'group_tax_id']).filter(
    isOfUse,
  );
  const amounts = sumByKey(levied.map(({ taxes: [tax], amount }) => [tax?.id, amount]));
  if (!args.groupby) {
    // An item with two taxes is the base of each, but counts once in the total.
    const net = signed(balances(report, args, baseDomain, [])[0]?.amount);
    return { net, tax: signed(sum(amounts.values())), net_domain: baseDomain, tax_domain: taxDomain };
  }
  const taxed = balances(report, args, [['tax_ids', '!=', false]], ['tax_ids']).filter(isOfUse);
  const bases = sumByKey(
    taxed.flatMap(({ taxes, amount }) => taxes.flatMap(members).map((id): [Key, Decimal] => [id, amount])),
  );
  return [...new Set([...bases.keys(), ...amounts.keys()])].map((id) => [
    id,
    {
      net: signed(bases.get(id)),
      tax: signed(amounts.get(id)),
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
