// From the text that an action holds to the value that it writes.
import type { Recordset, Value, Values } from 'inlay';
import { checkScript, type Field, scriptOf } from '#internal';

export function checkEquations(holders: Recordset): void {
  for (const holder of holders) if (holder.text('evaluation_type') === 'equation') checkScript(holder, 'value', 'eval');
}

/** The action as it runs for one of its records alone. */
export function focus(action: Recordset, record: Recordset): Recordset {
  return action.withContext({ active_model: record.model.name, active_id: record.id, active_ids: record.ids });
}

/** Each record in turn. With none, as in a scheduled action, the empty set once. */
export function eachOrNone(records: Recordset): Recordset[] {
  return records.length ? [...records] : [records];
}

/** The value of the expression in `holder`, which is the action or one of its lines. */
export function evaluate(action: Recordset, holder: Recordset, record: Recordset): Value {
  const scope = (): Values => focus(action, record).call('_scope', { records: record }) as Values;
  return action.env.transaction.scripts.evaluate(scriptOf(holder, 'value', 'eval'), scope);
}

/** The fixed value in `holder`, as the field takes it. A record is given by its id. */
export function fixedValue(holder: Recordset, field: Field): Value {
  const text = holder.text('value');
  if (!field.relational) return field.fromText(text, holder.env);
  if (/^\s*\d+\s*$/.test(text)) return Number(text);
  if (text.trim()) throw field.refuse(text, `the id of a record of ${field.comodel}`);
  return holder.flag('resource_ref') && holder.related('resource_ref').id;
}

function lineValue(action: Recordset, line: Recordset, record: Recordset): [string, Value] {
  const column = line.related('col1');
  const field = action.env.registry.model(column.text('model')).field(column.text('name'));
  if (line.text('evaluation_type') === 'equation') return [field.name, evaluate(action, line, record)];
  const value = fixedValue(line, field);
  return [field.name, field.many && value ? [[4, value]] : value];
}

/** What the lines of an action give to the fields of a record. */
export function lineValues(action: Recordset, record: Recordset): Values {
  const lines = action.sudo().related('fields_lines');
  return Object.fromEntries(lines.map((line) => lineValue(action, line, record)));
}
