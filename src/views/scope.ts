import type { Field } from '../orm/fields/field.js';
import type { Model } from '../orm/model.js';
import { attribute, type Element } from './xml.js';

/** A view, or one that is embedded in a field of another: what the names in its elements belong to. */
export interface Scope {
  root: Element;
  model: Model;
  /** The name of its type. */
  type: string;
  parent?: Scope;
}

export function fieldOf(element: Element, scope: Scope): Field | undefined {
  const namesField = element.tagName === 'field' || (element.tagName === 'groupby' && element !== scope.root);
  return namesField ? scope.model.fields.get(attribute(element, 'name') ?? '') : undefined;
}

/** The model of a relational field, unless it does not exist. */
export function comodelOf(field: Field | undefined): Model | undefined {
  return field?.relational ? field.model.registry.models.get(field.spec.relation ?? '') : undefined;
}
