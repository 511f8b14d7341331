import { DateTime } from 'luxon';

export const UNITS = [
  ['days', 'Days'],
  ['weeks', 'Weeks'],
  ['months', 'Months'],
] as const;

export function after(day: string, count: number, unit: string): string {
  return (
    DateTime.fromISO(day, { zone: 'UTC' })
      .plus({ [unit || 'days']: count })
      .toISODate() ?? day
  );
}
