import type { Value } from '../values.js';
import { NumberField } from './number.js';

export class IntegerField extends NumberField {
  readonly columnType = 'integer';
  override readonly kind = 'integer';

  toCell(value: Value): number {
    if (typeof value === 'string' && !/^\s*([+-]?\d+)?\s*$/.test(value)) throw this.refuse(value, 'a whole number');
    const number = Math.trunc(this.toNumber(typeof value === 'string' ? value.trim() : value)) + 0;
    if (!Number.isSafeInteger(number)) throw this.refuse(value, 'a whole number of at most 15 digits');
    return number;
  }
}
