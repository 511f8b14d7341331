// Views as Odoo 10 to 20 spell them, turned into Odoo 18's spelling. A rule is one function and one line of the table.
import { convertAttrs, convertBooleans, convertHiddenColumn } from './dialect/conditions.js';
import { convertDecorations } from './dialect/decorations.js';
import { convertChatter, convertTree } from './dialect/elements.js';
import { renameAttributes, renameValues, retireAttributes } from './dialect/names.js';
import { type Subject, subjectsOf, type Warn } from './dialect/subject.js';
import { copyTree, descendants, type Element } from './xml.js';

/** In order: a column's own `invisible` is read before `attrs` adds a condition for its cells. */
const ATTRIBUTE_RULES: ((subject: Subject, warn: Warn) => void)[] = [
  convertBooleans,
  convertHiddenColumn,
  convertAttrs,
  convertDecorations,
  renameAttributes,
  renameValues,
  retireAttributes,
];

/** These run last, because the rules above tell an old list from a new one by its tag. */
const ELEMENT_RULES: ((element: Element) => void)[] = [convertTree, convertChatter];

/**
 * A copy of a view's arch or of its inheritance specs, with the same line numbers.
 * An arch that is already in Odoo 18's spelling stays as it is. `warn` hears of whatever loses its effect.
 */
export function modernizeArch(root: Element, warn: Warn): Element {
  const copy = copyTree(root);
  const elements = [copy, ...descendants(copy)];
  for (const subject of elements.flatMap(subjectsOf)) {
    for (const rule of ATTRIBUTE_RULES) rule(subject, warn);
  }
  for (const element of elements) {
    for (const rule of ELEMENT_RULES) rule(element);
  }
  return copy;
}
