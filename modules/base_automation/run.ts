// Checking a rule's conditions, and running its actions.
import {
  asList,
  DateValue,
  dayOf,
  type Environment,
  HostFunction,
  InlayError,
  type Recordset,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { Library, recordLabel, scriptOf } from '#internal';
import type { Condition, Rule } from './active-rules.js';
import { notYetRun, running } from './chain.js';
import { logFailure, logRun } from './log.js';

const LIBRARIES: Values = {
  datetime: new Library('datetime'),
  dateutil: new Library('dateutil'),
  time: new Library('time'),
  relativedelta: new Library('dateutil.relativedelta.relativedelta'),
};

/** For each record, the values that an update replaced. */
export type OldValues = Map<number, Values>;

export function conditionScope(records: Recordset): Values {
  const { env } = records;
  const today = new HostFunction('context_today', [], () => new DateValue(dayOf(env)));
  return { ...LIBRARIES, context_today: today, uid: env.uid, user: env.user, model: records.browse(), env };
}

const recordOf = (env: Environment, rule: Rule): Recordset => env.sudo().model('base.automation').browse(rule.id);

/** A failure is logged, and one that is not a refusal meant for the user says which rule it came from. */
function logging<Result>(rule: Rule, records: Recordset, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InlayError)) throw error;
    logFailure(rule.id, records, error);
    if (!(error instanceof UserError))
      error.details.hint ??= `It happened in ${recordLabel(recordOf(records.env, rule))}.`;
    throw error;
  }
}

/** Conditions see all data, whatever the user may see of it. */
export function matching(rule: Rule, conditions: readonly Condition[], records: Recordset): Recordset {
  const { env } = records;
  const narrow = (kept: Recordset, { field, code }: Condition): Recordset => {
    if (!kept.length) return kept;
    const domain = env.transaction.scripts.evaluate(scriptOf(recordOf(env, rule), field, 'eval', code), () =>
      conditionScope(kept),
    );
    return kept.filterDomain(asList(domain, 'The condition of an automation rule'));
  };
  return logging(rule, records, () => conditions.reduce(narrow, records.sudo()).withEnv(env));
}

function runAction(action: Recordset, record: Recordset, old: OldValues | undefined): Value {
  const context = {
    active_model: record.model.name,
    active_id: record.id || false,
    active_ids: record.ids,
    old_values: old ? new Map([[record.id, old.get(record.id) ?? {}]]) : null,
  };
  return action.withContext(context).call('run');
}

/** Each action runs on every record before the next one starts, as the user but with all rights. Gives their results. */
export function runActions(rule: Rule, records: Recordset, old?: OldValues): Value[] {
  const actions = recordOf(records.env, rule).related('action_server_ids');
  const onEach = (action: Recordset): Value[] => {
    if (!records.length) return [runAction(action, records, old)];
    return [...records].flatMap((record) =>
      record.id < 0 || record.exists().length ? [runAction(action, record, old)] : [],
    );
  };
  return logging(rule, records, () => running(rule.id, records, () => [...actions].flatMap(onEach)));
}

/** Runs the rule on those of the records that meet its condition and that it has not run on in this chain. */
export function fire(rule: Rule, candidates: Recordset, old?: OldValues): void {
  const fresh = notYetRun(rule.id, candidates).exists();
  // Checking the condition may compute a field, and that may set off this very rule.
  const records = notYetRun(rule.id, matching(rule, rule.after, fresh));
  if (!records.length) return;
  runActions(rule, records, old);
  logRun(rule.id, records);
}
