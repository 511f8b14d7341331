// Lengths, colours and fonts. An attribute may come from a record, so each is parsed and never copied.
import { escapeHtml } from 'inlay';

export type Css = Record<string, string | undefined>;

const POINTS: Readonly<Record<string, number>> = { '': 1, pt: 1, cm: 72 / 2.54, mm: 72 / 25.4, in: 72, inch: 72 };

export function points(length: string | undefined): number | undefined {
  const [, number, unit = ''] = /^\s*(-?[\d.]+)\s*(pt|cm|mm|inch|in|)\s*$/.exec(length ?? '') ?? [];
  const value = Number(number) * (POINTS[unit] ?? 1);
  return Number.isFinite(value) ? Math.round(value * 100) / 100 : undefined;
}

export function pt(length: string | number | undefined): string | undefined {
  const value = typeof length === 'number' ? length : points(length);
  return value === undefined ? undefined : `${value}pt`;
}

/** The items of `(a,b)` or of `a, b`. */
export function itemsOf(list: string | undefined): string[] {
  return (list ?? '').split(/[\s,()[\]]+/).filter(Boolean);
}

/** A name, `#rrggbb`, or red, green and blue from 0 to 1. */
export function color(given: string | undefined): string | undefined {
  const text = given?.trim().replace(/^0x/, '#') ?? '';
  if (/^(#[\da-f]{3,8}|[a-z]+)$/i.test(text)) return text;
  const parts = itemsOf(text).map(Number);
  return parts.length === 3 && parts.every(Number.isFinite)
    ? `rgb(${parts.map((part) => part * 255).join()})`
    : undefined;
}

function familyOf(name: string): string {
  if (/courier|mono/i.test(name)) return "'Liberation Mono', 'Courier New', monospace";
  if (/times|(?<!sans.?)serif/i.test(name)) return "'Liberation Serif', 'Times New Roman', serif";
  return `${/dejavu/i.test(name) ? "'DejaVu Sans', " : ''}'Liberation Sans', Helvetica, Arial, sans-serif`;
}

export function font(name: string | undefined): Css {
  if (!name) return {};
  return {
    'font-family': familyOf(name),
    'font-weight': /bold/i.test(name) ? 'bold' : 'normal',
    'font-style': /italic|oblique/i.test(name) ? 'italic' : 'normal',
  };
}

export function alignment(given: string | undefined): string | undefined {
  return /left|right|center|justify/.exec(
    given?.toLowerCase().replace('centre', 'center').replace('decimal', 'right') ?? '',
  )?.[0];
}

/** The declarations that have a value. */
export function defined(css: Css): Css {
  return Object.fromEntries(Object.entries(css).filter(([, value]) => value !== undefined));
}

/** An element of HTML or SVG. `content` is ready to be written. */
export function element(
  name: string,
  css: Css,
  content = '',
  attributes: Record<string, string | number | undefined> = {},
): string {
  const style =
    Object.entries(defined(css))
      .map(([property, value]) => `${property}:${value}`)
      .join(';') || undefined;
  const given = Object.entries({ ...attributes, style }).filter(([, value]) => value !== undefined);
  const start = `<${name}${given.map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`).join('')}>`;
  return name === 'img' || name === 'hr' || name === 'col' ? start : `${start}${content}</${name}>`;
}
