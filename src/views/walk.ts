// Goes through an arch, knowing for each element which model its names belong to.
import { comodelOf, fieldOf, type Scope } from './scope.js';
import { VIEW_TYPES } from './types/index.js';
import { children, type Element } from './xml.js';

/** `false` leaves out what is inside the element. */
export type Visit = (element: Element, scope: Scope) => boolean;

export function isViewRoot(element: Element): boolean {
  return VIEW_TYPES.has(element.tagName);
}

export function walk(scope: Scope, visit: Visit, element: Element = scope.root): void {
  if (!visit(element, scope)) return;
  const model = comodelOf(fieldOf(element, scope));
  // The header of a list's group shows the record that it is grouped by.
  const inner = model && element.tagName === 'groupby' ? { ...scope, root: element, model, parent: scope } : scope;
  for (const child of children(element)) {
    if (model && isViewRoot(child)) walk({ root: child, model, type: child.tagName, parent: scope }, visit);
    else walk(inner, visit, child);
  }
}
