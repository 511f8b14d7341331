import {
  type Domain,
  dayOf,
  defineModel,
  fields,
  hasAccess,
  Markup,
  type Recordset,
  str,
  ValidationError,
  type Value,
  type Values,
} from 'inlay';
import { anyOf } from '#internal';
import { paragraph } from '../html.js';
import { bookkeeping, derived } from '../records.js';
import { addFollowers } from '../thread/followers.js';
import { recordOf, titleOf } from './describe.js';
import { finish } from './finish.js';
import { typeDefaults } from './type.js';

export const STATES = [
  ['overdue', 'Overdue'],
  ['today', 'Today'],
  ['planned', 'Planned'],
] as const;

const COMPARISONS = { overdue: '<', today: '=', planned: '>' } as const;

function stateOf(activity: Recordset): string {
  const [deadline, now] = [activity.text('date_deadline'), dayOf(activity.env)];
  if (!activity.flag('active')) return 'done';
  return deadline === now ? 'today' : deadline < now ? 'overdue' : 'planned';
}

/** The states, of those given, that a condition selects. */
export function selectedStates<State extends Value>(all: readonly State[], operator: string, value: Value): State[] {
  return all.filter((state) => [value].flat().includes(state) !== /^(!=|not )/.test(operator));
}

function searchState({ env }: Recordset, operator: string, value: Value): Domain {
  const states = selectedStates(['overdue', 'today', 'planned', 'done'] as const, operator, value);
  return anyOf(
    states.map((state) =>
      state === 'done'
        ? [['active', '=', false]]
        : [
            ['active', '=', true],
            ['date_deadline', COMPARISONS[state], dayOf(env)],
          ],
    ),
  );
}

/** The user follows the record, and is told unless the activity is their own doing. */
function assign(activities: Recordset): void {
  const { env } = activities;
  for (const activity of activities.withEnv(bookkeeping(env))) {
    const [record, partner] = [recordOf(activity), activity.related('user_id.partner_id')];
    if (!record?.model.ancestors.has('mail.thread')) continue;
    addFollowers(record, partner.ids);
    const silent = env.context.mail_activity_quick_update || env.transaction.loading;
    if (silent || activity.related('user_id').id === env.uid || !partner.flag('email')) continue;
    const subject = `${activity.text('res_name')}: ${titleOf(activity) || 'an activity'} is assigned to you`;
    const body = `${paragraph(`${subject}. It is due on ${activity.text('date_deadline')}.`)}${activity.text('note')}`;
    record.call('message_notify', { subject, body: new Markup(body), partner_ids: partner.ids });
  }
}

/** The model may be given by its name. */
function withModelId(model: Recordset, { res_model: name, ...values }: Values): Values {
  if (!name || values.res_model_id) return values;
  return { ...values, res_model_id: model.env.model('ir.model').call('_get_id', { name }) };
}

function checkRecords(activities: Recordset): void {
  if (activities.filter((one) => !recordOf(one)).length)
    throw new ValidationError('An activity must be about a record that exists.', { field: 'res_id' });
}

function writeActivities(
  activities: Recordset,
  values: Values,
  next: (records: Recordset, values: Values) => void,
): void {
  const users = new Map(activities.sudo().map((one) => [one.id, one.related('user_id').id]));
  next(activities, withModelId(activities, values));
  if (['res_id', 'res_model', 'res_model_id'].some((name) => name in values)) activities.checkAccess('create');
  assign(activities.filter((one) => one.sudo().related('user_id').id !== users.get(one.id)));
}

function takeTypeDefaults(activity: Recordset): void {
  const type = activity.related('activity_type_id');
  for (const [name, value] of Object.entries(type.length ? typeDefaults(type) : {}))
    if (value) activity.set(name, value);
}

export const activity = defineModel({
  name: 'mail.activity',
  description: 'Activity',
  order: 'date_deadline, id',
  recName: 'summary',
  fields: {
    display_name: fields.char(
      derived(
        'display_name',
        ['summary', 'activity_type_id'],
        (one) => one.text('summary') || one.related('activity_type_id').text('name'),
      ),
    ),
    res_model_id: fields.many2one('ir.model', {
      string: 'Related Model',
      required: true,
      onDelete: 'cascade',
      default: ({ env }) => env.model('ir.model').call('_get_id', { name: str(env.context.default_res_model) }),
    }),
    res_model: fields.char({ string: 'Related Model Name', related: 'res_model_id.model', store: true, index: true }),
    res_id: fields.many2oneReference('res_model', { string: 'Related Record ID', index: true }),
    res_name: fields.char({
      string: 'Record',
      store: true,
      ...derived('res_name', ['res_model', 'res_id'], (one) => recordOf(one)?.text('display_name') ?? false),
    }),
    activity_type_id: fields.many2one('mail.activity.type', {
      onDelete: 'restrict',
      domain: "[('res_model', 'in', [False, res_model])]",
    }),
    activity_category: fields.selection([], { related: 'activity_type_id.category' }),
    activity_decoration: fields.selection([], { related: 'activity_type_id.decoration_type' }),
    icon: fields.char({ related: 'activity_type_id.icon' }),
    previous_activity_type_id: fields.many2one('mail.activity.type', { readonly: true }),
    summary: fields.char(),
    note: fields.html(),
    date_deadline: fields.date({ string: 'Due Date', required: true, index: true, default: ({ env }) => dayOf(env) }),
    date_done: fields.date({ string: 'Done On', readonly: true }),
    user_id: fields.many2one('res.users', {
      string: 'Assigned to',
      required: true,
      onDelete: 'cascade',
      default: ({ env }) => env.uid,
    }),
    automated: fields.boolean({ readonly: true, help: 'A script or an action scheduled it.' }),
    active: fields.boolean({ default: true }),
    state: fields.selection([...STATES, ['done', 'Done']], {
      ...derived('state', ['active', 'date_deadline'], stateOf),
      search: searchState,
    }),
    can_write: fields.boolean(derived('can_write', ['user_id'], (one) => hasAccess(one.sudo(false), 'write'))),
  },
  constraints: [{ fields: ['res_model_id', 'res_id'], check: checkRecords }],
  onchanges: [{ fields: ['activity_type_id'], run: takeTypeDefaults }],
  create: (model, list, next) => {
    const activities = next(
      model,
      list.map((values) => withModelId(model, values)),
    );
    assign(activities);
    return activities;
  },
  write: writeActivities,
  methods: {
    action_feedback: { params: ['feedback?', 'attachment_ids?'], run: finish },
    action_done: (activities) => activities.call('action_feedback'),
    action_cancel: (activities) => activities.unlink(),
    action_open_document: (one) => ({
      type: 'ir.actions.act_window',
      res_model: one.text('res_model'),
      res_id: one.number('res_id'),
      view_mode: 'form',
      views: [[false, 'form']],
    }),
  },
});
