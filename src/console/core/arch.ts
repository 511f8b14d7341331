// A view's XML as plain data.

export type Attributes = Record<string, string | undefined>;

export interface Arch {
  tag: string;
  attrs: Attributes;
  children: (Arch | string)[];
}

function archOf(element: Element): Arch {
  const children = [...element.childNodes].flatMap((node): (Arch | string)[] => {
    if (node instanceof Element) return [archOf(node)];
    return node instanceof Text ? [node.data] : [];
  });
  const attrs = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
  return { tag: element.tagName, attrs, children };
}

export function parseArch(xml: string): Arch {
  return archOf(new DOMParser().parseFromString(xml, 'text/xml').documentElement);
}

/** The child elements, or those with one tag. */
export function elements(arch: Arch | undefined, tag?: string): Arch[] {
  const all = arch?.children.filter((child) => typeof child !== 'string') ?? [];
  return tag ? all.filter((child) => child.tag === tag) : all;
}

export function isChatter(arch: Arch): boolean {
  return arch.tag === 'chatter' || hasClass(arch, 'oe_chatter');
}

/** Every element below, in order, without what is inside those that read their own records. */
export function descendants(arch: Arch): Arch[] {
  return elements(arch).flatMap((child) =>
    /^(field|groupby)$/.test(child.tag) || isChatter(child) ? [child] : [child, ...descendants(child)],
  );
}

export function textOf(arch: Arch): string {
  return arch.children
    .map((child) => (typeof child === 'string' ? child : textOf(child)))
    .join('')
    .trim();
}

export function hasClass(arch: Arch, name: string): boolean {
  return arch.attrs.class?.split(/\s+/).includes(name) ?? false;
}

/** An attribute that is a plain switch, such as `create="0"`. */
export function flag(text: string | undefined, otherwise = false): boolean {
  return text ? !/^(0|false)$/i.test(text.trim()) : otherwise;
}
