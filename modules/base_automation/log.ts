// Each rule's latest runs and errors. The entries that wait are also the queue of the time-based rules.
import { defineModel, fields, InlayError, type Recordset, SUPERUSER_ID, type Values } from 'inlay';
import type { Transaction } from '#internal';
import { Environment } from '#internal';
import { inChain } from './chain.js';

const KEY = 'base_automation.log';
const KEPT_ENTRIES = 100;
const MESSAGE_LENGTH = 4000;

const STATES = [
  ['waiting', 'Waiting'],
  ['running', 'Running'],
  ['done', 'Done'],
  ['refused', 'Refused'],
  ['failed', 'Failed'],
] as const;

export const automationLog = defineModel({
  name: 'base.automation.log',
  description: 'Run of an Automation Rule',
  order: 'id desc',
  fields: {
    automation_id: fields.many2one('base.automation', { string: 'Rule', required: true, onDelete: 'cascade' }),
    date: fields.datetime({ default: ({ env }) => env.transaction.now }),
    state: fields.selection(STATES, { string: 'Outcome', required: true, index: true }),
    user_id: fields.many2one('res.users', { index: false }),
    res_id: fields.integer({ string: 'Record ID', aggregator: false, help: 'The first, if there were several.' }),
    record_count: fields.integer({ string: 'Records' }),
    message: fields.text(),
  },
});

/** Successes and failures are counted apart, so that a busy rule's successes do not push out its errors. */
export function pruneLog(env: Environment, ruleId: number, state: string): void {
  const domain = [
    ['automation_id', '=', ruleId],
    ['state', '=', state],
  ];
  const log = env.model('base.automation.log');
  // In steps of ten, as most entries then cost no deletion.
  if (log.search(domain, { offset: KEPT_ENTRIES, limit: 1 }).length)
    log.search(domain, { offset: KEPT_ENTRIES - 10 }).unlink();
}

function writeEntry(transaction: Transaction, ruleId: number, values: Values): void {
  const env = new Environment(transaction, SUPERUSER_ID);
  if (!env.has('base.automation') || !env.model('base.automation').browse(ruleId).exists().length) return;
  const user = env.model('res.users').browse(Number(values.user_id)).exists();
  inChain(env, () => {
    env.model('base.automation.log').create({ ...values, automation_id: ruleId, user_id: user.id });
    pruneLog(env, ruleId, String(values.state));
  });
}

interface Notes {
  /** One entry a rule for the whole transaction. */
  runs: Map<number, Values>;
  errors: Set<unknown>;
  /** A rule whose entry the time job keeps itself. */
  own?: number;
  save: () => void;
}

function notesOf({ transaction }: Environment): Notes {
  const known = transaction.state.get(KEY) as Notes | undefined;
  const save = (): void => {
    for (const [ruleId, values] of notes.runs) writeEntry(transaction, ruleId, values);
    notes.runs.clear();
  };
  const notes: Notes = known ?? { runs: new Map(), errors: new Set(), save };
  transaction.state.set(KEY, notes);
  return notes;
}

export function leaveUnlogged(env: Environment, ruleId: number): void {
  notesOf(env).own = ruleId;
}

export function logRun(ruleId: number, records: Recordset, message?: string): void {
  const { env } = records;
  const { runs, save, own } = notesOf(env);
  const earlier = runs.get(ruleId);
  if (own === ruleId) return;
  const first = {
    state: 'done',
    user_id: env.uid,
    res_id: records.at(0).id,
    message: message?.slice(0, MESSAGE_LENGTH),
  };
  runs.set(ruleId, { ...first, ...earlier, record_count: Number(earlier?.record_count ?? 0) + records.length });
  if (!env.transaction.beforeCommit.includes(save)) env.transaction.beforeCommit.push(save);
}

export function failureValues(error: unknown): Values {
  const message = error instanceof InlayError ? error.fullMessage : String(error);
  return {
    state: error instanceof Error && /^(User|Validation)Error$/.test(error.name) ? 'refused' : 'failed',
    message: message.slice(0, MESSAGE_LENGTH),
  };
}

/** The entry is saved after the rollback, for the innermost rule that the error passed. */
export function logFailure(ruleId: number, records: Recordset, error: unknown): void {
  const { env } = records;
  const { errors, own } = notesOf(env);
  if (own === ruleId || errors.has(error)) return;
  errors.add(error);
  const values = {
    ...failureValues(error),
    user_id: env.uid,
    res_id: Math.max(0, records.at(0).id),
    record_count: records.length,
  };
  env.transaction.afterRollback.push((transaction) => writeEntry(transaction, ruleId, values));
}
