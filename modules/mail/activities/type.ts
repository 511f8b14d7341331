import { dayOf, defineModel, fields, type Recordset, str, type Values } from 'inlay';
import { after, UNITS } from './days.js';

const ORIGINS = [
  ['current_date', 'after the previous one is done'],
  ['previous_activity', 'after the previous deadline'],
] as const;

const CHAINING = [
  ['suggest', 'Suggest the next activity'],
  ['trigger', 'Schedule the next activity'],
] as const;

const DECORATIONS = [
  ['warning', 'Alert'],
  ['danger', 'Error'],
] as const;

const CATEGORIES = [
  ['default', 'None'],
  ['upload_file', 'Upload a document'],
  ['phonecall', 'Phone call'],
  ['meeting', 'Meeting'],
] as const;

/** When an activity of this type is due. `previous` is the deadline of the one that it follows. */
export function deadlineOf(type: Recordset, previous?: string): string {
  const start = (type.text('delay_from') === 'previous_activity' && previous) || dayOf(type.env);
  return after(start, type.number('delay_count'), type.text('delay_unit'));
}

export function typeDefaults(type: Recordset): Values {
  const user = type.related('default_user_id').id;
  return {
    summary: type.get('summary'),
    note: type.get('default_note'),
    date_deadline: deadlineOf(type),
    ...(user && { user_id: user }),
  };
}

export const activityType = defineModel({
  name: 'mail.activity.type',
  description: 'Activity Type',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    summary: fields.char({ string: 'Default Summary', translate: true }),
    default_note: fields.html({ translate: true }),
    default_user_id: fields.many2one('res.users'),
    sequence: fields.integer({ default: 10 }),
    active: fields.boolean({ default: true }),
    res_model: fields.char({ string: 'Model', help: 'Empty for every model.' }),
    icon: fields.char({ help: 'A Font Awesome name, such as fa-phone.' }),
    decoration_type: fields.selection(DECORATIONS),
    category: fields.selection(CATEGORIES, { default: 'default' }),
    delay_count: fields.integer({ string: 'Due In' }),
    delay_unit: fields.selection(UNITS, { default: 'days', required: true }),
    delay_from: fields.selection(ORIGINS, { default: 'previous_activity', required: true }),
    chaining_type: fields.selection(CHAINING, { string: 'When Done', default: 'suggest', required: true }),
    triggered_next_type_id: fields.many2one('mail.activity.type', { string: 'Next Activity' }),
    suggested_next_type_ids: fields.many2many('mail.activity.type', {
      string: 'Suggested Next',
      relationTable: 'mail_activity_rel',
      column1: 'activity_id',
      column2: 'recommended_id',
    }),
    mail_template_ids: fields.many2many('mail.template', { string: 'Mail Templates' }),
    keep_done: fields.boolean({ help: 'A finished activity is archived, not deleted.' }),
  },
  create: (model, list, next) =>
    next(
      model,
      list.map((values) => ({ ...(values.triggered_next_type_id && { chaining_type: 'trigger' }), ...values })),
    ),
  methods: {
    _get_date_deadline: (type) => {
      const previous = type.env.context.activity_previous_deadline;
      return deadlineOf(type, previous ? str(previous) : undefined);
    },
  },
});
