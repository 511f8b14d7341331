// Puts the terms of a combined arch into the user's language. Each term has the translation of the view that it came from.
import type { Document } from '@xmldom/xmldom';
import { readTranslations } from '../db/record-notes.js';
import type { Environment } from '../orm/environment.js';
import { sourceOf } from './source.js';
import {
  childNodes,
  copyNode,
  type Element,
  isElement,
  isText,
  type Node,
  parseXml,
  serialize,
  XmlError,
} from './xml.js';

const TRANSLATED_ATTRIBUTE =
  /^(string|help|sum|avg|confirm|(confirm|cancel|add|aria)-label|confirm-title|placeholder|alt|title|label|text|data-tooltip)$/;
const INLINE_TAG =
  /^(abbr|b|bdi|bdo|br|cite|code|del|dfn|em|font|i|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|time|u|var|wbr)$/;

function normalized(term: string): string {
  return term.trim().replace(/\s+/g, ' ');
}

function translationOf(env: Environment, node: Node, term: string): string | undefined {
  const { viewId } = sourceOf(node);
  const terms = env.memo(`view terms ${viewId} ${env.lang}`, () => {
    const stored = readTranslations(env.transaction.database, { model: 'ir.ui.view', field: 'arch' }, viewId, env.lang);
    return new Map([...stored].map(([source, value]) => [normalized(source), value]));
  });
  return (terms.size && term.trim() && terms.get(normalized(term))) || undefined;
}

/** Text, and the markup that a translator gets together with the text around it. */
function isInline(node: Node): boolean {
  if (!isElement(node)) return isText(node);
  const hasDirective = [...node.attributes].some(({ name }) => name.startsWith('t-'));
  return INLINE_TAG.test(node.tagName) && !hasDirective && childNodes(node).every(isInline);
}

function inlineRuns(element: Element): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of childNodes(element)) {
    if (isInline(node)) runs.at(-1)?.push(node);
    else runs.push([]);
  }
  return runs.filter((run) => run.length);
}

/** A translation is markup. One that is not well-formed, or that holds more than inline markup, is shown as text. */
function nodesOf(translation: string, document: Document): Node[] {
  try {
    const nodes = childNodes(parseXml(`<term>${translation}</term>`));
    if (nodes.every(isInline)) return nodes.map((node) => copyNode(node, document));
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
  }
  return [document.createTextNode(translation)];
}

/** Gives whether the nodes, taken as one term, have a translation. */
function translateRun(env: Environment, parent: Element, run: Node[]): boolean {
  const source = run.map(serialize).join('');
  const first = run.find((node) => isElement(node) || node.nodeValue?.trim());
  const plain = run.length === 1 && first?.nodeValue;
  const translation = first && (translationOf(env, first, source) ?? translationOf(env, first, plain || ''));
  if (!translation) return false;
  const spaced = source.replace(source.trim(), () => translation);
  for (const node of nodesOf(spaced, parent.ownerDocument as Document)) parent.insertBefore(node, first);
  for (const node of run) parent.removeChild(node);
  return true;
}

/** Changes the element in place. */
export function translateArch(env: Environment, element: Element): void {
  if (!env.translation || element.getAttribute('t-translation') === 'off') return;
  for (const attribute of element.attributes) {
    const translation = TRANSLATED_ATTRIBUTE.test(attribute.name) && translationOf(env, attribute, attribute.value);
    if (translation) element.setAttribute(attribute.name, translation);
  }
  const inner = childNodes(element).filter(isElement);
  for (const run of inlineRuns(element)) {
    if (translateRun(env, element, run) || run.length === 1) continue;
    for (const node of run.filter(isText)) translateRun(env, element, [node]);
  }
  for (const child of inner) if (child.parentNode === element) translateArch(env, child);
}
