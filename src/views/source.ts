// A combined arch holds nodes of many views. Each node's line number also says which view it came from.
import { childNodes, type Element, isElement, lineOf, type Node } from './xml.js';

const LINES_PER_VIEW = 100_000_000;

export interface Source {
  /** 0 for a default view, which has no record. */
  viewId: number;
  /** Within that view's `arch`, from 1. */
  line: number;
}

export function markSource(root: Element, viewId: number): Element {
  const mark = (node: Node): void => {
    node.lineNumber = viewId * LINES_PER_VIEW + lineOf(node);
    if (!isElement(node)) return;
    for (const attribute of node.attributes) mark(attribute);
    for (const child of childNodes(node)) mark(child);
  };
  mark(root);
  return root;
}

/** Where a node of a combined arch was written. It also takes the node's line number. */
export function sourceOf(node: Node | number): Source {
  const marked = typeof node === 'number' ? node : lineOf(node);
  return { viewId: Math.floor(marked / LINES_PER_VIEW), line: marked % LINES_PER_VIEW };
}
