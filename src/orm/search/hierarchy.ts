import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Recordset } from '../recordset.js';
import type { Value } from '../values.js';
import { operands } from './operators.js';

/** The ids that `child_of` or `parent_of` selects in a model. The value gives ids or names. */
export function hierarchyIds(empty: Recordset, operator: string, value: Value, named?: Field): number[] {
  const parent = named ?? empty.model.parentField;
  if (!parent) {
    const hint = 'It needs a many2one to itself named parent_id or x_parent_id.';
    throw new ValueError(`${operator} cannot be used on ${empty.model}, which has no parent field.`, { hint });
  }
  const everything = empty.sudo().withContext({ active_test: false });
  const start = operands(value).flatMap((item) => {
    if (typeof item === 'string') return empty.search([['display_name', 'ilike', item]]).ids;
    return typeof item === 'number' && item > 0 ? [item] : [];
  });
  const found = new Set(start);
  for (let level = start; level.length; ) {
    const next =
      operator === 'child_of'
        ? everything.search([[parent.name, 'in', level]], { order: 'id' })
        : everything.browse(level).exists().related(parent.name);
    level = next.ids.filter((id) => !found.has(id));
    for (const id of level) found.add(id);
  }
  return [...found];
}
