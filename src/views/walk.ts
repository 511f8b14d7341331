// Goes through an arch, knowing for each element which model its names belong to.
import type { Field } from '../orm/fields/field.js';
import type { Model } from '../orm/model.js';
import { VIEW_TYPES } from './types/index.js';
import { attribute, children, type Element } from './xml.js';

/** A view, or one that is embedded in a field of another. */
export interface Scope {
  root: Element;
  model: Model;
  /** The name of its type. */
  type: string;
  parent?: Scope;
}

/** `false` leaves out what is inside the element. */
export type Visit = (element: Element, scope: Scope) => boolean;

export function fieldOf(element: Element, scope: Scope): Field | undefined {
  const namesField = element.tagName === 'field' || (element.tagName === 'groupby' && element !== scope.root);
  return namesField ? scope.model.fields.get(attribute(element, 'name') ?? '') : undefined;
}

/** The model of a relational field, unless it does not exist. */
export function comodelOf(field: Field | undefined): Model | undefined {
  return field?.relational ? field.model.registry.models.get(field.spec.relation ?? '') : undefined;
}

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
