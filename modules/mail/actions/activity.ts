import { asRecords, dayOf, defineModel, fields, type Recordset, ValidationError, type Values } from 'inlay';
import { suggestion } from '#internal';
import { after, UNITS } from '../activities/days.js';
import { checkModelHas, kindConstraint } from './checks.js';

const USER_TYPES = [
  ['specific', 'A given user'],
  ['generic', 'The user named on the record'],
] as const;

function userFor(action: Recordset, record: Recordset): number {
  const generic = action.text('activity_user_type') === 'generic';
  return (generic ? record.related(action.text('activity_user_field_name')) : action.related('activity_user_id')).at(0)
    .id;
}

function runActivity(action: Recordset, args: Values): void {
  const own = action.sudo();
  const count = own.number('activity_date_deadline_range');
  const values = {
    activity_type_id: own.related('activity_type_id').id,
    summary: own.get('activity_summary'),
    note: own.value('activity_note'),
    date_deadline: count > 0 && after(dayOf(own.env), count, own.text('activity_date_deadline_range_type')),
  };
  for (const record of asRecords(args.records, 'records'))
    record.call('activity_schedule', { ...values, user_id: userFor(own, record) });
}

function checkActivity(action: Recordset): void {
  checkModelHas(action, 'mail.activity.mixin');
  if (action.text('activity_user_type') !== 'generic') return;
  const model = action.env.registry.model(action.text('model_name'));
  const path = action.text('activity_user_field_name');
  const known = model.fields.has(path.split('.')[0] ?? '');
  if (known && model.path(path).at(-1)?.spec.relation === 'res.users') return;
  throw new ValidationError(`"${path}" is not a field of ${model} that holds a user.`, {
    field: 'activity_user_field_name',
    hint: suggestion(path, model.fields.keys()),
  });
}

export const activityKind = defineModel({
  name: 'ir.actions.server',
  fields: {
    state: fields.selectionAdd([['next_activity', 'Schedule Activity']]),
    activity_type_id: fields.many2one('mail.activity.type', { onDelete: 'restrict' }),
    activity_summary: fields.char({ string: 'Summary' }),
    activity_note: fields.html({ string: 'Note' }),
    activity_date_deadline_range: fields.integer({ string: 'Due In' }),
    activity_date_deadline_range_type: fields.selection(UNITS, { string: 'Unit', default: 'days' }),
    activity_user_type: fields.selection(USER_TYPES, { string: 'Assign To', default: 'specific' }),
    activity_user_id: fields.many2one('res.users', { string: 'User' }),
    activity_user_field_name: fields.char({ string: 'User Field', default: 'user_id' }),
  },
  constraints: [kindConstraint(['next_activity'], ['activity_user_type', 'activity_user_field_name'], checkActivity)],
  methods: { _run_next_activity: { params: ['records'], only: 'typescript', run: runActivity } },
});
