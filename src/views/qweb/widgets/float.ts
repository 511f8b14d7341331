import { escapeHtml } from '../../../orm/html.js';
import { asInteger, asNumber } from '../../../orm/values.js';
import { formatNumber } from '../locale.js';
import type { Shown, Widget } from './widget.js';

function precisionOf({ env, options, field }: Shown): number | undefined {
  const { precision = null, decimal_precision: usage } = options;
  if (precision !== null) return asInteger(precision, 'The option precision');
  if (!usage) return (field?.describe(env).digits as readonly number[] | undefined)?.[1];
  const named = env
    .sudo()
    .model('decimal.precision')
    .search([['name', '=', usage]], { limit: 1 });
  return named.length ? named.number('digits') : 2;
}

export const float: Widget = (shown) =>
  escapeHtml(formatNumber(shown.env, asNumber(shown.value, 'The value of a float widget'), precisionOf(shown)));
