import { type Environment, str, truthy, type Values } from 'inlay';
import type { Dialect } from '#internal';
import { bodyFromJinja, lineFromJinja } from './templates/jinja.js';

const words = (text: string): string[] => text.split(' ');

function translateTracking(values: Values): void {
  if (truthy(values.track_visibility) && !/^(False|0)$/.test(str(values.track_visibility).trim()))
    values.tracking ??= 100;
  delete values.track_visibility;
}

function translateTemplate(values: Values): void {
  for (const name of words('subject email_from email_to email_cc partner_to reply_to lang scheduled_date')) {
    const text = values[name];
    if (typeof text === 'string') values[name] = lineFromJinja(text);
  }
  if (truthy(values.body_html)) values.body_html = bodyFromJinja(str(values.body_html));
  if (truthy(values.report_template)) values.report_template_ids = [[4, values.report_template ?? 0]];
  delete values.report_template;
}

function translateActivityType(values: Values, env: Environment): void {
  if (truthy(values.res_model_id))
    values.res_model = env.model('ir.model').browse(Number(values.res_model_id)).text('model');
  if (truthy(values.force_next)) values.chaining_type = 'trigger';
  delete values.res_model_id;
  delete values.force_next;
}

export const dialects: readonly Dialect[] = [
  { model: 'ir.model.fields', foreign: ['track_visibility'], translate: translateTracking },
  {
    model: 'ir.actions.server',
    translate: (values) => {
      if (values.state === 'email') Object.assign(values, { state: 'mail_post', mail_post_method: 'email' });
    },
  },
  {
    model: 'mail.template',
    retired: words(
      'mail_server_id user_signature report_name email_layout_xmlid ref_ir_act_window template_fs null_value copyvalue',
    ),
    foreign: ['report_template'],
    translate: translateTemplate,
  },
  {
    model: 'mail.activity.type',
    renamed: {
      days: 'delay_count',
      default_description: 'default_note',
      default_next_type_id: 'triggered_next_type_id',
      next_type_ids: 'suggested_next_type_ids',
    },
    foreign: ['res_model_id', 'force_next'],
    translate: translateActivityType,
  },
  { model: 'mail.message.subtype', retired: words('parent_id relation_field track_recipients') },
  { model: 'res.users', retired: words('notification_type odoobot_state') },
];
