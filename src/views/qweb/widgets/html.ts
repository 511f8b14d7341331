import { sanitizeHtml } from '../../../orm/html.js';
import { Markup, str } from '../../../orm/values.js';
import type { Widget } from './widget.js';

/** Plain text may come from anybody, so it keeps only the markup that can run nothing. */
export const html: Widget = ({ value }) => (value instanceof Markup ? value.value : sanitizeHtml(str(value)));
