// The formula names a pair of tags. The value is what the items with `+NAME` come to, less those with `-NAME`.
import type { Decimal } from 'decimal.js';
import { asRecords, type Domain, type Recordset } from 'inlay';
import type { Key } from '../ledger.js';
import { type Engine, type Question, sum, sumByKey } from './engine.js';

function tagsOf(expression: Recordset): Recordset {
  return asRecords(expression.call('_get_matching_tags'), 'The tags').sudo();
}

/** One query serves all the tags. An item of a sale is inverted, so that sales show as positive. */
function amounts(
  { expression, ledger, range }: Question,
  groupBy: string[],
  within: Domain,
): [Key | undefined, Decimal][] {
  const signs = new Map<Key | undefined, number>(
    tagsOf(expression).map((tag) => [tag.id, tag.flag('tax_negate') ? -1 : 1]),
  );
  const totals = ledger.totals(
    range,
    [['tax_tag_ids', '!=', false], ...within],
    ['tax_tag_ids', 'tax_tag_invert', ...groupBy],
  );
  return totals
    .filter(({ keys: [tag] }) => signs.has(tag))
    .map(({ keys: [tag, invert, key], balance }) => [key, balance.times(signs.get(tag) ?? 0).times(invert ? -1 : 1)]);
}

export const taxTags: Engine = {
  // Any text names a pair of tags.
  check: () => {},
  value: (question) => sum(amounts(question, [], []).map(([, amount]) => amount)),
  groups: (question, field, within) => sumByKey(amounts(question, [field], within)),
  items: ({ expression }, within) => [['tax_tag_ids', 'in', tagsOf(expression).ids], ...within],
};
