// Rules in the notation of iCalendar (RFC 5545).
import type { Value } from '../../../object.js';
import { exceptionType, typeError, valueError } from '../../../python/errors.js';
import { asString, call, findAttribute, isCallable, PyException, truthy } from '../../../python/index.js';
import { PyDateTime } from '../../datetime/datetime.js';
import { type PyTzInfo, readTzInfo } from '../../datetime/tzinfo.js';
import type { Options } from '../../options.js';
import { parse } from '../parser/parse.js';
import { getZone } from '../tz.js';
import { PyWeekday, WEEKDAY_CODES } from '../weekday.js';
import { FREQUENCIES } from './pattern.js';
import { PyRule } from './rule.js';
import { PyRuleSet } from './set.js';

const NUMBER_LISTS = /^BY(SETPOS|MONTH|MONTHDAY|YEARDAY|EASTER|WEEKNO|HOUR|MINUTE|SECOND)$/;

interface Line {
  name: string;
  parameters: string[];
  value: string;
}

function integer(text: string): number {
  if (!/^[+-]?\d{1,15}$/.test(text)) throw valueError(text);
  return Number(text) + 0;
}

function indexIn(names: string[], text: string): number {
  if (!names.includes(text)) throw valueError(text);
  return names.indexOf(text);
}

/** `MO`, `-1FR` or `FR(-1)`. */
function weekday(text: string): PyWeekday {
  const [, before, code = '', after] = /^([+-]?\d+)?([A-Z]+)(?:\((.*)\))?$/.exec(text) ?? [];
  const count = before ?? after;
  if (count !== undefined && integer(count) === 0) throw valueError(text);
  return new PyWeekday(indexIn(WEEKDAY_CODES, code), count === undefined ? null : integer(count));
}

function moment(text: string, { ignoretz, tzinfos }: Options): Value {
  return parse(text, { ignoretz, tzinfos });
}

function argumentFor(name: string, text: string, options: Options): Options | undefined {
  if (name === 'FREQ') return { freq: indexIn(FREQUENCIES, text) };
  if (name === 'WKST') return { wkst: indexIn(WEEKDAY_CODES, text) };
  if (name === 'UNTIL') return { until: moment(text, options) };
  if (name === 'BYDAY' || name === 'BYWEEKDAY') return { byweekday: text.split(',').map(weekday) };
  if (name === 'INTERVAL' || name === 'COUNT') return { [name.toLowerCase()]: integer(text) };
  return NUMBER_LISTS.test(name) ? { [name.toLowerCase()]: text.split(',').map(integer) } : undefined;
}

function readPair(pair: string, options: Options): Options {
  const [name = '', text, excess] = pair.split('=');
  if (text === undefined) throw valueError('not enough values to unpack (expected 2, got 1)');
  if (excess !== undefined) throw valueError('too many values to unpack (expected 2)');
  try {
    const argument = argumentFor(name, text, options);
    if (argument) return argument;
  } catch (error) {
    const isInvalid = error instanceof PyException && error.type.extends(exceptionType('ValueError'));
    throw isInvalid ? valueError(`invalid '${name}': ${text}`) : error;
  }
  throw valueError(`unknown parameter '${name}'`);
}

function readRule({ name, parameters, value }: Line, dtstart: Value, options: Options): PyRule {
  if (parameters.length > 0) throw valueError(`unsupported ${name} parm: ${parameters[0]}`);
  const given: Options = Object.assign({ dtstart }, ...value.split(';').map((pair) => readPair(pair, options)));
  if (given.freq === undefined) throw typeError("rrule.__init__() missing 1 required positional argument: 'freq'");
  return new PyRule(given);
}

function zoneNamed(name: string, { tzids = null }: Options): PyTzInfo | null {
  if (tzids === null) return getZone(name);
  return readTzInfo(call(isCallable(tzids) ? tzids : (findAttribute(tzids, 'get') ?? null), [name]));
}

function readMoments({ parameters, value }: Line, options: Options): Value[] {
  let zone: PyTzInfo | null = null;
  for (const parameter of parameters) {
    if (/^TZID=/i.test(parameter)) zone = zoneNamed(parameter.slice(5), options);
    else if (!/^VALUE=DATE(-TIME)?$/i.test(parameter)) throw valueError(`unsupported parm: ${parameter.toUpperCase()}`);
  }
  return value.split(',').map((text) => {
    const found = moment(text, options);
    if (!zone || !(found instanceof PyDateTime)) return found;
    if (found.tzinfo) throw valueError('DTSTART/EXDATE specifies multiple timezone');
    return found.withZone(zone);
  });
}

function readLine(text: string): Line {
  const colon = text.indexOf(':');
  const [name = '', ...parameters] = colon < 0 ? ['RRULE'] : text.slice(0, colon).split(';');
  if (!/^(RRULE|RDATE|EXRULE|EXDATE|DTSTART)$/i.test(name)) {
    throw valueError(`unsupported property: ${name.toUpperCase()}`);
  }
  return { name: name.toUpperCase(), parameters, value: text.slice(colon + 1).toUpperCase() };
}

function readStart(lines: Line[], options: Options): Value {
  const line = lines.findLast(({ name }) => name === 'DTSTART');
  if (!line) return options.dtstart ?? null;
  const [start = null, another] = readMoments(line, options);
  if (another) throw valueError(`Multiple DTSTART values specified:${line.value}`);
  return start;
}

export function rrulestr(options: Options): Value {
  const text = asString(options.s ?? null, 'rrulestr() argument').trim();
  if (text === '') throw valueError('empty string');
  const compatible = truthy(options.compatible ?? false);
  const unfolded = compatible || truthy(options.unfold ?? false) ? text.replace(/\r?\n /g, '') : text;
  const lines = unfolded.split(/\s+/).map(readLine);
  const start = readStart(lines, options);
  const parts = lines.filter(({ name }) => name !== 'DTSTART');
  const [first] = parts;
  const wantsSet = compatible || truthy(options.forceset ?? false);
  if (!wantsSet && parts.length === 1 && first?.name === 'RRULE') return readRule(first, start, options);
  const set = new PyRuleSet();
  for (const line of parts) {
    if (line.name.endsWith('RULE'))
      set.parts[line.name === 'RRULE' ? 'rrule' : 'exrule'].push(readRule(line, start, options));
    else set.parts[line.name === 'RDATE' ? 'rdate' : 'exdate'].push(...readMoments(line, options));
  }
  if (compatible && start !== null) set.parts.rdate.push(start);
  return set;
}
