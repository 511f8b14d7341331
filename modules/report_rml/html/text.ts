// Paragraphs, and the markup inside them.
import { escapeHtml } from 'inlay';
import { isTag, type Tag, tagsOf, textOf } from '../tree.js';
import type { Attributes, Sheet } from './sheet.js';
import { alignment, type Css, color, element, font, pt } from './units.js';

/** `span` is the element for a run of text: SVG has its own. */
type Inline = (tag: Tag, sheet: Sheet, span: string) => string;

function styled(look: (attributes: Attributes) => Css): Inline {
  return (tag, sheet, span) => element(span, look(tag.attributes), inline(tag, sheet, span));
}

function counter(name: string): Inline {
  return (_tag, sheet, span) => element(span, {}, sheet.onPaper ? '' : '1', { class: name });
}

function next({ attributes: { id = '' } }: Tag, { counters }: Sheet): string {
  counters.set(id, (counters.get(id) ?? 0) + 1);
  return String(counters.get(id));
}

function reset({ attributes: { id = '', base } }: Tag, { counters }: Sheet): string {
  counters.set(id, Number(base) || 0);
  return '';
}

const link: Inline = (tag, sheet, span) => {
  const { href = '' } = tag.attributes;
  return element('a', { color: 'inherit' }, inline(tag, sheet, span), {
    href: /^(https?|mailto):/.test(href) ? href : undefined,
  });
};

export const INLINES: ReadonlyMap<string, Inline> = new Map(
  Object.entries({
    b: styled(() => ({ 'font-weight': 'bold' })),
    i: styled(() => ({ 'font-style': 'italic' })),
    u: styled(() => ({ 'text-decoration': 'underline' })),
    strike: styled(() => ({ 'text-decoration': 'line-through' })),
    super: styled(() => ({ 'vertical-align': 'super', 'font-size': '70%' })),
    sub: styled(() => ({ 'vertical-align': 'sub', 'font-size': '70%' })),
    font: styled(({ face, name, size, color: ink }) => ({
      ...font(face ?? name),
      'font-size': pt(size),
      color: color(ink),
    })),
    bullet: styled(() => ({ 'margin-right': '0.5em' })),
    br: () => '<br>',
    a: link,
    link,
    seq: next,
    seqReset: reset,
    pageNumber: counter('page'),
    pageCount: counter('topage'),
  } satisfies Record<string, Inline>),
);

export function inline(parent: Tag, sheet: Sheet, span = 'span'): string {
  const parts = parent.children.map((child) =>
    isTag(child) ? (INLINES.get(child.name) ?? inline)(child, sheet, span) : escapeHtml(child.text),
  );
  return parts.join('');
}

function paragraphCss(style: Attributes): Css {
  return {
    ...font(style.fontName),
    'font-size': pt(style.fontSize),
    'line-height': pt(style.leading) ?? (style.fontSize && '1.2'),
    'text-align': alignment(style.alignment) ?? 'left',
    'text-indent': pt(style.firstLineIndent),
    'margin-left': pt(style.leftIndent),
    'margin-right': pt(style.rightIndent),
    'margin-top': pt(style.spaceBefore),
    'margin-bottom': pt(style.spaceAfter),
    color: color(style.textColor),
    background: color(style.backColor),
    'break-after': /^(1|true)$/i.test(style.keepWithNext ?? '') ? 'avoid' : undefined,
  };
}

/** Text from an expression has no line. */
function isWrittenOut({ children }: Tag): boolean {
  return children.every(({ line }) => line);
}

/** An empty paragraph takes no line, unless it holds a blank `<font>`, which is how an empty line is written. */
export function paragraph(tag: Tag, sheet: Sheet): string {
  const style = { ...sheet.paragraphStyle(tag.attributes.style ?? tag.name), ...tag.attributes };
  const bullet = style.bulletText ? `${escapeHtml(style.bulletText)} ` : '';
  const isBlankLine = !textOf(tag).trim() && tagsOf(tag, 'font').some(isWrittenOut);
  const content = bullet + inline(tag, sheet) + (isBlankLine ? '&nbsp;' : '');
  return element(tag.name.endsWith('pre') ? 'pre' : 'p', paragraphCss(style), content);
}
