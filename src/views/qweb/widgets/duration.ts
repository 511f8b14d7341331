import { ValueError } from '../../../orm/errors.js';
import { escapeHtml } from '../../../orm/html.js';
import { asNumber, str, truthy, type Value } from '../../../orm/values.js';
import { localeOf } from '../locale.js';
import type { Shown, Widget } from './widget.js';

const DAY = 86_400;
const SECONDS: ReadonlyMap<string, number> = new Map(
  Object.entries({ year: 365 * DAY, month: 30 * DAY, week: 7 * DAY, day: DAY, hour: 3600, minute: 60, second: 1 }),
);

function secondsIn(unit: Value | undefined): number {
  const seconds = SECONDS.get(str(unit || 'second'));
  if (seconds) return seconds;
  throw new ValueError(`A duration has no unit ${str(unit)}. Use one of: ${[...SECONDS.keys()].join(', ')}.`);
}

/** How many of each unit from `largest` to `smallest`, in seconds, make up the total. */
function split(total: number, largest: number, smallest: number): [unit: string, count: number][] {
  let rest = total;
  return [...SECONDS]
    .filter(([, size]) => size <= largest && size >= smallest)
    .map(([unit, size]) => {
      const count = Math.floor(rest / size);
      rest -= count * size;
      return [unit, count];
    });
}

function inWords({ env, options }: Shown, total: number): string {
  const unitDisplay = options.format === 'short' || options.format === 'narrow' ? options.format : 'long';
  return split(total, Infinity, 1)
    .filter(([, count]) => count)
    .map(([unit, count]) => count.toLocaleString(localeOf(env), { style: 'unit', unit, unitDisplay }))
    .join(' ');
}

export const duration: Widget = (shown) => {
  const { value, options } = shown;
  const isDigital = truthy(options.digital);
  const seconds = asNumber(value, 'The value of a duration widget') * secondsIn(options.unit);
  const step = Math.min(secondsIn(options.round), isDigital ? 3600 : Infinity);
  const total = Math.round(Math.abs(seconds) / step) * step;
  const sign = seconds < 0 && total ? '-' : '';
  if (!isDigital) return escapeHtml(`${sign && '- '}${inWords(shown, total)}`);
  const parts = split(total, 3600, step).map(([, count]) => String(count).padStart(2, '0'));
  return sign + parts.join(':');
};
