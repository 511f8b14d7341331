// The Python expressions of views and actions, over plain JavaScript values.
import { DateTime } from 'luxon';
import { datetimeType } from '../../../sandbox/runtime/libraries/datetime/datetime.js';
import { datetimeModule } from '../../../sandbox/runtime/libraries/datetime/index.js';
import { dateFromEpoch, dateFromWire, dateToWire } from '../../../sandbox/runtime/libraries/datetime/wire.js';
import { relativedeltaModule } from '../../../sandbox/runtime/libraries/dateutil/relativedelta-module.js';
import { timeModule } from '../../../sandbox/runtime/libraries/time.js';
import { PyBuiltin, PyModule, PyObject, type Value } from '../../../sandbox/runtime/object.js';
import { PyDict } from '../../../sandbox/runtime/python/dict.js';
import { PyException } from '../../../sandbox/runtime/python/errors.js';
import { PyFloat } from '../../../sandbox/runtime/python/float.js';
import { interpret } from '../../../sandbox/runtime/python/interpret.js';
import { str } from '../../../sandbox/runtime/python/repr.js';
import { truthy } from '../../../sandbox/runtime/python/types.js';
import { now, STORED_DATE, STORED_DATETIME, userZone } from './dates.js';
import { session } from './session.js';
import { type Context, type Domain, isValues, type Values } from './types.js';

/** Views write both `parent.state` and `context.get('key')`. */
class DictWithAttributes extends PyDict {
  override attribute(name: string): Value | undefined {
    return this.get(name);
  }
}

const converted = new WeakMap<Values, Value>();

function toPython(value: unknown): Value {
  if (Array.isArray(value)) return value.map(toPython);
  if (value instanceof PyObject || !isValues(value)) return (value ?? null) as Value;
  const dict =
    converted.get(value) ?? new DictWithAttributes(Object.entries(value).map(([key, item]) => [key, toPython(item)]));
  converted.set(value, dict);
  return dict;
}

function fromPython(value: Value): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map(fromPython);
  if (!(value instanceof PyObject)) return value;
  if (value instanceof PyFloat) return value.value;
  if (value instanceof PyDict)
    return Object.fromEntries(value.entries().map(([key, item]) => [str(key), fromPython(item)]));
  if (dateToWire(value)) return str(value).slice(0, 19);
  return value.iterate ? Array.from(value.iterate(), fromPython) : str(value);
}

// Filters call this on a time of the user's day. It exists only in browsers.
datetimeType.methods.set('to_utc', (self: PyObject) =>
  dateFromEpoch(DateTime.fromSQL(str(self), { zone: userZone() }).toMillis()),
);

const today = (): string => now().toFormat(STORED_DATE);
const companyId = (): number | false => session.user_companies?.current_company ?? false;

const NAMES: Record<string, () => unknown> = {
  uid: () => session.uid,
  context: () => session.user_context,
  active_id: () => false,
  active_ids: () => [],
  active_model: () => false,
  current_company_id: companyId,
  allowed_company_ids: () => [companyId()],
  today,
  current_date: today,
  now: () => now().toUTC().toFormat(STORED_DATETIME),
  context_today: () => new PyBuiltin('context_today', () => dateFromWire({ type: 'date', value: today() })),
  datetime: () => datetimeModule,
  time: () => timeModule,
  relativedelta: () => relativedeltaModule.attribute('relativedelta'),
  dateutil: () => new PyModule('dateutil', () => ({ relativedelta: relativedeltaModule })),
  true: () => true,
  false: () => false,
  null: () => null,
};

/** Converts only the names that an expression uses. */
class LazyScope extends Map<string, Value> {
  readonly #values: Values;

  constructor(values: Values) {
    super();
    this.#values = values;
  }

  override get(name: string): Value | undefined {
    if (Object.hasOwn(this.#values, name)) return toPython(this.#values[name]);
    return Object.hasOwn(NAMES, name) ? toPython(NAMES[name]?.()) : super.get(name);
  }
}

function run(source: string, scope: Values): Value {
  try {
    return interpret(`(${source}\n)`, new LazyScope(scope));
  } catch (error) {
    if (!(error instanceof PyException)) throw error;
    throw new Error(`The expression ${source.trim()} failed: ${error.type.name}: ${error.str()}`);
  }
}

export function evaluate(source: string, scope: Values = {}): unknown {
  return fromPython(run(source, scope));
}

const reported = new Set<string>();

/** One faulty attribute must not take a whole page down, so it is reported once and counts as absent. */
function leniently<Result>(work: () => Result, otherwise: Result): Result {
  try {
    return work();
  } catch (error) {
    if (!reported.has(String(error))) console.warn(String(error));
    reported.add(String(error));
    return otherwise;
  }
}

/** Whether a condition such as `invisible` is true. */
export function holds(source: string | undefined, scope: Values): boolean {
  return source ? leniently(() => truthy(run(source, scope)), false) : false;
}

/** A `context` or `options` attribute. */
export function evaluateDict(source: unknown, scope: Values = {}): Values {
  const value = typeof source === 'string' ? leniently(() => evaluate(source, scope), {}) : source;
  return isValues(value) ? value : {};
}

/** A faulty domain throws: to go on without it would show the wrong records. */
export function evaluateDomain(source: unknown, scope: Values): Domain {
  const value = typeof source === 'string' ? evaluate(source, scope) : source;
  if (typeof value === 'string' && value !== source) return evaluateDomain(value, scope);
  return Array.isArray(value) ? value : [];
}

/** The names that an expression sees where there is no record. */
export function contextScope(context: Context): Values {
  const whole = { ...session.user_context, ...context };
  return { ...whole, context: whole };
}
