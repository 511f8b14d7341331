// Running time-based rules. Looking for due records, and running on each, are entries of the rule's log. An entry is
// marked in one transaction and done in the next, so one that is still marked later tells of a process that died.
import {
  defineModel,
  type Environment,
  InlayError,
  LimitError,
  type Recordset,
  savepoint,
  type Transact,
  type Values,
} from 'inlay';
import type { Job } from '#internal';
import { describeRule } from './active-rules.js';
import { failureValues, leaveUnlogged, pruneLog } from './log.js';
import { matching, runActions } from './run.js';
import { dueRecords, nextLook, shifted } from './time-window.js';
import { TRIGGERS } from './triggers/index.js';

const TIMED = Object.keys(TRIGGERS).filter((name) => TRIGGERS[name]?.events.includes('time'));

/** The time between the two transactions of an entry, in which no other server takes it for dead. */
const LEASE = { seconds: 5 };
const AFTER_INTERRUPTION = { minutes: 1 };
const AFTER_FAILED_LOOK = { minutes: 5 };
const TURN_MS = 500;

const INTERRUPTED = 'The run was cut short: the server stopped, or its process passed a limit and was ended.';

const timedRules = (env: Environment): Recordset => env.model('base.automation').search([['trigger', 'in', TIMED]]);

function firstEntry(rule: Recordset, state: string): Recordset {
  const domain = [
    ['automation_id', '=', rule.id],
    ['state', '=', state],
  ];
  return rule.env.model('base.automation.log').search(domain, { order: 'id', limit: 1 });
}

function dueTime(rule: Recordset): string {
  const [marked, waiting, held] = [firstEntry(rule, 'running'), firstEntry(rule, 'waiting'), rule.text('held_until')];
  if (marked.length) return shifted(marked.text('date'), LEASE);
  const wanted = waiting.length ? waiting.text('date') : nextLook(rule);
  return held.localeCompare(wanted) > 0 ? held : wanted;
}

function close(entry: Recordset, values: Values): void {
  entry.write(values);
  pruneLog(entry.env, entry.related('automation_id').id, String(values.state));
}

/** Nothing of the run was kept, so its record gets one more. The other rules go first. */
function noteInterruption(rule: Recordset, entry: Recordset): void {
  const again = entry.flag('res_id') && !entry.flag('message');
  if (again)
    entry.create({
      automation_id: rule.id,
      state: 'waiting',
      res_id: entry.get('res_id'),
      record_count: 1,
      message: 'Second attempt.',
    });
  close(entry, { state: 'failed', message: INTERRUPTED });
  rule.write({ held_until: shifted(rule.env.transaction.now, AFTER_INTERRUPTION) });
}

/** Marks the rule's next entry, and gives its id. One with no record stands for a look. */
function claim(env: Environment, ruleId: number): number {
  const { now } = env.transaction;
  const rule = timedRules(env).filter(({ id }) => id === ruleId);
  if (!rule.length || dueTime(rule) > now) return 0;
  const [marked, waiting] = [firstEntry(rule, 'running'), firstEntry(rule, 'waiting')];
  if (marked.length) {
    noteInterruption(rule, marked);
    return 0;
  }
  waiting.write({ state: 'running', date: now });
  return waiting.id || waiting.create({ automation_id: ruleId, state: 'running' }).id;
}

function claimed(env: Environment, id: number): Recordset {
  return env
    .model('base.automation.log')
    .browse(id)
    .exists()
    .filter((entry) => entry.text('state') === 'running');
}

function look(entry: Recordset, record: Recordset): void {
  const { now } = entry.env.transaction;
  const rule = describeRule(record);
  const due = matching(rule, rule.after, dueRecords(record, now));
  entry.create(due.ids.map((id) => ({ automation_id: rule.id, state: 'waiting', res_id: id, record_count: 1 })));
  record.write({ last_run: now });
  entry.unlink();
}

/** The record may have changed while it waited, so the condition is checked again. */
function runOn(entry: Recordset, record: Recordset): void {
  const rule = describeRule(record);
  const target = entry.env.model(record.text('model_name')).browse(entry.number('res_id')).exists();
  if (!matching(rule, rule.after, target).length) {
    entry.unlink();
    return;
  }
  runActions(rule, target);
  for (const kept of entry.exists()) close(kept, { state: 'done', user_id: entry.env.uid });
}

function perform(entry: Recordset): void {
  const rule = entry.related('automation_id');
  leaveUnlogged(entry.env, rule.id);
  (entry.flag('res_id') ? runOn : look)(entry, rule);
}

function noteFailure(entry: Recordset, error: unknown): void {
  const { now, logger } = entry.env.transaction;
  const [rule, values] = [entry.related('automation_id'), failureValues(error)];
  if (!entry.flag('res_id')) rule.write({ held_until: shifted(now, AFTER_FAILED_LOOK) });
  logger.log('error', `The automation rule "${rule.text('name')}" failed. ${values.message}`);
  close(entry, values);
}

async function takeTurn(transact: Transact, ruleId: number): Promise<void> {
  for (const end = Date.now() + TURN_MS; Date.now() < end; ) {
    const id = await transact((env) => claim(env, ruleId), { write: true });
    if (!id) return;
    try {
      await transact((env) => claimed(env, id).map(perform), { write: true });
    } catch (error) {
      await transact((env) => claimed(env, id).map((entry) => noteFailure(entry, error)), { write: true });
    }
  }
}

/** Does at once, in the caller's transaction, all that is due. */
function catchUp(rules: Recordset): void {
  rules.checkAccess('write');
  const env = rules.env.sudo();
  const attempt = (entry: Recordset): void => {
    try {
      savepoint(env, () => perform(entry));
    } catch (error) {
      if (!(error instanceof InlayError) || error instanceof LimitError) throw error;
      noteFailure(entry, error);
    }
  };
  for (const rule of timedRules(env).filter(({ id }) => !rules.length || rules.ids.includes(id))) {
    attempt(env.model('base.automation.log').create({ automation_id: rule.id, state: 'running' }));
    for (let entry = firstEntry(rule, 'waiting'); entry.length; entry = firstEntry(rule, 'waiting')) attempt(entry);
  }
}

export const timeMethods = defineModel({
  name: 'base.automation',
  methods: { action_run_due: catchUp, _check: { params: ['**'], model: true, run: catchUp } },
});

export const runTimeRules: Job = {
  name: 'time-based rules',
  next: (env) => timedRules(env).map(dueTime).sort()[0],
  run: async (transact) => {
    const due = await transact((env) => timedRules(env).filter((rule) => dueTime(rule) <= env.transaction.now).ids);
    for (const id of due) await takeTurn(transact, id);
  },
};
