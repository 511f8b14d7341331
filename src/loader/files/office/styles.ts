// The styles of an OpenOffice text. Version 1 (.sxw) and OpenDocument (.odt) differ mostly in the names of elements.
import { attribute, children, descendants, type Element } from '../../../views/xml.js';

export type Properties = Readonly<Record<string, string | undefined>>;
export type Attributes = Record<string, string | number | undefined>;

const POINTS: Readonly<Record<string, number>> = {
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  in: 72,
  inch: 72,
  pt: 1,
  pc: 12,
  px: 0.75,
};
const ALIGNMENTS: Properties = { center: 'CENTER', end: 'RIGHT', right: 'RIGHT', justify: 'JUSTIFY' };

export function points(length: string | undefined): number | undefined {
  const [, number, unit = ''] = /^(-?[\d.]+)([a-z]+)$/.exec(length ?? '') ?? [];
  const value = Number(number) * (POINTS[unit] ?? Number.NaN);
  return Number.isFinite(value) ? Math.round(value * 10) / 10 : undefined;
}

/** What the `<style:*properties>` of a style or of a page layout say. */
export function ownProperties(style: Element): Properties {
  const holders = children(style).filter((child) => child.tagName.endsWith('properties'));
  return Object.fromEntries(
    holders.flatMap((holder) => Array.from(holder.attributes, ({ name, value }) => [name, value])),
  );
}

export class Styles {
  readonly #byName = new Map<string, Element>();

  /** A style of a later root replaces an earlier one of the same name. */
  constructor(roots: readonly Element[]) {
    for (const style of roots.flatMap(descendants)) {
      if (style.tagName !== 'style:style' && style.tagName !== 'style:default-style') continue;
      this.#byName.set(`${attribute(style, 'style:family')} ${attribute(style, 'style:name') ?? ''}`, style);
    }
  }

  /** With those of the style's parents. */
  properties(family: string, name: string | undefined, depth = 0): Properties {
    const style = this.#byName.get(`${family} ${name ?? ''}`);
    const parent = style && attribute(style, 'style:parent-style-name');
    const inherited = name && depth < 20 ? this.properties(family, parent, depth + 1) : {};
    const own = style ? ownProperties(style) : {};
    const [, percent] = /^([\d.]+)%$/.exec(own['fo:font-size'] ?? '') ?? [];
    const size = percent && `${((points(inherited['fo:font-size']) ?? 12) * Number(percent)) / 100}pt`;
    return { ...inherited, ...own, ...(size && { 'fo:font-size': size }) };
  }
}

/** The nearest of PDF's standard fonts. */
export function fontName(properties: Properties): string {
  const family = properties['style:font-name'] ?? properties['fo:font-family'] ?? 'Times';
  const bold = /bold|[6-9]00/.test(properties['fo:font-weight'] ?? '') ? 'Bold' : '';
  const isSlanted = /italic|oblique/.test(properties['fo:font-style'] ?? '');
  if (/times|roman|thorndale|georgia|garamond|(?<!sans.?)serif/i.test(family))
    return `Times-${bold + (isSlanted ? 'Italic' : '') || 'Roman'}`;
  const variant = bold + (isSlanted ? 'Oblique' : '');
  return `${/courier|mono|cumberland/i.test(family) ? 'Courier' : 'Helvetica'}${variant && `-${variant}`}`;
}

export function colorOf(value: string | undefined): string | undefined {
  return /#[\da-f]{6}/i.exec(value ?? '')?.[0];
}

export function isUnderlined(properties: Properties): boolean {
  return (properties['style:text-underline-style'] ?? properties['style:text-underline'] ?? 'none') !== 'none';
}

export function paragraphAttributes(properties: Properties): Attributes {
  const size = points(properties['fo:font-size']) ?? 12;
  const spacing = Number(/^([\d.]+)%$/.exec(properties['fo:line-height'] ?? '')?.[1] ?? 100) / 100;
  return {
    fontName: fontName(properties),
    fontSize: size,
    leading: points(properties['fo:line-height']) ?? Math.round(size * 12 * spacing) / 10,
    alignment: ALIGNMENTS[properties['fo:text-align'] ?? ''],
    leftIndent: points(properties['fo:margin-left']),
    rightIndent: points(properties['fo:margin-right']),
    firstLineIndent: points(properties['fo:text-indent']),
    spaceBefore: points(properties['fo:margin-top']),
    spaceAfter: points(properties['fo:margin-bottom']),
    textColor: colorOf(properties['fo:color']),
    backColor: colorOf(properties['fo:background-color']),
  };
}
