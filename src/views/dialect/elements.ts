// Elements that have another tag in Odoo 18.
import type { Document } from '@xmldom/xmldom';
import { attribute, childNodes, children, type Element, setAttribute } from '../xml.js';

const CHATTER_FIELDS = ['message_follower_ids', 'activity_ids', 'message_ids'];

export function convertTree(element: Element): void {
  if (element.tagName === 'tree') retag(element, 'list');
}

export function convertChatter(element: Element): void {
  if (element.tagName !== 'div' || !attribute(element, 'class')?.split(/\s+/).includes('oe_chatter')) return;
  const chatter = retag(element, 'chatter');
  chatter.removeAttribute('class');
  chatter.removeAttribute('name');
  for (const child of children(chatter)) {
    if (child.tagName === 'field' && CHATTER_FIELDS.includes(attribute(child, 'name') ?? ''))
      chatter.removeChild(child);
  }
}

function retag(element: Element, tag: string): Element {
  const renamed = (element.ownerDocument as Document).createElement(tag);
  renamed.lineNumber = element.lineNumber;
  for (const { name, value, lineNumber } of element.attributes) setAttribute(renamed, name, value, lineNumber);
  for (const child of childNodes(element)) renamed.appendChild(child);
  const parent = element.parentNode;
  const next = element.nextSibling;
  // Not `replaceChild`: a document refuses it for its root.
  parent?.removeChild(element);
  parent?.insertBefore(renamed, next);
  return renamed;
}
