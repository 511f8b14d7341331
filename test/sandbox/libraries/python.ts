import { compilePython } from '../../../sandbox/python/compile.js';
import { run } from './isolate.js';

const NAMES = `
date, moment, timedelta = datetime.date, datetime.datetime, datetime.timedelta
rd, rr, tz = dateutil.relativedelta, dateutil.rrule, dateutil.tz
relativedelta, parse, isoparse = rd.relativedelta, dateutil.parser.parse, dateutil.parser.isoparse
`;

/** The `repr` of a Python expression, or its exception and message. */
export function outcomeOf(expression: string): string {
  const { value, error } = run(compilePython(`${NAMES}result = ${expression}`, 'exec'), 'result');
  return value ?? error ?? '';
}
