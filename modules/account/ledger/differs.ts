import type { Recordset, Value } from 'inlay';

/** Whether writing this value would change the record. A list of ids is compared as a set; commands always differ. */
export function differs(record: Recordset, name: string, value: Value | undefined): boolean {
  const field = record.model.field(name);
  const held = record.sudo().value(name);
  if (!field.many) return field.toCell(value ?? null, record.env) !== field.toCell(held, record.env);
  const ids = record.sudo().related(name).ids;
  return !Array.isArray(value) || value.length !== ids.length || value.some((id) => !ids.includes(id));
}
