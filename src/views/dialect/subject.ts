import type { Document } from '@xmldom/xmldom';
import { splitTopLevel } from '../python-source.js';
import { attribute, children, type Element, lineOf, parentElement, setAttribute } from '../xml.js';

export type Warn = (message: string, line: number) => void;

/**
 * The attributes of a view's element: its own, or those that a `position="attributes"` spec gives it.
 * Rules work on this, so each serves plain views and extensions alike.
 */
export interface Subject {
  tag: string;
  /** As far as an inheritance spec tells. */
  parentTag: string | undefined;
  /** Whether these are changes to an element elsewhere, where an empty value removes the attribute. */
  isChange: boolean;
  get(name: string): string | undefined;
  set(name: string, value: string, line: number): void;
  remove(name: string): void;
  line(name: string): number;
}

export function subjectsOf(element: Element): Subject[] {
  if (element.tagName === 'attribute') return [];
  const own = element.tagName === 'xpath' ? [] : [ownAttributes(element)];
  return attribute(element, 'position') === 'attributes' ? [...own, changedAttributes(element)] : own;
}

/** The tags of the element that is meant, and of its parent. */
function placeOf(element: Element): [tag: string, parentTag: string | undefined] {
  if (element.tagName !== 'xpath') return [element.tagName, containerTag(parentElement(element))];
  const steps = splitTopLevel(attribute(element, 'expr') ?? '', '/').filter(Boolean);
  const tags = steps.map((step) => /^[\w-]*/.exec(step)?.[0]);
  return [tags.at(-1) ?? '', tags.at(-2)];
}

/** The tag of the element that the children of this one end up in. */
function containerTag(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  const position = attribute(element, 'position') ?? 'inside';
  if (position === 'inside') return element.tagName === 'xpath' ? placeOf(element)[0] : element.tagName;
  return element.tagName === 'xpath' ? placeOf(element)[1] : undefined;
}

function ownAttributes(element: Element): Subject {
  const [tag, parentTag] = placeOf(element);
  return {
    tag,
    parentTag,
    isChange: false,
    get: (name) => attribute(element, name),
    set: (name, value, line) => setAttribute(element, name, value, line),
    remove: (name) => element.removeAttribute(name),
    line: (name) => lineOf(element.getAttributeNode(name) ?? element),
  };
}

function changedAttributes(spec: Element): Subject {
  const [tag, parentTag] = placeOf(spec);
  const document = spec.ownerDocument as Document;
  const isPlain = (change: Element): boolean => !change.hasAttribute('add') && !change.hasAttribute('remove');
  const changes = (name: string): Element[] =>
    children(spec).filter(
      (change) => change.tagName === 'attribute' && attribute(change, 'name') === name && isPlain(change),
    );
  const add = (name: string, line: number): Element => {
    const change = document.createElement('attribute');
    change.lineNumber = line;
    setAttribute(change, 'name', name, line);
    spec.appendChild(change);
    return change;
  };
  return {
    tag,
    parentTag,
    isChange: true,
    get: (name) => changes(name).at(-1)?.textContent ?? undefined,
    set: (name, value, line) => {
      const change = changes(name).at(-1) ?? add(name, line);
      change.textContent = value;
    },
    remove: (name) => {
      for (const change of changes(name)) spec.removeChild(change);
    },
    line: (name) => lineOf(changes(name).at(-1) ?? spec),
  };
}
