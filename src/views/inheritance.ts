import type { Document } from '@xmldom/xmldom';
import { suggestion } from '../orm/errors.js';
import { NESTING_LIMIT } from '../orm/values.js';
import { changeAttributes } from './inheritance-attributes.js';
import { locate } from './inheritance-locate.js';
import {
  attribute,
  childNodes,
  children,
  copyNode,
  copyTree,
  descendants,
  type Element,
  isElement,
  isText,
  lineOf,
  type Node,
  parentElement,
  XmlError,
} from './xml.js';

type Position = (target: Element, spec: Element, document: Document) => void;

/** Each `$0` can double a view, so a few lines could otherwise fill the memory. */
const ELEMENT_LIMIT = 50_000;

const POSITIONS = new Map<string, Position>([
  ['inside', (target, spec, document) => insert(spec, target, null, document)],
  ['before', (target, spec, document) => insert(spec, parentOf(target, spec), target, document)],
  ['after', (target, spec, document) => insert(spec, parentOf(target, spec), target.nextSibling, document)],
  ['replace', replace],
  ['attributes', changeAttributes],
]);

/**
 * A new tree: `base` as changed by one spec, or by each spec of a `<data>`. Neither argument is changed, and every
 * node keeps the line that it had. Throws an `XmlError` with the line of the spec at fault.
 */
export function applyInheritance(base: Element, specs: Element): Element {
  const document = copyTree(base).ownerDocument as Document;
  for (const spec of specsOf(specs)) applySpec(spec, document);
  return rootOf(document);
}

/** Like `applyInheritance`, but it changes `root`'s own document, and goes on after a spec that fails. */
export function extendInPlace(root: Element, specs: Element, onFault: (fault: XmlError) => void): Element {
  const document = root.ownerDocument as Document;
  for (const spec of specsOf(specs)) {
    try {
      applySpec(spec, document);
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      onFault(error);
    }
  }
  return rootOf(document);
}

function specsOf(specs: Element): Element[] {
  const queue = [specs];
  for (const spec of queue) {
    if (spec.tagName === 'data') for (const child of children(spec)) queue.push(child);
  }
  return queue.filter((spec) => spec.tagName !== 'data');
}

function rootOf(document: Document): Element {
  return document.firstChild as Element;
}

function applySpec(spec: Element, document: Document): void {
  const name = attribute(spec, 'position') ?? 'inside';
  const position = POSITIONS.get(name);
  if (!position) throw new XmlError(`The position "${name}" ${positionFault(name)}`, lineOf(spec));
  position(locate(rootOf(document), spec), spec, document);
}

function positionFault(name: string): string {
  if (name === 'move') return 'belongs directly inside a spec that says where to move to.';
  return `is unknown. ${suggestion(name, POSITIONS.keys()) ?? `Use one of: ${[...POSITIONS.keys()].join(', ')}.`}`;
}

function parentOf(target: Element, spec: Element): Element {
  const parent = parentElement(target);
  if (parent) return parent;
  throw new XmlError(
    `Nothing can stand beside <${target.tagName}>, the view's root. Use position="inside".`,
    lineOf(spec),
  );
}

/** Puts the content of the spec into `parent`, before `next`, and returns it. */
function insert(spec: Element, parent: Element, next: Node | null, document: Document): Node[] {
  // `next` may itself be among the nodes that move, so an empty text holds the place.
  const place = parent.insertBefore(document.createTextNode(''), next);
  const nodes = childNodes(spec).map((node) =>
    isMove(node) ? take(node as Element, parent, document) : copyNode(node, document),
  );
  const fragment = document.createDocumentFragment();
  for (const node of nodes) fragment.appendChild(node);
  parent.insertBefore(fragment, place);
  parent.removeChild(place);
  checkNesting(nodes, lineage(parent).length, spec);
  return nodes;
}

function checkNesting(nodes: Node[], depth: number, spec: Element): void {
  if (nodes.filter(isElement).every((element) => depth + height(element) <= NESTING_LIMIT)) return;
  throw new XmlError(`The view would be nested deeper than the limit of ${NESTING_LIMIT} levels.`, lineOf(spec));
}

function isMove(node: Node): boolean {
  return isElement(node) && attribute(node, 'position') === 'move';
}

function take(spec: Element, destination: Element, document: Document): Element {
  if (children(spec).length > 0) throw new XmlError('A spec with position="move" cannot have content.', lineOf(spec));
  const element = locate(rootOf(document), spec);
  if (lineage(destination).includes(element)) {
    throw new XmlError(`<${element.tagName}> cannot be moved into itself.`, lineOf(spec));
  }
  element.parentNode?.removeChild(element);
  return element;
}

/** The element and its ancestors. */
function lineage(element: Element): Element[] {
  const parent = parentElement(element);
  return parent ? [element, ...lineage(parent)] : [element];
}

function height(element: Element): number {
  return 1 + children(element).reduce((highest, child) => Math.max(highest, height(child)), 0);
}

function replace(target: Element, spec: Element, document: Document): void {
  const mode = attribute(spec, 'mode') ?? 'outer';
  if (mode === 'inner') replaceContent(target, spec, document);
  else if (mode === 'outer') replaceElement(target, withOriginal(spec, target, document), document);
  else throw new XmlError(`The mode of a replacement is "outer" or "inner", not "${mode}".`, lineOf(spec));
}

function replaceContent(target: Element, spec: Element, document: Document): void {
  const content = new Set(insert(spec, target, null, document));
  for (const node of childNodes(target)) {
    if (!content.has(node)) target.removeChild(node);
  }
}

function replaceElement(target: Element, spec: Element, document: Document): void {
  const parent = parentElement(target);
  if (!parent) {
    replaceRoot(target, spec, document);
    return;
  }
  if (!insert(spec, parent, target, document).includes(target)) parent.removeChild(target);
}

function replaceRoot(root: Element, spec: Element, document: Document): void {
  const [content, another] = children(spec);
  if (!content || another) throw new XmlError("The view's root must be replaced by exactly one element.", lineOf(spec));
  checkNesting([content], 0, spec);
  const copy = copyNode(content, document) as Element;
  const templateName = attribute(root, 't-name');
  if (templateName) copy.setAttribute('t-name', templateName);
  document.removeChild(root);
  document.appendChild(copy);
}

/** The spec with a copy of the target for each text `$0`. */
function withOriginal(spec: Element, target: Element, document: Document): Element {
  if (!spec.textContent?.includes('$0')) return spec;
  const copy = copyNode(spec, document) as Element;
  const marks = [copy, ...descendants(copy)]
    .flatMap(childNodes)
    .filter((node) => isText(node) && node.nodeValue?.trim() === '$0');
  if (descendants(rootOf(document)).length + marks.length * (descendants(target).length + 1) > ELEMENT_LIMIT) {
    throw new XmlError(`With $0, the view would be over the limit of ${ELEMENT_LIMIT} elements.`, lineOf(spec));
  }
  for (const mark of marks) mark.parentNode?.replaceChild(copyNode(target, document), mark);
  return copy;
}
