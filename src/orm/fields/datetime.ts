import { DateTime } from 'luxon';
import type { SqlValue } from '../../db/database.js';
import type { Environment } from '../environment.js';
import { timestamp } from '../transaction.js';
import { DateTimeValue, DateValue, truthy, type Value } from '../values.js';
import { leadingDate } from './date.js';
import { type Cell, Field } from './field.js';

const TIME = /^[\d-]+(?:[ T]([01]?\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?)?)?$/;

/** A time on the clock of one zone, on that of another. An unknown zone counts as UTC. */
export function changeZone(time: string, from: string, to: string): string {
  const moment = DateTime.fromSQL(time, { zone: from }).setZone(to);
  return moment.toSQL({ includeOffset: false })?.slice(0, 19) ?? time;
}

export class DateTimeField extends Field {
  readonly columnType = 'text';
  override readonly kind = 'datetime';

  toCell(value: Value): string | null {
    if (!truthy(value)) return null;
    if (value instanceof DateTimeValue && value.offset !== undefined) {
      throw this.refuse(value, 'a naive datetime in UTC', 'Convert it to UTC, then call .replace(tzinfo=None).');
    }
    const given = value instanceof DateValue || value instanceof DateTimeValue ? value.value : value;
    const text = typeof given === 'string' ? given.trim() : '';
    const [date, time] = [leadingDate(text), TIME.exec(text)];
    if (!date || !time) throw this.refuse(value, 'a real date and time, written YYYY-MM-DD HH:MM:SS');
    const [, hour = '0', minute = '00', second = '00'] = time;
    return `${date} ${hour.padStart(2, '0')}:${minute}:${second}`;
  }

  override toValue(cell: Cell): Value {
    return cell === null ? false : new DateTimeValue(String(cell));
  }

  override toExport(cell: Cell, env: Environment): Value {
    return cell === null ? '' : new DateTimeValue(changeZone(String(cell), 'UTC', env.timeZone));
  }

  /** A date alone stands for its whole day. */
  override toOperand(value: Value, operator: string): SqlValue {
    if (value instanceof DateTimeValue && value.offset !== undefined) {
      return timestamp(new Date(Date.parse(`${value.toJSON().replace(' ', 'T')}Z`) - value.offset * 1000));
    }
    const moment = this.toCell(value);
    const wholeDay = String(value).length <= 10 && (operator === '>' || operator === '<=');
    return moment && wholeDay ? `${moment.slice(0, 10)} 23:59:59` : moment;
  }
}
