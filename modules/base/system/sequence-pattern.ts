// The placeholders in the prefix and suffix of a sequence, such as `%(year)s`.
import { type Recordset, UserError } from 'inlay';
import type { DateTime } from 'luxon';
import { suggestion } from '#internal';

const padded = (number: number, width = 2): string => String(number).padStart(width, '0');

const PARTS = new Map<string, (moment: DateTime) => string>([
  ['year', (moment) => padded(moment.year, 4)],
  ['y', (moment) => padded(moment.year % 100)],
  ['month', (moment) => padded(moment.month)],
  ['day', (moment) => padded(moment.day)],
  ['doy', (moment) => padded(moment.ordinal, 3)],
  // Weeks start on Monday, and the days before the first Monday are week 0.
  ['woy', (moment) => padded(Math.floor((moment.ordinal + 7 - moment.weekday) / 7))],
  ['weekday', (moment) => String(moment.weekday % 7)],
  ['h24', (moment) => padded(moment.hour)],
  ['h12', (moment) => padded(moment.hour % 12 || 12)],
  ['min', (moment) => padded(moment.minute)],
  ['sec', (moment) => padded(moment.second)],
  ['isoyear', (moment) => padded(moment.weekYear, 4)],
  ['isoy', (moment) => padded(moment.weekYear % 100)],
  ['isoweek', (moment) => padded(moment.weekNumber)],
]);

/** The moments that `%(year)s`, `%(range_year)s` and `%(current_year)s` speak of. */
export interface Moments {
  date: DateTime;
  range: DateTime;
  current: DateTime;
}

export function interpolate(sequence: Recordset, field: string, moments: Moments): string {
  return sequence
    .text(field)
    .replace(/%%|%\((?:(range|current)_)?(\w*)\)s|%\S*/g, (written, which?: keyof Moments, name = '') => {
      const part = PARTS.get(name);
      if (part) return part(moments[which ?? 'date']);
      if (written === '%%') return '%';
      throw new UserError(
        `The ${field} of the sequence ${sequence.text('name')} has the unknown placeholder ${written}.`,
        {
          field,
          hint: (name && suggestion(name, PARTS.keys())) || 'Write one such as %(year)s, and %% for a percent sign.',
        },
      );
    });
}
