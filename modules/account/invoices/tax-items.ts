// The journal items that book the taxes of a document's lines.
import type { Decimal } from 'decimal.js';
import type { Recordset } from 'inlay';
import { ZERO } from '../money.js';
import type { Levy, TaxedLine } from '../taxes/engine.js';
import type { Rule } from '../taxes/rules.js';

export interface BaseItem {
  item: Recordset;
  taxed: TaxedLine<Rule>;
  /** Whether the tax report shows its balance with the other sign. */
  invert: boolean;
}

export interface TaxItem {
  rule: Rule;
  repartition: Recordset;
  account: number;
  /** The later taxes whose base it is part of. */
  raises: Rule[];
  invert: boolean;
  base: Decimal;
  amount: Decimal;
}

/** A tax that is due when paid reaches its account and its tags only then. */
export type Booking = (rule: Rule) => 'now' | 'later';

export function baseTags(rules: readonly Rule[]): number[] {
  return [...new Set(rules.flatMap((rule) => rule.base.related('tag_ids').ids))];
}

export function keyOf(repartition: number, account: number, group: number, raises: readonly number[]): string {
  return [repartition, account, group, ...raises.toSorted()].join();
}

function itemsOfLevy({ item, taxed, invert }: BaseItem, levy: Levy<Rule>, booking: Booking): TaxItem[] {
  const { rule, base, shares } = levy;
  const later = taxed.levies.slice(taxed.levies.indexOf(levy) + 1).map((other) => other.rule);
  const raises = rule.raisesBase ? later.filter((other) => other.baseRises) : [];
  const waiting = booking(rule) === 'later' ? rule.tax.related('cash_basis_transition_account_id').id : 0;
  return rule.repartition.map((repartition, index) => {
    const account = waiting || repartition.related('account_id').id || item.related('account_id').id;
    return { rule, repartition, account, raises, invert, base, amount: shares[index] ?? ZERO };
  });
}

/** One item for each share of a tax and account. Those that come to nothing are left out. */
export function taxItems(bases: readonly BaseItem[], booking: Booking): Map<string, TaxItem> {
  const items = new Map<string, TaxItem>();
  for (const part of bases.flatMap((base) => base.taxed.levies.flatMap((levy) => itemsOfLevy(base, levy, booking)))) {
    const key = keyOf(
      part.repartition.id,
      part.account,
      part.rule.group.id,
      part.raises.map((rule) => rule.id),
    );
    const known = items.get(key);
    items.set(
      key,
      known ? { ...known, base: known.base.plus(part.base), amount: known.amount.plus(part.amount) } : part,
    );
  }
  return new Map([...items].filter(([, item]) => !item.amount.isZero()));
}
