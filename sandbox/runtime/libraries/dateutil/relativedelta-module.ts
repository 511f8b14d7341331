import { type Keywords, PyModule, type Value } from '../../object.js';
import { typeError, valueError } from '../../python/errors.js';
import {
  asInt,
  asNumber,
  compare,
  defineMethods,
  floatOf,
  makeFloat,
  numberOf,
  truthy,
  typeName,
} from '../../python/index.js';
import { round } from '../../python/number-conversion.js';
import { dayAt, newYear } from '../datetime/calendar.js';
import { PyDate } from '../datetime/date.js';
import { PyDateTime } from '../datetime/datetime.js';
import { bindKeywords, type Options } from '../options.js';
import {
  AMOUNTS,
  type Amount,
  amountsOf,
  PyRelativeDelta,
  relativedeltaType,
  SETTINGS,
  type Settings,
} from './relativedelta.js';
import { asWeekday, weekdayMembers } from './weekday.js';

const PARAMETERS = (
  'dt1 dt2 years months days leapdays weeks hours minutes seconds microseconds ' +
  'year month day weekday yearday nlyearday hour minute second microsecond'
).split(' ');

/** The most whole months that fit, and then the rest. */
function between(later: Value, earlier: Value): PyRelativeDelta {
  if (!(later instanceof PyDate && earlier instanceof PyDate))
    throw typeError('relativedelta only diffs datetime/date');
  const [end, start] = [PyDateTime.from(later), PyDateTime.from(earlier)];
  const backwards = compare('<', end, start);
  const reach = (months: number): PyDate => new PyRelativeDelta({ months }).applyTo(start);
  let months = (end.day.year - start.day.year) * 12 + end.day.month - start.day.month;
  while (compare(backwards ? '>' : '<', end, reach(months))) months += backwards ? 1 : -1;
  const rest = end.since(reach(months));
  return new PyRelativeDelta({ months, seconds: rest?.wholeSeconds ?? 0, microseconds: rest?.microseconds ?? 0 });
}

function readAmount(options: Options, name: string): number {
  const value = options[name];
  if (value === undefined) return 0;
  if (numberOf(value) === undefined)
    throw typeError(`relativedelta() ${name} must be a number, not ${typeName(value)}`);
  return asNumber(value);
}

/** Years and months are always ints, and weeks count as days. */
function floatsIn(options: Options): Amount[] {
  const isFloat = (name: string): boolean => floatOf(options[name] ?? 0) !== undefined;
  return AMOUNTS.slice(2).filter((name) => isFloat(name) || (name === 'days' && isFloat('weeks')));
}

function readSettings(options: Options): Settings {
  const settings: Settings = {};
  for (const name of SETTINGS) {
    const value = options[name] ?? null;
    if (value === null) continue;
    if (name === 'weekday') settings.weekday = asWeekday(value);
    else settings[name] = asInt(value);
  }
  return settings;
}

function construct(args: Value[], keywords: Keywords): Value {
  const options = bindKeywords('relativedelta.__init__', PARAMETERS, 0, args, keywords);
  const { dt1 = null, dt2 = null, yearday = null, nlyearday = null } = options;
  if (truthy(dt1) && truthy(dt2)) return between(dt1, dt2);
  const amounts = amountsOf((name) => readAmount(options, name));
  amounts.days += readAmount(options, 'weeks') * 7;
  if (!Number.isInteger(amounts.years) || !Number.isInteger(amounts.months)) {
    throw valueError('Non-integer years and months are ambiguous and not currently supported.');
  }
  const settings = readSettings(options);
  const floats = floatsIn(options);
  const number = asInt(nlyearday || yearday || 0);
  if (number === 0) return new PyRelativeDelta(amounts, settings, floats);
  if (number > 366) throw valueError(`invalid year day (${number})`);
  if (!nlyearday && number > 59) amounts.leapdays = -1;
  const { month, day } = number === 366 ? { month: 12, day: 32 } : dayAt(newYear(2001) + number - 1);
  return new PyRelativeDelta(amounts, { ...settings, month, day }, floats);
}

/** Hands each fraction down to the next smaller unit. */
function normalized({ amounts, settings }: PyRelativeDelta): Value {
  const hours = asNumber(round(amounts.hours + 24 * (amounts.days % 1), 11));
  const minutes = asNumber(round(amounts.minutes + 60 * (hours % 1), 10));
  const seconds = asNumber(round(amounts.seconds + 60 * (minutes % 1), 8));
  const microseconds = asNumber(round(amounts.microseconds + 1e6 * (seconds % 1)));
  const spread = { ...amounts, hours, minutes, seconds, microseconds };
  return new PyRelativeDelta(
    amountsOf((name) => Math.trunc(spread[name])),
    settings,
  );
}

export const relativedeltaModule = new PyModule('dateutil.relativedelta', () => {
  const properties: Record<string, (self: PyRelativeDelta) => Value> = {
    weeks: (self) => Math.trunc(self.amounts.days / 7) + 0,
  };
  for (const name of AMOUNTS)
    properties[name] = ({ amounts, floats }) => (floats.has(name) ? makeFloat(amounts[name]) : amounts[name]);
  for (const name of SETTINGS) properties[name] = (self) => self.settings[name] ?? null;
  const methods = defineMethods('relativedelta', { 'normalized()': normalized });
  relativedeltaType.implement({ construct, properties, methods });
  return { relativedelta: relativedeltaType, ...weekdayMembers() };
});
