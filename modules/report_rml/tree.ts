import { ValidationError } from 'inlay';
import { childNodes, isElement, isText, lineOf, parseXml, XmlError, type XmlNode } from '#internal';

export interface Tag {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (Tag | Text)[];
  line: number;
}

export interface Text {
  text: string;
  line: number;
}

export function isTag(node: Tag | Text): node is Tag {
  return 'name' in node;
}

function convert(node: XmlNode): (Tag | Text)[] {
  const line = lineOf(node);
  if (!isElement(node)) return isText(node) ? [{ text: node.nodeValue ?? '', line }] : [];
  const attributes = Object.fromEntries(Array.from(node.attributes, ({ name, value }) => [name, value]));
  return [{ name: node.tagName, attributes, children: childNodes(node).flatMap(convert), line }];
}

/** `path` names the file in an error. */
export function parseRml(source: string, path: string): Tag {
  try {
    const root = convert(parseXml(source))[0] as Tag;
    if (root.name === 'document' && tagsOf(root, 'story').length) return root;
    throw new XmlError('An RML report is a <document> with a <story> in it.', root.line);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new ValidationError(`${path}:${error.line}: ${error.message}`, { code: 'xml' });
  }
}

/** The children that are elements, or only those of some names. */
export function tagsOf(parent: Tag | undefined, ...names: string[]): Tag[] {
  return (parent?.children ?? []).filter(isTag).filter(({ name }) => !names.length || names.includes(name));
}

export function allTags(parent: Tag): Tag[] {
  return tagsOf(parent).flatMap((child) => [child, ...allTags(child)]);
}

export function textOf(node: Tag | Text): string {
  return isTag(node) ? node.children.map(textOf).join('') : node.text;
}
