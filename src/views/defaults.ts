// The view that a model has when nobody has written one.
import { UserError } from '../orm/errors.js';
import { AUTOMATIC_NAMES } from '../orm/fields/automatic.js';
import type { Model } from '../orm/model.js';

export function defaultArch(model: Model, type: string): string {
  const name = `<field name="${model.nameField?.name ?? 'id'}"/>`;
  if (type === 'list' || type === 'search') return `<${type}>${name}</${type}>`;
  if (type === 'kanban') return `<kanban><templates><t t-name="card">${name}</t></templates></kanban>`;
  if (type !== 'form') throw new UserError(`The model ${model} has no ${type} view.`);
  const own = [...model.fields.keys()].filter((field) => !AUTOMATIC_NAMES.has(field) && field !== 'display_name');
  return `<form><sheet><group>${own.map((field) => `<field name="${field}"/>`).join('')}</group></sheet></form>`;
}
