// The two pages that the browser prints for a batch: the articles, and then one sheet of margins for each of theirs.
import { escapeHtml } from 'inlay';
import { footerTop, headerTop, type Paper, pixel } from './paper.js';
import type { Parts, Section } from './sections.js';

export type Frame = Pick<Parts, 'root' | 'body' | 'head'>;

/** Bootstrap's rows reach this many pixels past their parent. Chromium would shrink the whole page for that. */
const GUTTER = 12;
const COUNTER = /(<(\w+)\b[^<>]*\sclass="(?:[^"]*\s)?(page|topage)(?:\s[^"]*)?"[^<>]*>)\s*(?=<\/\2>)/g;
const RESET = 'html, body { margin: 0 !important; background: none; height: auto; } @page { size: auto; }';

function attributes(given: Record<string, string>): string {
  const named = Object.entries(given).filter(([name]) => /^[\w:-]+$/.test(name));
  return named.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
}

function page({ root, body, head }: Frame, css: string, content: string): string {
  const start = `<!DOCTYPE html><html${attributes(root)}><head>${head}<style>${RESET}${css}</style></head>`;
  return `${start}<body${attributes(body)}>${content}</body></html>`;
}

function pixels(paper: Paper, length: number): string {
  return `${length / pixel(paper)}px`;
}

/** The part of each side margin that is left to the page, in millimetres. */
export function gutterOf(paper: Paper): number {
  return Math.min(GUTTER * pixel(paper), paper.left, paper.right);
}

export function anchorOf(index: number): string {
  return `inlay-section-${index}`;
}

/** A link to each section makes Chromium note its page. The probes are measured and removed before printing. */
export function articlesPage(frame: Frame, paper: Paper, sections: readonly Section[]): string {
  const width = pixels(paper, paper.width - paper.left - paper.right);
  const probes = (['header', 'footer'] as const).flatMap((part) =>
    [...new Set(sections.map((section) => section[part]))].map(
      (html) => `<div data-probe="${part}" style="display: flow-root; width: ${width}">${numbered(html, 1, 1)}</div>`,
    ),
  );
  const links = sections.map((_, index) => `<a href="#${anchorOf(index)}" hidden></a>`);
  const articles = sections.map(({ body }, index) => `<div id="${anchorOf(index)}" class="o_section">${body}</div>`);
  const clip = gutterOf(paper) < GUTTER * pixel(paper) ? 'overflow-x: clip;' : '';
  const css = `body { padding: 0 ${pixels(paper, gutterOf(paper))} !important; }
    .o_section { display: flow-root; min-height: 1px; ${clip} } .o_section + .o_section { break-before: page; }`;
  return page(frame, css, [...probes, ...links, ...articles].join(''));
}

function numbered(html: string, number: number, count: number): string {
  return html.replace(COUNTER, (_, opening, _tag, name) => opening + (name === 'page' ? number : count));
}

function sheet({ header, footer, backdrop }: Section, number: number, count: number): string {
  const classes = `o_sheet${number === 1 ? ' o_first_page' : ''}${number === count ? ' o_last_page' : ''}`;
  const content = `${backdrop}<div class="o_sheet_top">${header}</div><div class="o_sheet_bottom">${footer}</div>`;
  return `<div class="${classes}">${numbered(content, number, count)}</div>`;
}

/** `counts` gives the number of sheets of each section. */
export function marginsPage(frame: Frame, paper: Paper, sections: readonly Section[], counts: number[]): string {
  const length = (millimetres: number): string => pixels(paper, millimetres);
  const sides = `position: absolute; left: ${length(paper.left)}; right: ${length(paper.right)};`;
  const css = `@page { margin: 0 !important; } body { padding: 0 !important; }
    .o_sheet { contain: strict; width: 100%; height: ${length(paper.height - 0.6)}; }
    .o_sheet + .o_sheet { break-before: page; }
    .o_sheet_top { ${sides} top: ${length(headerTop(paper))}; }
    .o_sheet_top > .header { ${paper.headerLine ? 'border-bottom: 1px solid;' : ''} }
    .o_sheet_bottom { ${sides} top: ${length(footerTop(paper))}; }`;
  const sheets = sections.flatMap((section, index) => {
    const count = counts[index] ?? 0;
    return Array.from({ length: count }, (_, at) => sheet(section, at + 1, count));
  });
  return page(frame, css, sheets.join(''));
}
