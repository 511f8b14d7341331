import { ValueError } from '../../../orm/errors.js';
import { escapeHtml } from '../../../orm/html.js';
import { str, truthy } from '../../../orm/values.js';
import { formatMoment, languageOf, momentOf, patternOf } from '../locale.js';
import type { Shown, Widget } from './widget.js';

function chosenPattern({ env, options }: Shown): string {
  const [day, clock] = ['date_format', 'time_format'].map((name) => languageOf(env).text(name));
  const parts = [truthy(options.time_only) ? '' : day, truthy(options.date_only) ? '' : clock];
  const pattern = options.format ? str(options.format) : patternOf(parts.join(' ').trim());
  return truthy(options.hide_seconds) ? pattern.replace(/[:.]ss?/, '') : pattern;
}

export const datetime: Widget = (shown) => {
  const { env, value, options } = shown;
  if (value === '') return '';
  const zone = str(options.tz_name || env.timeZone);
  const moment = momentOf(value).setZone(zone);
  if (!moment.isValid) throw new ValueError(`There is no time zone named ${zone}.`);
  return escapeHtml(formatMoment(env, moment, chosenPattern(shown)));
};
