// Up to Odoo 16 a rule was itself one server action, and up to Odoo 10 it listed its actions under other names.
import { asIds, type Environment, str, truthy, type Values } from 'inlay';
import type { Dialect, SaveImplied } from '#internal';

const words = (text: string): string[] => text.split(/\s+/);

/** The fields of a server action that an older rule carries. */
const ACTION_FIELDS = words(`state code script_language child_ids crud_model_id link_field_id fields_lines groups_id
  template_id mail_post_method mail_post_autofollow partner_ids activity_type_id activity_summary activity_note
  activity_date_deadline_range activity_date_deadline_range_type activity_user_type activity_user_id activity_user_field_name
  update_path evaluation_type value webhook_url webhook_field_ids`);

function take(values: Values, names: readonly string[]): Values {
  const taken = Object.fromEntries(names.filter((name) => name in values).map((name) => [name, values[name]]));
  for (const name of names) delete values[name];
  return taken;
}

function translateAction(values: Values, env: Environment, save: SaveImplied): void {
  const actions = env.model('ir.actions.server');
  const own = take(values, ACTION_FIELDS);
  const named = actions.browse(asIds(take(values, ['action_server_id']).action_server_id, 'action_server_id'));
  if (!named.length && !Object.keys(own).length) return;
  const shared = { name: values.name, model_id: values.model_id, usage: 'base_automation' };
  named.write(own);
  const action = named.length ? named : save('ir.actions.server', { ...shared, ...own });
  values.name ||= action.text('name');
  values.model_id ||= action.related('model_id').id;
  values.action_server_ids = [...[values.action_server_ids || []].flat(), [4, action.id]];
}

/** The fields were once a text of names with commas between. */
function translateFormFields(values: Values, env: Environment): void {
  const { on_change_fields: text } = take(values, ['on_change_fields']);
  if (!truthy(text)) return;
  const domain = [
    ['model_id', '=', values.model_id ?? false],
    ['name', 'in', str(text).split(/[\s,]+/)],
  ];
  values.on_change_field_ids = [[6, 0, env.model('ir.model.fields').search(domain).ids]];
}

/** Odoo 19 gives the delay without a sign. */
function translateDelay(values: Values): void {
  const { trg_date_range_mode: mode } = take(values, ['trg_date_range_mode']);
  if (mode === 'before') values.trg_date_range = -Math.abs(Number(str(values.trg_date_range ?? 0)));
}

export const dialects: readonly Dialect[] = [
  {
    model: 'base.automation',
    renamed: { kind: 'trigger', server_action_ids: 'action_server_ids' },
    retired: words(`trg_date_calendar_id trg_date_resource_field_id least_delay_msg act_user_id act_followers filter_id
      filter_pre_id type usage binding_model_id binding_type binding_view_types help website_published website_path`),
    foreign: [...ACTION_FIELDS, 'action_server_id', 'on_change_fields', 'trg_date_range_mode'],
    translate: (values, env, save) => {
      translateAction(values, env, save);
      translateFormFields(values, env);
      translateDelay(values);
    },
  },
];
