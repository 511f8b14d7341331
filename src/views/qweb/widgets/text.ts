import { escapeHtml } from '../../../orm/html.js';
import { str } from '../../../orm/values.js';
import type { Widget } from './widget.js';

export function withLineBreaks(plain: string): string {
  return escapeHtml(plain).replace(/\r?\n/g, '<br>\n');
}

export const text: Widget = ({ value }) => withLineBreaks(str(value));
