import { DateTime } from 'luxon';
import type { Environment } from './environment.js';
import { ValueError } from './errors.js';
import { brief, str, truthy, type Value } from './values.js';

/** A date or a time that a caller gave; by default the present, in the user's time zone. */
export function momentOf(env: Environment, given?: Value): DateTime {
  if (!truthy(given)) {
    const now = DateTime.fromSQL(env.transaction.now, { zone: 'UTC' });
    const local = now.setZone(env.timeZone);
    return local.isValid ? local : now;
  }
  const moment = DateTime.fromSQL(str(given).replace('T', ' '), { zone: 'UTC' });
  if (!moment.isValid) throw new ValueError(`${brief(given)} is not a date of the form YYYY-MM-DD.`);
  return moment;
}

/** Like `momentOf`, as `YYYY-MM-DD`. */
export function dayOf(env: Environment, given?: Value): string {
  return momentOf(env, given).toISODate() ?? '';
}
