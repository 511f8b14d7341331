// The attributes that hold a dict.
import { entriesOf, itemsOf, readExpression, textOf } from './expression.js';
import { each, groupBy, viewId } from './names.js';
import type { Check } from './site.js';

const NEVER_A_DICT = /^(list|tuple|set|int|float)$/;

export const context: Check = (value, site) => {
  const tree = readExpression(value, site);
  if (tree && NEVER_A_DICT.test(tree.kind)) {
    site.fault(`The value of ${site.place} is not a dict.`, { hint: "Write it as {'key': value}." });
  }
  for (const [key, entry] of entriesOf(tree)) {
    if (key.endsWith('_view_ref')) viewId(textOf(entry) ?? '', site);
    if (key !== 'group_by' || site.scope.type !== 'search') continue;
    for (const item of itemsOf(entry) ?? [entry]) each(groupBy)(textOf(item) ?? '', site);
  }
};

/** The options of widgets that name another field of the record. */
const FIELD_OPTIONS = ['currency_field', 'start_date_field', 'end_date_field', 'preview_image', 'label_field'];

/** A widget does without options that it cannot read. */
export const options: Check = (value, site) => {
  const entries = entriesOf(readExpression(value, site.leniently()));
  for (const name of FIELD_OPTIONS.flatMap((option) => textOf(entries.get(option)) ?? [])) {
    if (site.leniently().field(name)) site.use(name);
  }
};
