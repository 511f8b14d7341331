// Which fields of a record are written down: those that a file can set, and that say more than the default would.
import { AUTOMATIC_NAMES } from '../../orm/fields/automatic.js';
import type { Field } from '../../orm/fields/field.js';
import type { Recordset } from '../../orm/recordset.js';
import { isRecords, str, truthy, type Value } from '../../orm/values.js';
import type { Outline } from '../check/outline.js';
import type { Collection, Item } from './collection.js';
import { linesStayAsWritten, ownDelegates } from './gather.js';

/** Secrets, and what follows from other fields. */
const NEVER = new Set(
  `ir.model.state ir.model.fields.state ir.model.fields.model ir.model.fields.complete_name ir.model.fields.selection
   res.users.password res.users.new_password ir.mail_server.smtp_pass base.automation.webhook_uuid`.split(/\s+/),
);

/** What use changes, and parameters, where an operator puts keys. Only a module's own word on these is kept. */
const RUNNING =
  /^(ir\.cron\.(nextcall|lastcall|failure_count|first_failure_date)|ir\.sequence\.number_next(_actual)?|base\.automation\.last_run|ir\.config_parameter\.value)$/;

/** What `create` gives a field that is left out, where that is not the field's default. */
const IMPLIED: Record<string, (record: Recordset) => Value> = {
  'ir.model.fields.copied': (field) =>
    !(field.get('related') || field.get('compute') || field.get('ttype') === 'one2many'),
  'ir.model.fields.field_description': () => false,
  'ir.actions.server.usage': (action) =>
    action.model.fields.has('base_automation_id') && action.related('base_automation_id').length
      ? 'base_automation'
      : 'ir_actions_server',
  'ir.ui.view.mode': (view) => (view.related('inherit_id').length ? 'extension' : 'primary'),
  'ir.ui.view.type': (view) => view.get('type') !== 'qweb' && view.get('type'),
};

export function isRunning(field: Field): boolean {
  return RUNNING.test(String(field));
}

function isSettable(field: Field): boolean {
  const { spec, model } = field;
  if (spec.inherited) return isSettable(field.relatedPath.at(-1) as Field);
  // A group's lists are the other ends of those of menus, views and rules.
  if (model.name === 'res.groups' && field.many) return ['implied_ids', 'users'].includes(field.name);
  return field.store && (spec.manual ? !field.computed : !field.readonly && !spec.related) && !isRunning(field);
}

function saysMore(record: Recordset, field: Field, fallback: Value | undefined): boolean {
  const value = record.value(field.name);
  const implied = IMPLIED[String(field)];
  if (implied) return value !== implied(record);
  if (!truthy(value)) return truthy(fallback);
  // The default of a custom field is a record too, and one that is a function may depend on the user or the day.
  const isChoice = field.spec.required && !['type', 'usage'].includes(field.name);
  const isFixed = !field.spec.manual && !isChoice && !isRecords(value) && !field.kind?.startsWith('date');
  return !isFixed || str(value) !== str(fallback);
}

/** The order in which custom fields were made differs from server to server. */
function inOrder(fields: Field[]): Field[] {
  const key = ({ name }: Field): string => (name === 'x_name' ? '' : name);
  const custom = fields.filter(({ spec }) => spec.manual).sort((first, second) => (key(first) < key(second) ? -1 : 1));
  return [...fields.filter(({ spec }) => !spec.manual), ...custom];
}

export function fieldsToWrite(collection: Collection, item: Item, outline: Outline | undefined): Field[] {
  const { record, shipped } = item;
  const made = ownDelegates(item).map((delegate) => record.model.delegates.get(delegate.model.name));
  const fields = inOrder([...record.model.fields.values()]).filter((field) => {
    const { name, spec } = field;
    if (spec.relationField) return linesStayAsWritten(outline, item, field);
    if (AUTOMATIC_NAMES.has(name) || NEVER.has(String(field)) || made.includes(name)) return false;
    if (shipped.has(name)) return true;
    return (
      collection.owns(item) && isSettable(field) && (!spec.inherited || made.includes(spec.related?.split('.')[0]))
    );
  });
  if (!collection.owns(item)) return fields;
  const defaults = record.model.operations.defaults(
    record.browse(),
    fields.map(({ name }) => name),
  );
  return fields.filter((field) => saysMore(record, field, defaults[field.name]));
}
