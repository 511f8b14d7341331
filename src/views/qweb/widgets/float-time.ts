import { asNumber } from '../../../orm/values.js';
import type { Widget } from './widget.js';

export const floatTime: Widget = ({ value }) => {
  const hours = asNumber(value, 'The value of a float_time widget');
  const minutes = Math.round(Math.abs(hours) * 60);
  const parts = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0'));
  return `${hours < 0 && minutes ? '-' : ''}${parts.join(':')}`;
};
