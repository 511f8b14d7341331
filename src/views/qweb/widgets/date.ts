import { escapeHtml } from '../../../orm/html.js';
import { str } from '../../../orm/values.js';
import { formatMoment, languageOf, momentOf, patternOf } from '../locale.js';
import type { Widget } from './widget.js';

export const date: Widget = ({ env, value, options }) => {
  const pattern = options.format ? str(options.format) : patternOf(languageOf(env).text('date_format'));
  return value === '' ? '' : escapeHtml(formatMoment(env, momentOf(value), pattern));
};
