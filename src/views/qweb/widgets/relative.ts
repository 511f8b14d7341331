import { escapeHtml } from '../../../orm/html.js';
import { localeOf, momentOf } from '../locale.js';
import type { Widget } from './widget.js';

export const relative: Widget = ({ env, value, options }) => {
  const base = momentOf(options.now || env.transaction.now);
  return escapeHtml(momentOf(value).toRelative({ base, locale: localeOf(env) }) ?? '');
};
