import { roundToStep } from '../money.js';
import { float, type Value, type Values } from '../values.js';
import type { Cell } from './field.js';
import { NumberField } from './number.js';

export class FloatField extends NumberField {
  readonly columnType = 'real';
  override readonly kind = 'number';
  override readonly form = 'float';

  toCell(value: Value): number {
    const number = this.toNumber(value);
    return this.spec.digits ? roundToStep(number, Number(`1e-${this.spec.digits[1]}`)) : number;
  }

  override toValue(cell: Cell): Value {
    return float((cell ?? 0) as number);
  }

  override describe(): Values {
    return { digits: this.spec.digits };
  }
}
