// Between text and HTML.
import { createRequire } from 'node:module';
import type * as Parsing from 'htmlparser2';
import { escapeHtml, isUnset, Markup, str, type Value } from 'inlay';

const BLOCK = /^(p|div|h[1-6]|li|tr|table|ul|ol|blockquote|pre|hr|section)$/;
const UNSEEN = /^(style|script|title)$/;

/** Only `Markup` is HTML. Any other value is text, whatever it looks like. */
export function asHtml(value: Value | undefined): string {
  if (isUnset(value)) return '';
  return value instanceof Markup ? value.value : escapeHtml(str(value));
}

/** Typed text as a paragraph, with its line breaks. */
export function paragraph(text: string): string {
  return text.trim() && `<p>${escapeHtml(text.trim()).replace(/\r?\n/g, '<br>')}</p>`;
}

/** What a reader with no HTML gets. A link is followed by its address. */
export function plainText(html: string): string {
  const { Parser } = createRequire(import.meta.url)('htmlparser2') as typeof Parsing;
  const parts: string[] = [];
  let [link, hidden] = ['', false];
  const parser = new Parser({
    onopentag: (tag, attributes) => {
      hidden = UNSEEN.test(tag);
      if (tag === 'a') link = attributes.href ?? '';
      if (tag === 'br' || BLOCK.test(tag)) parts.push(tag === 'li' ? '\n- ' : '\n');
    },
    ontext: (text) => parts.push(hidden ? '' : text.replace(/\s+/g, ' ')),
    onclosetag: (tag) => {
      hidden = false;
      if (tag === 'a' && /^https?:/.test(link) && link !== parts.at(-1)) parts.push(` (${link})`);
      if (tag === 'td' || tag === 'th') parts.push(' ');
      else if (BLOCK.test(tag) && tag !== 'li' && tag !== 'tr') parts.push('\n');
    },
  });
  parser.end(html);
  const lines = parts
    .join('')
    .split('\n')
    .map((line) => line.trim());
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
