// Which records a time-based rule is due for: those whose date, plus the delay, has come since it last looked.
import type { Domain, Recordset } from 'inlay';
import { DateTime, type DurationLike } from 'luxon';
import { dateName } from './settings.js';

const UNITS: Readonly<Record<string, string>> = { minutes: 'minutes', hour: 'hours', day: 'days', month: 'months' };
const FORMAT = 'yyyy-MM-dd HH:mm:ss';
const [FIRST, LAST] = ['0001-01-01 00:00:00', '9999-12-31 00:00:00'];

export function shifted(time: string, duration: DurationLike): string {
  const moved = DateTime.fromSQL(time, { zone: 'utc' }).plus(duration);
  if (moved.isValid && moved.year >= 1 && moved.year <= 9999) return moved.toFormat(FORMAT);
  return Object.values(duration).some((count) => count < 0) ? FIRST : LAST;
}

function delay(rule: Recordset, sign: 1 | -1): DurationLike {
  return { [UNITS[rule.text('trg_date_range_type')] ?? 'hours']: sign * rule.number('trg_date_range') };
}

const modelOf = (rule: Recordset): Recordset => rule.env.model(rule.text('model_name'));

/**
 * The first value of the rule's field whose moment is not before `time`. It never goes back as time goes on, so the
 * windows between such bounds leave no value out and take none twice, also across months of different lengths.
 */
function bound(rule: Recordset, time: string): string {
  const back = shifted(time, delay(rule, -1));
  const exact = shifted(back, delay(rule, 1)) >= time ? back : `${shifted(back, { days: 1 }).slice(0, 10)} 00:00:00`;
  if (modelOf(rule).model.field(dateName(rule)).kind !== 'date') return exact;
  return shifted(exact, { seconds: 86_399 }).slice(0, 10);
}

function since(rule: Recordset): Domain {
  const last = rule.text('last_run');
  return [last ? [dateName(rule), '>=', bound(rule, last)] : [dateName(rule), '!=', false]];
}

export function dueRecords(rule: Recordset, now: string): Recordset {
  return modelOf(rule).search([...since(rule), [dateName(rule), '<', bound(rule, now)]], { order: 'id' });
}

/** When it should look again. That is at least hourly, so that a date which is set in the past is not taken for due. */
export function nextLook(rule: Recordset): string {
  const [last, name, model] = [rule.text('last_run'), dateName(rule), modelOf(rule)];
  const field = model.model.fields.get(name);
  if (!last) return rule.text('create_date');
  if (!field?.store) return shifted(last, { minutes: 5 });
  const first = model.search(since(rule), { order: name, limit: 1 }).text(name);
  const hourly = shifted(last, { hours: 1 });
  const due = first ? shifted(shifted(first, delay(rule, 1)), { seconds: 1 }) : hourly;
  // An action that updates its record makes it due again, and with no delay that would never pause.
  const soonest = shifted(last, { minutes: 1 });
  if (name === 'write_date' && due < soonest) return soonest;
  // The end of a month can put a moment before the window that will take it.
  if (due <= last) return shifted(last, { minutes: 5 });
  return due.localeCompare(hourly) < 0 ? due : hourly;
}
