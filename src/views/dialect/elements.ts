// Elements that have another tag in Odoo 18.
import { attribute, children, type Element } from '../xml.js';

const CHATTER_FIELDS = ['message_follower_ids', 'activity_ids', 'message_ids'];

export function convertTree(element: Element): void {
  if (element.tagName === 'tree') retag(element, 'list');
}

export function convertChatter(element: Element): void {
  if (element.tagName !== 'div' || !attribute(element, 'class')?.split(/\s+/).includes('oe_chatter')) return;
  retag(element, 'chatter');
  element.removeAttribute('class');
  element.removeAttribute('name');
  for (const child of children(element)) {
    if (child.tagName === 'field' && CHATTER_FIELDS.includes(attribute(child, 'name') ?? ''))
      element.removeChild(child);
  }
}

/** The DOM has no way to rename, but xmldom keeps the name in plain properties. */
function retag(element: Element, tag: string): void {
  Object.assign(element, { tagName: tag, nodeName: tag, localName: tag });
}
