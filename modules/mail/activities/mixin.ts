import {
  asIds,
  asList,
  type Domain,
  dayOf,
  defineModel,
  type Environment,
  type FieldOptions,
  fields,
  isUnset,
  type Recordset,
  str,
  truthy,
  type Value,
  ValueError,
  type Values,
} from 'inlay';
import { anyOf } from '#internal';
import { asHtml } from '../html.js';
import { bookkeeping, derived, recordsAbout } from '../records.js';
import { mayPost } from '../thread/post.js';
import { STATES, selectedStates } from './activity.js';
import { deadlineOf } from './type.js';

const groups = ['base.group_user'];

/** A field that shows one of the activity that is due first. A search looks at all of the record's activities. */
function ofNext(name: string, source: string, string: string): FieldOptions {
  return {
    string,
    groups,
    ...derived(name, [`activity_ids.${source}`, 'activity_ids.date_deadline'], (one) =>
      one.related('activity_ids').at(0).get(source),
    ),
    search: (_model, operator, value) =>
      operator === '=' && isUnset(value)
        ? ['!', [`activity_ids.${source}`, '!=', false]]
        : [[`activity_ids.${source}`, operator, value]],
  };
}

/** A record is in the state of its most pressing activity. */
function searchState({ env }: Recordset, operator: string, value: Value): Domain {
  const due = (comparison: string): Value => ['activity_ids.date_deadline', comparison, dayOf(env)];
  const domains = new Map<Value, Domain>([
    ['overdue', [due('<')]],
    ['today', [due('='), '!', due('<')]],
    ['planned', [due('>'), '!', due('<=')]],
    [false, [['activity_ids', '=', false]]],
  ]);
  return anyOf(selectedStates([...domains.keys()], operator, value).map((state) => domains.get(state) ?? []));
}

function firstAlert(record: Recordset): Recordset {
  const types = record.related('activity_ids.activity_type_id');
  const [danger, warning] = ['danger', 'warning'].map((kind) =>
    types.filter((type) => type.text('decoration_type') === kind),
  );
  return types.browse(danger?.ids[0] ?? warning?.ids[0]);
}

function typeOf(env: Environment, xmlid: Value | undefined, id: Value | undefined): Recordset {
  const types = env.model('mail.activity.type');
  const type = truthy(xmlid) ? env.ref(str(xmlid)) : types.browse(asIds(id, 'activity_type_id'));
  if (type.model !== types.model) throw new ValueError(`${xmlid} is not an activity type.`);
  return type.length ? type : (env.find('mail.mail_activity_data_todo') ?? types);
}

function checkMayPlan(records: Recordset): void {
  if (!records.env.su && !records.env.hasGroup('base.group_user'))
    records.env.model('mail.activity').checkAccess('create');
  records.filter((record) => !mayPost(record)).map((record) => record.checkAccess('write'));
}

function schedule(records: Recordset, { act_type_xmlid: xmlid, ...given }: Values): Recordset {
  const env = bookkeeping(records.env);
  if (env.context.mail_activity_automation_skip) return records.env.model('mail.activity');
  checkMayPlan(records);
  const type = typeOf(env, xmlid, given.activity_type_id);
  const values = {
    automated: true,
    ...given,
    activity_type_id: type.id,
    summary: given.summary || type.get('summary'),
    note: asHtml(given.note) || type.get('default_note'),
    date_deadline: given.date_deadline || deadlineOf(type),
    user_id: truthy(given.user_id) ? given.user_id : type.related('default_user_id').id || env.uid,
    res_model_id: env.model('ir.model').call('_get_id', { name: records.model.name }),
  };
  return env
    .model('mail.activity')
    .create(records.ids.map((id) => ({ ...values, res_id: id })))
    .withEnv(records.env);
}

/** The activities of these types that scripts and actions have scheduled on the records. */
function automated(records: Recordset, args: Values): Recordset {
  const { env } = records;
  const types = [args.act_type_xmlids || []].flat().flatMap((xmlid) => env.sudo().find(str(xmlid))?.ids ?? []);
  return env
    .model('mail.activity')
    .search([
      ['res_model', '=', records.model.name],
      ['res_id', 'in', records.ids],
      ['automated', '=', true],
      ['activity_type_id', 'in', types],
      ['user_id', '=?', args.user_id ?? false],
      ...asList(args.additional_domain, 'additional_domain'),
    ]);
}

function reschedule(records: Recordset, args: Values): Recordset {
  const activities = automated(records, args);
  activities.write({ date_deadline: args.date_deadline || undefined, user_id: args.new_user_id || undefined });
  return activities;
}

const activitiesOf = (records: Recordset): Recordset => recordsAbout(records, 'mail.activity', 'res_model');

export const activityMixin = defineModel({
  name: 'mail.activity.mixin',
  description: 'Record with Activities',
  abstract: true,
  mixins: ['mail.thread'],
  fields: {
    activity_ids: fields.one2many('mail.activity', 'res_id', {
      string: 'Activities',
      groups,
      context: { active_test: true },
    }),
    activity_state: fields.selection(STATES, {
      ...ofNext('activity_state', 'state', 'Activity State'),
      search: searchState,
    }),
    activity_user_id: fields.many2one('res.users', ofNext('activity_user_id', 'user_id', 'Responsible User')),
    activity_type_id: fields.many2one(
      'mail.activity.type',
      ofNext('activity_type_id', 'activity_type_id', 'Next Activity Type'),
    ),
    activity_type_icon: fields.char(ofNext('activity_type_icon', 'icon', 'Activity Type Icon')),
    activity_summary: fields.char(ofNext('activity_summary', 'summary', 'Next Activity Summary')),
    activity_date_deadline: fields.date(ofNext('activity_date_deadline', 'date_deadline', 'Next Activity Deadline')),
    my_activity_date_deadline: fields.date({
      string: 'My Activity Deadline',
      groups,
      ...derived('my_activity_date_deadline', ['activity_ids.date_deadline', 'activity_ids.user_id'], (one) =>
        one
          .related('activity_ids')
          .filter((mine) => mine.related('user_id').id === one.env.uid)
          .at(0)
          .get('date_deadline'),
      ),
      search: ({ env }, operator, value) => [
        [
          'activity_ids',
          'any',
          [
            ['user_id', '=', env.uid],
            ['date_deadline', operator, value],
          ],
        ],
      ],
    }),
    activity_exception_decoration: fields.selection(
      [
        ['warning', 'Alert'],
        ['danger', 'Error'],
      ],
      {
        ...derived('activity_exception_decoration', ['activity_ids.activity_type_id'], (one) =>
          firstAlert(one).get('decoration_type'),
        ),
        search: (_model, operator, value) => [['activity_ids.activity_decoration', operator, value]],
      },
    ),
    activity_exception_icon: fields.char(
      derived('activity_exception_icon', ['activity_ids.activity_type_id'], (one) => firstAlert(one).get('icon')),
    ),
  },
  write: (records, values, next) => {
    next(records, values);
    const active = records.model.activeField?.name;
    if (active && active in values && !truthy(values[active]))
      activitiesOf(records)
        .filter((one) => one.flag('active'))
        .unlink();
  },
  methods: {
    activity_schedule: { params: ['act_type_xmlid?', 'date_deadline?', 'summary?', 'note?', '**'], run: schedule },
    activity_search: { params: ['act_type_xmlids?', 'user_id?', 'additional_domain?'], run: automated },
    activity_reschedule: { params: ['act_type_xmlids', 'user_id?', 'date_deadline?', 'new_user_id?'], run: reschedule },
    activity_feedback: {
      params: ['act_type_xmlids', 'user_id?', 'feedback?', 'attachment_ids?'],
      run: (records, args) => automated(records, args).call('action_feedback', args) !== null,
    },
    activity_unlink: {
      params: ['act_type_xmlids', 'user_id?'],
      run: (records, args) => automated(records, args).call('unlink'),
    },
  },
});
