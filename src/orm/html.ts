import { createRequire } from 'node:module';
import type SanitizeHtml from 'sanitize-html';
import type { SanitizeOptions } from './definitions.js';

const words = (text: string): string[] => text.split(/\s+/);

const BLOCKS = words(`address article aside blockquote center dd details dir div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hr li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul`);
const INLINE = words(`a abbr acronym audio b bdi bdo big br caption cite code col colgroup del dfn em font i img ins kbd
  label mark picture q s samp small source span strike strong sub sup time tt u var video wbr`);
const FORM_TAGS = words('form input button select option optgroup textarea legend');
const ATTRIBUTES =
  words(`align alt aria-* bgcolor border cellpadding cellspacing cite color cols colspan controls data-*
  datetime dir face headers height href id lang loading name poster rel role rows rowspan scope size span src start target
  title type valign width`);
const FORM_ATTRIBUTES = words(
  'action checked disabled for maxlength method multiple placeholder required selected value',
);
const HAS_BLOCK = new RegExp(`<(${BLOCKS.join('|')})[\\s>/]`);

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;', "'": '&#39;' };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character] ?? '');
}

let library: typeof SanitizeHtml | undefined;

/** HTML that can run nothing, with its tags closed. Text outside any block becomes a paragraph. */
export function sanitizeHtml(html: string, options: SanitizeOptions = {}): string {
  library ??= createRequire(import.meta.url)('sanitize-html') as typeof SanitizeHtml;
  const tags = [...BLOCKS, ...INLINE].filter((tag) => tag !== 'form');
  const attributes = [
    ...ATTRIBUTES,
    ...(options.allowForms ? FORM_ATTRIBUTES : []),
    ...(options.stripStyle ? [] : ['style']),
    ...(options.stripClasses ? [] : ['class']),
  ];
  const clean = library(html, {
    allowedTags: options.allowForms ? [...tags, ...FORM_TAGS] : tags,
    allowedAttributes: { '*': attributes },
    allowedSchemes: ['http', 'https', 'ftp', 'mailto', 'tel', 'sms'],
    allowedSchemesByTag: { img: ['http', 'https', 'data', 'cid'] },
    allowedSchemesAppliedToAttributes: ['href', 'src', 'cite', 'action', 'poster'],
    nonTextTags: ['script', 'style', 'title', 'noscript', ...(options.allowForms ? [] : ['textarea', 'option'])],
    parseStyleAttributes: false,
  })
    .replaceAll(' />', '>')
    .trim();
  return !clean || HAS_BLOCK.test(clean) || isOneElement(clean) ? clean : `<p>${clean}</p>`;
}

function isOneElement(html: string): boolean {
  const tag = /^<(\w+)/.exec(html)?.[1];
  if (!tag) return false;
  const closing = `</${tag}>`;
  return html.indexOf('>') === html.length - 1 || html.indexOf(closing) === html.length - closing.length;
}
