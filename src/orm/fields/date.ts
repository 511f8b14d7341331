import { DateTimeValue, DateValue, truthy, type Value } from '../values.js';
import { type Cell, Field } from './field.js';

const DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?=$|[ T])/;

/** The day that a text starts with, as `YYYY-MM-DD`, if the calendar has it. */
export function leadingDate(text: string): string | undefined {
  const [, year = '', month = '', day = ''] = DATE.exec(text) ?? [];
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const parsed = new Date(date);
  return Number(year) > 0 && parsed.getUTCDate() === Number(day) ? date : undefined;
}

export class DateField extends Field {
  readonly columnType = 'text';
  override readonly kind = 'date';

  toCell(value: Value): string | null {
    if (!truthy(value)) return null;
    const text = value instanceof DateValue || value instanceof DateTimeValue ? value.value : value;
    const date = typeof text === 'string' && leadingDate(text.trim());
    if (!date) throw this.refuse(value, 'a real date, written YYYY-MM-DD');
    return date;
  }

  override toValue(cell: Cell): Value {
    return cell === null ? false : new DateValue(String(cell));
  }
}
