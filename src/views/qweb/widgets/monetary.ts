import { MonetaryField } from '../../../orm/fields/monetary.js';
import { escapeHtml } from '../../../orm/html.js';
import { roundToStep } from '../../../orm/money.js';
import type { Recordset } from '../../../orm/recordset.js';
import { asInteger, asNumber, asRecords, optional } from '../../../orm/values.js';
import { formatNumber } from '../locale.js';
import type { Shown, Widget } from './widget.js';

function currencyOf({ env, options, record, field }: Shown): Recordset {
  const given = optional(options.display_currency, asRecords, 'The option display_currency');
  if (given?.length) return given;
  const fields = [...(record?.model.fields.values() ?? [])];
  const own = field instanceof MonetaryField ? field.currencyField : undefined;
  const link = own ?? fields.find((one) => one.type === 'many2one' && one.spec.relation === 'res.currency');
  const currency = link && record?.related(link.name);
  return currency?.length ? currency : env.company.sudo().related('currency_id');
}

function amountOf({ env, value, options }: Shown, currency: Recordset): number {
  const amount = asNumber(value, 'The value of a monetary widget');
  const source = optional(options.from_currency, asRecords, 'The option from_currency');
  if (!source?.length || source.id === currency.id) return amount;
  const terms = { from_amount: amount, to_currency: currency, company: env.company, date: options.date };
  return asNumber(source.call('_convert', terms), 'A converted amount');
}

export const monetary: Widget = (shown) => {
  const currency = currencyOf(shown).sudo();
  const step = currency.number('rounding') || 0.01;
  const ownPlaces = currency.number('decimal_places');
  const places = optional(shown.options.decimal_places, asInteger, 'The option decimal_places') ?? ownPlaces;
  const amount = amountOf(shown, currency);
  const digits = formatNumber(shown.env, places > ownPlaces ? amount : roundToStep(amount, step), places);
  const parts = [escapeHtml(currency.text('symbol')), `<span class="oe_currency_value">${escapeHtml(digits)}</span>`];
  const isAfter = currency.text('position') === 'after';
  return (isAfter ? parts.toReversed() : parts).filter(Boolean).join('\u00a0');
};
