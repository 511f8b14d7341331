import { DOMImplementation, type Document, type Element, type Node, XMLSerializer } from '@xmldom/xmldom';
import { scanXml, type XmlAttribute, type XmlHandler } from './xml-scanner.js';
import { XmlError } from './xml-text.js';

export type { Element, Node } from '@xmldom/xmldom';
export { XmlError };

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
/** A node takes hundreds of bytes in memory, and `<a/>` only four in a file. */
const NODE_LIMIT = 1_000_000;

/** The root element. Every node has its `lineNumber`. Throws an `XmlError` unless the text is well-formed. */
export function parseXml(text: string): Element {
  if (text.length > NODE_LIMIT * 2) scanXml(text, nodeCounter());
  const builder = new TreeBuilder();
  scanXml(text, builder);
  return builder.document.documentElement as Element;
}

/** Refuses a flood of nodes before any of them takes memory. */
function nodeCounter(): XmlHandler {
  let total = 0;
  const count = (nodes: number, line: number): void => {
    total += nodes;
    if (total > NODE_LIMIT)
      throw new XmlError(`The XML is over the limit of ${NODE_LIMIT} nodes. Split the file.`, line);
  };
  return {
    open: (_name, attributes, line) => count(1 + attributes.length, line),
    close: () => undefined,
    text: (_text, line) => count(1, line),
    comment: (_text, line) => count(1, line),
  };
}

/** Namespaces are left as plain attributes, so that `//svg` finds an `<svg xmlns="...">`. */
class TreeBuilder implements XmlHandler {
  readonly document: Document = emptyDocument();
  #parent: Node = this.document;

  open(name: string, attributes: readonly XmlAttribute[], line: number): void {
    const element = this.document.createElement(name);
    for (const given of attributes) setAttribute(element, given.name, given.value, given.line);
    this.#append(element, line);
    this.#parent = element;
  }

  close(): void {
    this.#parent = this.#parent.parentNode ?? this.document;
  }

  text(text: string, line: number): void {
    this.#append(this.document.createTextNode(text), line);
  }

  comment(text: string, line: number): void {
    // A row of dashes is common in comments, but other parsers refuse it once the view is sent on.
    this.#append(this.document.createComment(text.replace(/-(?=-|$)/g, '- ')), line);
  }

  #append(node: Node, line: number): void {
    node.lineNumber = line;
    this.#parent.appendChild(node);
  }
}

function emptyDocument(): Document {
  return new DOMImplementation().createDocument(null, '');
}

export function isElement(node: Node): node is Element {
  return node.nodeType === ELEMENT_NODE;
}

export function isText(node: Node): boolean {
  return node.nodeType === TEXT_NODE;
}

export function lineOf(node: Node): number {
  return node.lineNumber ?? 1;
}

/** The line on which the element's text starts, which is later than its own when the tag spans lines. */
export function textLine(element: Element): number {
  return lineOf(childNodes(element).find(isText) ?? element);
}

export function serialize(node: Node): string {
  return new XMLSerializer().serializeToString(node);
}

/** Elements, text and comments, as a list that stays the same while the tree is changed. */
export function childNodes(element: Element): Node[] {
  const found: Node[] = [];
  for (let node = element.firstChild; node; node = node.nextSibling) found.push(node);
  return found;
}

export function children(element: Element): Element[] {
  return childNodes(element).filter(isElement);
}

/** The elements below this one, in document order and without itself. */
export function descendants(element: Element): Element[] {
  const found: Element[] = [];
  const visit = (parent: Element): void => {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (!isElement(node)) continue;
      found.push(node);
      visit(node);
    }
  };
  visit(element);
  return found;
}

export function parentElement(node: Node): Element | undefined {
  return node.parentNode && isElement(node.parentNode) ? node.parentNode : undefined;
}

export function attribute(element: Element, name: string): string | undefined {
  return element.getAttributeNode(name)?.value;
}

/** A deep copy, with its line numbers, as the root of a document of its own. */
export function copyTree(element: Element): Element {
  const document = emptyDocument();
  const copy = copyNode(element, document);
  document.appendChild(copy);
  return copy as Element;
}

/** A deep copy for `document`, with its line numbers. Several times faster than `importNode`. */
export function copyNode(node: Node, document: Document): Node {
  const copy = isElement(node) ? copyElement(node, document) : copyLeaf(node, document);
  copy.lineNumber = node.lineNumber;
  return copy;
}

function copyLeaf(node: Node, document: Document): Node {
  return isText(node) ? document.createTextNode(node.nodeValue ?? '') : document.importNode(node, false);
}

function copyElement(element: Element, document: Document): Element {
  const copy = document.createElement(element.tagName);
  for (const { name, value, lineNumber } of element.attributes) setAttribute(copy, name, value, lineNumber);
  for (let child = element.firstChild; child; child = child.nextSibling) copy.appendChild(copyNode(child, document));
  return copy;
}

/** Sets an attribute, and the line that a fault in its value is reported on. */
export function setAttribute(element: Element, name: string, value: string, line: number | undefined): void {
  const node = (element.ownerDocument as Document).createAttribute(name);
  node.value = value;
  node.nodeValue = value;
  node.lineNumber = line;
  element.setAttributeNode(node);
}
