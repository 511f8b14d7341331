import { ValueError } from '../../../orm/errors.js';
import { escapeHtml } from '../../../orm/html.js';
import { str, type Value, type Values } from '../../../orm/values.js';
import type { Widget } from './widget.js';

/** How each kind of image begins, in base64. */
const SIGNATURES = Object.entries({
  iVBOR: 'png',
  '/9j/': 'jpeg',
  R0lGO: 'gif',
  UklGR: 'webp',
  Qk: 'bmp',
  AAABAA: 'x-icon',
  P: 'svg+xml',
  '77u/P': 'svg+xml',
});

export function imageDataUri(value: Value | undefined): string {
  const encoded = str(value).replace(/\s+/g, '');
  const kind = SIGNATURES.find(([start]) => encoded.startsWith(start))?.[1];
  if (!kind) throw new ValueError('The value is not an image in base64.');
  return `data:image/${kind};base64,${encoded}`;
}

/** The options that describe the picture become its attributes. */
export function imageTag(source: string, options: Values): string {
  const limits = ['width', 'height'].filter((side) => options[`max_${side}`]);
  const style = [...limits.map((side) => `max-${side}: ${str(options[`max_${side}`])}px`), options.style];
  const attributes = { src: source, class: options.class, alt: options.alt, style: style.filter(Boolean).join('; ') };
  const written = Object.entries(attributes).map(([name, text]) => (text ? ` ${name}="${escapeHtml(str(text))}"` : ''));
  return `<img${written.join('')}/>`;
}

export const image: Widget = ({ value, options }) => imageTag(imageDataUri(value), options);
