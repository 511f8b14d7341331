import { DateTime } from 'luxon';
import { ValueError } from '../../../orm/errors.js';
import { escapeHtml } from '../../../orm/html.js';
import { asNumber, str } from '../../../orm/values.js';
import { formatMoment } from '../locale.js';
import type { Widget } from './widget.js';

/** A number of hours as a time of day. */
export const time: Widget = ({ env, value, options }) => {
  const hours = asNumber(value, 'The value of a time widget');
  if (!(hours >= 0 && hours < 24)) throw new ValueError(`A time widget takes hours from 0 to below 24, not ${hours}.`);
  const moment = DateTime.fromSeconds(Math.min(1439, Math.round(hours * 60)) * 60, { zone: 'utc' });
  return escapeHtml(
    formatMoment(env, moment, !options.format || options.format === 'short' ? 't' : str(options.format)),
  );
};
