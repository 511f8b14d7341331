// Takes a report's page apart into its articles, each with the header and the footer that go on its sheets.
import { createRequire } from 'node:module';
import type { Parser } from 'htmlparser2';

/** One article. It starts on a new sheet, and its sheets are numbered from 1. */
export interface Section {
  body: string;
  header: string;
  footer: string;
  /** Covers the whole sheet, margins included, under the rest. */
  backdrop: string;
  /** The `<style>` elements in the body. Sections that differ in them cannot share a page of the browser. */
  styles: string;
}

export interface Parts {
  /** The attributes of `<html>` and of `<body>`. */
  root: Record<string, string>;
  body: Record<string, string>;
  head: string;
  sections: Section[];
}

type Kind = 'article' | 'header' | 'footer' | 'backdrop' | 'style' | 'head' | 'main' | 'body';

interface Span {
  kind: Kind;
  start: number;
  end: number;
}

const CLASS_KINDS: ReadonlyMap<string, Kind> = new Map([
  ['article', 'article'],
  ['header', 'header'],
  ['footer', 'footer'],
  ['o_backdrop', 'backdrop'],
]);
const MARGINAL: readonly Kind[] = ['header', 'footer', 'backdrop'];

function kindOf(tag: string, classes = ''): Kind | undefined {
  if (tag === 'style' || tag === 'link') return 'style';
  if (tag === 'head' || tag === 'main' || tag === 'body') return tag;
  return tag === 'div'
    ? classes
        .split(/\s+/)
        .map((name) => CLASS_KINDS.get(name))
        .find(Boolean)
    : undefined;
}

/** In the order in which they start. What lies in a head, a header or a footer is not looked at. */
function scan(html: string): { spans: Span[]; attributes: Map<string, Record<string, string>> } {
  const library = createRequire(import.meta.url)('htmlparser2') as { Parser: typeof Parser };
  const spans: Span[] = [];
  const open: (Span | undefined)[] = [];
  const attributes = new Map<string, Record<string, string>>();
  const onopentag = (tag: string, given: Record<string, string>): void => {
    if (!attributes.has(tag)) attributes.set(tag, given);
    const kind = kindOf(tag, given.class);
    const hides = (outer: Span | undefined): boolean =>
      Boolean(outer && (outer.kind === kind || outer.kind === 'head' || MARGINAL.includes(outer.kind)));
    const span = kind && !open.some(hides) ? { kind, start: parser.startIndex, end: html.length } : undefined;
    open.push(span);
    if (span) spans.push(span);
  };
  const onclosetag = (): void => {
    const span = open.pop();
    if (span) span.end = parser.endIndex + 1;
  };
  const parser: Parser = new library.Parser({ onopentag, onclosetag });
  parser.end(html);
  return { spans, attributes };
}

function isInside(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.start < outer.end;
}

function without(html: string, whole: Span, holes: Span[]): string {
  const starts = [whole.start, ...holes.map((hole) => hole.end)];
  return starts.map((start, index) => html.slice(start, holes[index]?.start ?? whole.end)).join('');
}

export function takeApart(html: string): Parts {
  const { spans, attributes } = scan(html);
  const byKind = Map.groupBy(spans, (span) => span.kind);
  const all = (kind: Kind): Span[] => byKind.get(kind) ?? [];
  const text = (span: Span | undefined): string => (span ? html.slice(span.start, span.end) : '');
  const whole: Span[] = [{ kind: 'body', start: 0, end: html.length }];
  const bodies = byKind.get('article') ?? byKind.get('main') ?? byKind.get('body') ?? whole;
  const marginal = spans.filter((span) => MARGINAL.includes(span.kind));
  const sections = bodies.map((body, index) => {
    const inside = (span: Span): boolean => isInside(span, body);
    // As many headers as articles pair up in order, and a single one serves them all.
    const own = (kind: Kind): string =>
      text(all(kind).find(inside) ?? all(kind)[Math.floor((index * all(kind).length) / bodies.length)]);
    const styles = all('style').filter(inside).map(text).join('');
    const content = without(html, body, marginal.filter(inside));
    return { body: content, header: own('header'), footer: own('footer'), backdrop: own('backdrop'), styles };
  });
  const stray = all('style').filter((style) => !bodies.some((body) => isInside(style, body)));
  const head = text(all('head')[0]).replace(/^<head[^>]*>|<\/head>$/gi, '') + [...new Set(stray.map(text))].join('');
  return { root: attributes.get('html') ?? {}, body: attributes.get('body') ?? {}, head, sections };
}
