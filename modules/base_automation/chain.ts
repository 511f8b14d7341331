// A chain is one change together with all that rules do because of it. In a chain, a rule runs once on a record.
// It is kept in the transaction and not in the context, which a caller could fill in to get round a rule.
import { type Environment, LimitError, type Recordset, type Value } from 'inlay';

const KEY = 'base_automation.chain';
const PAYLOAD = 'base_automation.payload';
const DEPTH_LIMIT = 32;

interface Chain {
  /** The ids of the records that each rule has run on. */
  done: Map<number, Set<number>>;
  /** How many changes are under way, one inside another. */
  changes: number;
  /** The same for runs of rules. */
  runs: number;
}

function chainOf({ transaction: { state } }: Environment): Chain {
  if (!state.has(KEY)) state.set(KEY, { done: new Map(), changes: 0, runs: 0 } satisfies Chain);
  return state.get(KEY) as Chain;
}

/** A change that nothing else is causing begins a new chain. Stored computes, which run later, stay in their cause's. */
export function noteChange(env: Environment): void {
  const chain = env.transaction.state.get(KEY) as Chain | undefined;
  if (chain && !chain.changes && !chain.runs) chain.done.clear();
}

export function inChain<Result>(env: Environment, change: () => Result): Result {
  const chain = chainOf(env);
  chain.changes += 1;
  try {
    return change();
  } finally {
    chain.changes -= 1;
  }
}

export function isRuleRunning(env: Environment): boolean {
  return chainOf(env).runs > 0;
}

export function notYetRun(ruleId: number, records: Recordset): Recordset {
  const done = chainOf(records.env).done.get(ruleId);
  return done ? records.filter(({ id }) => !done.has(id)) : records;
}

/** Rules that keep creating records never meet one twice, so their depth is bounded too. */
export function running<Result>(ruleId: number, records: Recordset, work: () => Result): Result {
  const chain = chainOf(records.env);
  if (chain.runs >= DEPTH_LIMIT)
    throw new LimitError(`Automation rules set each other off past the depth limit of ${DEPTH_LIMIT}.`);
  const done = chain.done.get(ruleId) ?? new Set();
  chain.done.set(ruleId, done);
  for (const id of records.ids) done.add(id);
  chain.runs += 1;
  try {
    return work();
  } finally {
    chain.runs -= 1;
  }
}

export function setPayload(env: Environment, payload: Value): void {
  env.transaction.state.set(PAYLOAD, payload);
}

/** What the caller of the webhook sent, if this transaction answers one. */
export function payloadOf(env: Environment): Value {
  return (env.transaction.state.get(PAYLOAD) as Value | undefined) ?? null;
}
