import {
  asList,
  asNumber,
  defineModel,
  fields,
  isList,
  isUnset,
  type Recordset,
  truthy,
  ValidationError,
  type Values,
} from 'inlay';

const INTERVALS = [
  ['minutes', 'Minutes'],
  ['hours', 'Hours'],
  ['days', 'Days'],
  ['weeks', 'Weeks'],
  ['months', 'Months'],
] as const;

/** In `transaction.state`: what the running action has said of its progress. */
export const PROGRESS = 'base.cron progress';

export interface Progress {
  /** It did some work and has more. */
  again: boolean;
  deactivate: boolean;
}

/** Runs the action as its user, with no records. */
export function runAction(cron: Recordset): void {
  const own = cron.sudo();
  const user = own.related('user_id');
  const context = {
    lang: user.text('lang') || 'en_US',
    tz: user.get('tz'),
    lastcall: own.value('lastcall'),
    cron_id: own.id,
  };
  const env = own.env.replaceContext(context).withUser(user.id);
  own.related('ir_actions_server_id').withEnv(env).call('run');
}

function runByHand(crons: Recordset): boolean {
  crons.checkAccess('write');
  for (const cron of crons) {
    runAction(cron);
    cron.write({ lastcall: cron.env.transaction.now });
  }
  return true;
}

function trigger(cron: Recordset, { at }: Values): void {
  const { transaction } = cron.env;
  const times = isList(at) ? asList(at, 'at') : [isUnset(at) ? transaction.now : at];
  const triggers = cron.env.sudo().model('ir.cron.trigger');
  if (cron.ensureOne().sudo().flag('active'))
    triggers.create(times.map((time) => ({ cron_id: cron.id, call_at: time })));
  transaction.wakesJobs = true;
}

function noteProgress({ env }: Recordset, { done = 0, remaining, deactivate }: Values): void {
  const again = asNumber(done, 'done') > 0 && truthy(remaining);
  env.transaction.state.set(PROGRESS, { again, deactivate: truthy(deactivate) } satisfies Progress);
}

function checkIntervals(crons: Recordset): void {
  if (crons.filter((cron) => cron.number('interval_number') < 1).length)
    throw new ValidationError('The interval of a scheduled action must be at least 1.', { field: 'interval_number' });
}

export const irCron = defineModel({
  name: 'ir.cron',
  description: 'Scheduled Action',
  order: 'cron_name, id',
  delegates: { 'ir.actions.server': 'ir_actions_server_id' },
  fields: {
    ir_actions_server_id: fields.many2one('ir.actions.server', {
      string: 'Server Action',
      required: true,
      onDelete: 'cascade',
    }),
    cron_name: fields.char({ string: 'Name', related: 'ir_actions_server_id.name', store: true }),
    user_id: fields.many2one('res.users', { string: 'Runs As', required: true, default: ({ env }) => env.uid }),
    active: fields.boolean({ default: true }),
    interval_number: fields.integer({ string: 'Every', default: 1, required: true }),
    interval_type: fields.selection(INTERVALS, { string: 'Interval Unit', default: 'months', required: true }),
    nextcall: fields.datetime({ string: 'Next Run', required: true, default: ({ env }) => env.transaction.now }),
    lastcall: fields.datetime({ string: 'Last Successful Run', copy: false }),
    priority: fields.integer({ default: 5, help: 'Of those that are due at the same time, the lowest runs first.' }),
    runs_left: fields.integer({ help: 'It is switched off after this many successful runs. 0 is no limit.' }),
    failure_count: fields.integer({ string: 'Failures in a Row', readonly: true, copy: false }),
    first_failure_date: fields.datetime({ string: 'Failing Since', readonly: true, copy: false }),
    last_error: fields.text({ readonly: true, copy: false }),
    running_since: fields.datetime({ readonly: true, copy: false }),
    held_until: fields.datetime({ readonly: true, copy: false, help: 'It does not start before this time.' }),
  },
  constraints: [{ fields: ['interval_number'], check: checkIntervals }],
  create: (model, list, next) => {
    model.env.transaction.wakesJobs = true;
    return next(
      model,
      list.map((values) => ({ usage: 'ir_cron', ...values })),
    );
  },
  write: (crons, values, next) => {
    crons.env.transaction.wakesJobs = true;
    const revived = truthy(values.active) ? crons.filter((cron) => !cron.flag('active')) : crons.browse();
    next(crons, values);
    revived.write({ failure_count: 0, first_failure_date: false, held_until: false });
  },
  unlink: (crons, next) => {
    const actions = crons.exists().related('ir_actions_server_id');
    next(crons);
    const others = crons.withContext({ active_test: false }).search([['ir_actions_server_id', 'in', actions.ids]]);
    actions
      .minus(others.related('ir_actions_server_id'))
      .filter((action) => action.text('usage') === 'ir_cron')
      .unlink();
  },
  methods: {
    method_direct_trigger: runByHand,
    _trigger: { params: ['at?'], run: trigger },
    _notify_progress: { params: ['done', 'remaining', 'deactivate?'], model: true, run: noteProgress },
  },
});

export const irCronTrigger = defineModel({
  name: 'ir.cron.trigger',
  description: 'Extra Run of a Scheduled Action',
  order: 'call_at, id',
  fields: {
    cron_id: fields.many2one('ir.cron', { required: true, onDelete: 'cascade' }),
    call_at: fields.datetime({ required: true, index: true }),
  },
});

export const cronUsage = defineModel({
  name: 'ir.actions.server',
  fields: { usage: fields.selectionAdd([['ir_cron', 'Scheduled Action']]) },
});
