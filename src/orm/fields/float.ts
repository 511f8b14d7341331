import type { Environment } from '../environment.js';
import { roundToStep } from '../money.js';
import { float, type Value, type Values } from '../values.js';
import type { Cell } from './field.js';
import { NumberField } from './number.js';

export class FloatField extends NumberField {
  readonly columnType = 'real';
  override readonly kind = 'number';
  override readonly form = 'float';

  toCell(value: Value, env: Environment): number {
    const number = this.toNumber(value);
    const digits = this.#digits(env);
    return digits ? roundToStep(number, Number(`1e-${digits[1]}`)) : number;
  }

  override toValue(cell: Cell): Value {
    return float((cell ?? 0) as number);
  }

  override describe(env: Environment): Values {
    return { digits: this.#digits(env) };
  }

  #digits(env: Environment): readonly [number, number] | undefined {
    const { digits } = this.spec;
    if (typeof digits !== 'string') return digits;
    return [16, Number(env.model('decimal.precision').call('precision_get', { application: digits }))];
  }
}
