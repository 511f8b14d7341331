import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model.js';

/** A heading such as `x_line_ids/x_product_id:id` as a path, in which `id` is an external id and `.id` a database id. */
export function splitHeading(heading: string): string[] {
  return heading
    .replace(/([^/])\.id$/, '$1/.id')
    .replace(/:id$/, '/id')
    .split('/');
}

/** The field that an imported column fills, or none if it holds ids. It refuses a heading that names nothing. */
export function columnField(model: Model, [name = '', ...rest]: readonly string[]): Field | undefined {
  if ((name === 'id' || name === '.id') && !rest.length) return undefined;
  const field = model.field(name);
  if (!rest.length) return field;
  if (!field.relational) throw new ValueError(`${field} is not a relation, so it has no column ${rest.join('/')}.`);
  const inner = columnField(field.comodel, rest);
  if (inner && !field.spec.relationField) {
    throw new ValueError(`A file can only name the records of ${field}, not fill their fields.`, {
      hint: `Use ${name} or ${name}/id.`,
    });
  }
  return inner;
}
