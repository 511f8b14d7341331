// A transaction's changes of tracked fields become one message a record, just before the commit.
import { type Environment, isRecords, LimitError, type Recordset, truthy, type Value } from 'inlay';
import type { Field, Model } from '#internal';
import { bookkeeping } from '../records.js';
import { notify } from './notify.js';
import { messageValues, subtypeId } from './post.js';
import { changeValues } from './tracking-value.js';

const KEY = 'mail.tracking';
const ROUND_LIMIT = 32;
const UNTRACKABLE = ['binary', 'html', 'json'];

interface Watched {
  record: Recordset;
  /** The values before the first change. A record that this transaction made has none to tell of. */
  before: Map<string, Value> | undefined;
}

interface Tracking {
  watched: Map<string, Watched>;
  rounds: number;
  finish: () => void;
}

/** In the order of their `tracking` numbers. That of a built-in field can also be set on its record. */
function trackedFields(env: Environment, model: Model): Field[] {
  const names = env.memo(`mail.tracked ${model.name} ${env.registry.generation}`, () => {
    const records = env
      .sudo()
      .model('ir.model.fields')
      .search([
        ['model', '=', model.name],
        ['tracking', '>', 0],
      ]);
    const chosen = new Map(records.map((record) => [record.text('name'), record.number('tracking')]));
    const rank = ({ name, spec }: Field): number =>
      chosen.get(name) ?? (spec.extra?.tracking === true ? 100 : Number(spec.extra?.tracking ?? 0));
    const tracked = [...model.fields.values()].filter((field) => rank(field) && !UNTRACKABLE.includes(field.type));
    return tracked.sort((one, other) => rank(one) - rank(other)).map((field) => field.name);
  });
  return names.map((name) => model.field(name));
}

function identity(value: Value): string {
  return isRecords(value) ? `${value.model}${value.ids.toSorted()}` : String(value || '');
}

function report(record: Recordset, before: Map<string, Value>): void {
  const { env, model } = record;
  const changed = trackedFields(env, model).filter(
    ({ name }) => before.has(name) && identity(before.get(name) ?? false) !== identity(record.get(name)),
  );
  if (!changed.length) return;
  const chosen = record.call('_track_subtype', {
    initial_values: Object.fromEntries(changed.map(({ name }) => [name, before.get(name)])),
  });
  const subtype = isRecords(chosen) ? chosen.id : 0;
  const message = env.model('mail.message').create({
    ...messageValues(record),
    subtype_id: subtype || subtypeId(env, 'mail.mt_note'),
    tracking_value_ids: changed.map((field) => [0, 0, changeValues(record, field, before.get(field.name) ?? false)]),
  });
  if (subtype) notify(record, message);
}

function finish(tracking: Tracking): void {
  const changed = [...tracking.watched].filter(([, { before }]) => before);
  if (++tracking.rounds > ROUND_LIMIT)
    throw new LimitError('Tracked changes and the rules on messages keep causing each other.');
  changed[0]?.[1].record.env.flush();
  for (const [key] of changed) tracking.watched.delete(key);
  for (const [, { record, before }] of changed) {
    if (before && record.env.has(record.model.name) && record.exists().length) report(record, before);
  }
}

function trackingOf({ transaction }: Environment): Tracking {
  const known = transaction.state.get(KEY) as Tracking | undefined;
  const tracking: Tracking = known ?? { watched: new Map(), rounds: 0, finish: () => finish(tracking) };
  transaction.state.set(KEY, tracking);
  return tracking;
}

/** Notes the present values of those of the tracked fields that are about to change. */
export function watch(records: Recordset, mayChange: (field: Field) => boolean): void {
  const { env, model } = records;
  if (truthy(env.context.tracking_disable) || truthy(env.context.mail_notrack)) return;
  const fields = trackedFields(env, model).filter(mayChange);
  if (!fields.length) return;
  const tracking = trackingOf(env);
  const { beforeCommit } = env.transaction;
  if (!beforeCommit.includes(tracking.finish)) beforeCommit.push(tracking.finish);
  for (const record of records.withEnv(bookkeeping(env)).filter(({ id }) => id > 0)) {
    const key = `${model} ${record.id}`;
    const watched = tracking.watched.get(key) ?? { record, before: new Map() };
    tracking.watched.set(key, watched);
    for (const { name } of fields) if (watched.before?.has(name) === false) watched.before.set(name, record.get(name));
  }
}

/** The first values of new records are no changes. */
export function ignoreChanges(records: Recordset): void {
  if (!trackedFields(records.env, records.model).length) return;
  const { watched } = trackingOf(records.env);
  for (const record of records) watched.set(`${records.model} ${record.id}`, { record, before: undefined });
}
