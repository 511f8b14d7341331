// How values are written into a page.
import type { Value } from '../../object.js';
import { decode, PyBytes, PyDict, PyMarkup, PyTuple, pyError, repr, str, truthy } from '../../python/index.js';
import { escapeText, textOf } from '../../python/markup.js';

const ATTRIBUTE_NAME = /^[^\s"'<>/=\p{Cc}]+$/u;
const ADDRESSES = /^(?:href|src|action|formaction|xlink:href)$/i;
const GOING_BACK = /^javascript: ?(?:window\.)?history\.back\(\);?$/;

export function plainText(value: Value): string {
  if (value === null || value === false) return '';
  return value instanceof PyBytes ? decode(value) : str(value);
}

export function escaped(value: Value): string {
  return value instanceof PyMarkup ? value.text : escapeText(plainText(value));
}

/** A dict, one pair or a list of pairs. */
function pairsOf(group: Value): PyDict {
  const pairs = new PyDict();
  const items = group instanceof PyTuple ? group.items : group;
  const isOnePair = Array.isArray(items) && textOf(items[0] ?? null) !== undefined;
  if (truthy(group)) pairs.update(isOnePair ? [group] : group);
  return pairs;
}

/** Browsers skip blanks and control characters when they read a scheme. */
function runsScript(name: string, text: string): boolean {
  return ADDRESSES.test(name) && /^javascript:/i.test(text.replace(/[\s\p{Cc}]/gu, '')) && !GOING_BACK.test(text);
}

/** The first group holds what the template spells out, and later ones override it. */
export function attributesText(groups: Value[]): string {
  const written = new Map<string, string | undefined>();
  for (const [index, group] of groups.entries()) {
    for (const [key, value] of pairsOf(group).entries()) {
      const name = str(key);
      if (!ATTRIBUTE_NAME.test(name)) throw pyError('ValueError', `${repr(key)} cannot be the name of an attribute`);
      const text = truthy(value) || textOf(value) !== undefined ? plainText(value) : undefined;
      written.set(name, index > 0 && text && runsScript(name, text) ? '' : text);
    }
  }
  return [...written].map(([name, text]) => (text === undefined ? '' : ` ${name}="${escapeText(text)}"`)).join('');
}
