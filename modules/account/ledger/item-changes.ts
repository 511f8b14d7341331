import { defineModel, type Recordset, truthy, UserError, ValidationError, type Values } from 'inlay';
import { isPartnerAccount } from './account.js';
import { differs } from './differs.js';
import { AMOUNTS, completeAmounts } from './item-amounts.js';
import { isInvoice } from './kinds.js';
import { changing, unsettle } from './unsettled.js';

/** What a posted item keeps for good. */
const FINAL = [
  ...AMOUNTS,
  ...`move_id display_type account_id partner_id currency_id product_id product_uom_id quantity price_unit discount tax_ids
  tax_line_id group_tax_id tax_repartition_line_id tax_base_amount tax_tag_ids tax_tag_invert`.split(/\s+/),
];

function target(model: Recordset, name: string, values: Values): Recordset {
  const field = model.model.field(name);
  const id = field.toCell(values[name] ?? model.env.context[`default_${name}`] ?? null, model.env);
  return model.env.sudo().records(field.comodel, id ? [Number(id)] : []);
}

/** Scripts often repeat the entry's date or journal on its items; those always follow the entry. */
function writable({ model }: Recordset, values: Values): Values {
  const follows = (name: string): boolean => Boolean(model.fields.get(name)?.computed && model.field(name).readonly);
  return Object.fromEntries(Object.entries(values).filter(([name]) => !follows(name)));
}

function checkDraft(moves: Recordset, what: string): void {
  const posted = moves.filter((move) => move.text('state') === 'posted').at(0);
  if (posted.length) throw new UserError(`${posted.text('name')} is posted, so ${what}. Reverse it instead.`);
}

function displayType(model: Recordset, move: Recordset, values: Values): Values[string] {
  const given = values.display_type || model.env.context.default_display_type;
  if (truthy(given)) return given;
  if (truthy(values.tax_line_id) || truthy(values.tax_repartition_line_id)) return 'tax';
  return isInvoice(move) && isPartnerAccount(target(model, 'account_id', values)) ? 'payment_term' : 'product';
}

function prepare(model: Recordset, given: Values): Values {
  const move = target(model, 'move_id', given).exists();
  if (!move.length) throw new ValidationError('A journal item needs a journal entry.', { field: 'move_id' });
  checkDraft(move, 'no line can be added to it');
  const values: Values = { partner_id: move.related('commercial_partner_id').id, ...writable(model, given) };
  values.display_type = displayType(model, move, given);
  if (!truthy(values.account_id)) delete values.account_id;
  if (isInvoice(move)) values.currency_id = move.related('currency_id').id;
  const isText = String(values.display_type).startsWith('line_');
  const blank = isText ? { debit: 0, credit: 0, balance: 0, amount_currency: 0, account_id: false, tax_ids: [] } : {};
  return completeAmounts(model.sudo(), move, { ...values, ...blank });
}

/** A final field may be given the value that it has. It is then left out, so that nothing is computed from it again. */
function allowedValues(item: Recordset, values: Values): Values {
  const move = item.related('move_id');
  if (move.text('state') !== 'posted') {
    if ('move_id' in values) checkDraft(target(item, 'move_id', values), 'no line can be added to it');
    return [...AMOUNTS, 'currency_id'].some((name) => name in values) ? completeAmounts(item, move, values) : values;
  }
  const changed = FINAL.find((name) => name in values && differs(item, name, values[name]));
  if (changed) checkDraft(move, `the field "${item.model.field(changed).label}" of its lines cannot change`);
  return Object.fromEntries(Object.entries(values).filter(([name]) => !FINAL.includes(name)));
}

function checkText(items: Recordset): void {
  if (!items.filter((item) => item.text('display_type').startsWith('line_') && item.number('balance')).length) return;
  throw new ValidationError('A section or a note cannot have an amount.');
}

export const itemChanges = defineModel({
  name: 'account.move.line',
  constraints: [{ fields: ['display_type', 'balance'], check: checkText }],
  create: (model, list, next) =>
    changing(model.env, () => {
      const items = next(
        model,
        list.map((values) => prepare(model, values)),
      );
      unsettle(items.sudo().related('move_id'));
      return items;
    }),
  write: (items, given, next) => {
    const values = writable(items, given);
    items.checkAccess('write');
    changing(items.env, () => {
      const before = items.sudo().related('move_id');
      for (const item of items) next(item, allowedValues(item.sudo(), values));
      if (FINAL.some((name) => name in values)) unsettle(before.union(items.sudo().related('move_id')));
    });
  },
  unlink: (items, next) =>
    changing(items.env, () => {
      items.checkAccess('unlink');
      const moves = items.sudo().exists().related('move_id');
      checkDraft(moves, 'none of its lines can be deleted');
      next(items);
      unsettle(moves);
    }),
});
