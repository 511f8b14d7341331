import { createRequire } from 'node:module';
import type { Recordset, Selection } from 'inlay';
import { DateTime } from 'luxon';

let zones: Selection | undefined;

/** Intl lists one name for each zone, often an old one, so the names come from the tz database. */
export function timeZones(): Selection {
  if (zones) return zones;
  const database: typeof import('countries-and-timezones') = createRequire(import.meta.url)('countries-and-timezones');
  const names = Object.keys(database.getAllTimezones({ deprecated: true })).filter((name) => name !== 'Factory');
  zones = names.sort().map((name) => [name, name]);
  return zones;
}

/** Such as `+0100`. */
export function zoneOffset(partner: Recordset): string {
  return DateTime.now()
    .setZone(partner.text('tz') || 'UTC')
    .toFormat('ZZZ');
}
