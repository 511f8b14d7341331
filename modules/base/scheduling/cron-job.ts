// Running scheduled actions. A run is noted in one transaction and done in the next, which also moves its schedule on.
// So it takes effect exactly once, and a note that is still there later tells of a process that died.
import { type Environment, InlayError, type Recordset, timestamp, type Values } from 'inlay';
import type { Job } from '#internal';
import { writeLog } from '../system/logging.js';
import { PROGRESS, type Progress, runAction } from './cron.js';
import { nextCall, type Schedule } from './next-call.js';

const FAILURE_LIMIT = 5;

/** The time between the two transactions of a run, in which no other server takes it for dead. */
const LEASE_SECONDS = 5;

/** After an interruption it is tried again: at once the first time, then after this long for each further one. */
const RETRY_SECONDS = 60;

const INTERRUPTED = 'The run was cut short: the server stopped, or its process passed a limit and was ended.';

const inSeconds = (seconds: number): string => timestamp(new Date(Date.now() + seconds * 1000));

function triggersOf(cron: Recordset, until?: string): Recordset {
  const domain = [['cron_id', '=', cron.id], ...(until ? [['call_at', '<=', until]] : [])];
  return cron.env.model('ir.cron.trigger').search(domain, { limit: until ? 0 : 1 });
}

function dueTime(cron: Recordset): string {
  const [planned, extra, held] = [cron.text('nextcall'), triggersOf(cron).text('call_at'), cron.text('held_until')];
  const wanted = extra && extra < planned ? extra : planned;
  return cron.flag('running_since') || held > wanted ? held : wanted;
}

/** The one that has waited longest comes first, so that none can keep another from its turn. */
function firstInLine(env: Environment): { cron: Recordset; at: string } | undefined {
  const crons = env.model('ir.cron').search([], { order: 'priority, id' });
  return crons.map((cron) => ({ cron, at: dueTime(cron) })).sort((one, other) => one.at.localeCompare(other.at))[0];
}

/** Uses up the times that made it due, and gives the values that end the run. */
function moveOn(cron: Recordset, triggers: Recordset): Values {
  triggers.unlink();
  const schedule: Schedule = {
    nextcall: cron.text('nextcall'),
    count: cron.number('interval_number'),
    unit: cron.text('interval_type') as Schedule['unit'],
    zone: cron.related('user_id').text('tz') || 'UTC',
  };
  return { nextcall: nextCall(schedule, timestamp()), running_since: false, held_until: false };
}

function noteFailure(cron: Recordset, error: string, ending: Values): void {
  const { env } = cron;
  const count = cron.number('failure_count') + 1;
  const active = count < FAILURE_LIMIT;
  const since = cron.get('first_failure_date') || env.transaction.now;
  cron.write({
    ...ending,
    failure_count: count,
    first_failure_date: since,
    last_error: error,
    ...(!active && { active }),
  });
  const outcome = active ? 'failed' : `failed ${count} times in a row, and is switched off`;
  const message = `The scheduled action "${cron.text('name')}" ${outcome}. ${error}`;
  writeLog(env, {
    name: 'Scheduled action',
    level: 'error',
    message,
    path: 'ir.cron',
    line: String(cron.id),
    func: cron.text('name'),
  });
  env.transaction.logger.log('error', message);
}

interface Claim {
  id: number;
  since: string;
  seconds: number;
}

function claim(env: Environment): Claim | undefined {
  const { now, settings } = env.transaction;
  const { cron, at = '' } = firstInLine(env) ?? {};
  if (!cron || at > now) return undefined;
  if (cron.flag('running_since')) {
    const held = inSeconds(cron.number('failure_count') * RETRY_SECONDS);
    noteFailure(cron, INTERRUPTED, { running_since: false, held_until: held });
    return undefined;
  }
  cron.write({ running_since: now, held_until: inSeconds(LEASE_SECONDS) });
  return { id: cron.id, since: now, seconds: settings.jobSeconds };
}

/** Empty if the claim no longer stands. */
function claimed(env: Environment, { id, since }: Claim): Recordset {
  const cron = env.model('ir.cron').browse(id).exists();
  return cron.filter((one) => one.text('running_since') === since);
}

function perform(cron: Recordset): void {
  const { state, now } = cron.env.transaction;
  const triggers = triggersOf(cron, now);
  runAction(cron);
  if (!cron.exists().length) return;
  const progress = state.get(PROGRESS) as Progress | undefined;
  const left = cron.number('runs_left');
  cron.write({
    ...moveOn(cron, triggers),
    lastcall: now,
    failure_count: 0,
    first_failure_date: false,
    last_error: false,
  });
  if (progress?.again) cron.call('_trigger');
  else if (left) cron.write({ runs_left: left - 1 });
  if (progress?.deactivate || (left === 1 && !progress?.again)) cron.write({ active: false });
}

export const runCrons: Job = {
  name: 'scheduled actions',
  next: (env) => firstInLine(env)?.at,
  run: async (transact) => {
    const taken = await transact(claim, { write: true });
    if (!taken) return;
    try {
      await transact((env) => claimed(env, taken).map(perform), { write: true, seconds: taken.seconds });
    } catch (error) {
      const text = error instanceof InlayError ? error.fullMessage : String(error);
      const fail = (cron: Recordset): void => noteFailure(cron, text, moveOn(cron, triggersOf(cron, taken.since)));
      await transact((env) => claimed(env, taken).map(fail), { write: true });
    }
  },
};
