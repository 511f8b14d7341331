import { escapeHtml } from '../../../orm/html.js';
import { asNumber } from '../../../orm/values.js';
import { formatNumber } from '../locale.js';
import type { Widget } from './widget.js';

export const integer: Widget = ({ env, value }) => {
  const whole = Math.trunc(asNumber(value, 'The value of an integer widget'));
  return escapeHtml(formatNumber(env, whole, 0));
};
