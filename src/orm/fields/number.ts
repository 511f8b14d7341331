import type { SqlValue } from '../../db/database.js';
import type { Environment } from '../environment.js';
import { Float, truthy, type Value } from '../values.js';
import { type Cell, Field, type Plain } from './field.js';

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** What integers, floats and amounts share: an empty one reads as zero. */
export abstract class NumberField extends Field {
  override readonly zero: SqlValue = 0;

  override get aggregator(): string | undefined {
    if (this.name === 'id' || this.spec.aggregator === false) return undefined;
    return this.spec.aggregator ?? 'sum';
  }

  override toPlain(cell: Cell): Plain {
    return (cell ?? 0) as number;
  }

  override toExport(cell: Cell, env: Environment): Value {
    return this.toRead(cell, env);
  }

  override fromText(text: string, env: Environment): Value {
    return this.toCell(text, env) as number;
  }

  override toOperand(value: Value): SqlValue {
    return this.toNumber(value);
  }

  protected toNumber(value: Value): number {
    const readable = typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
    let number = Number.NaN;
    if (readable || (typeof value === 'string' && DECIMAL.test(value))) number = Number(value);
    else if (value instanceof Float) number = value.value;
    else if (!truthy(value)) number = 0;
    if (!Number.isFinite(number)) throw this.refuse(value, 'a number');
    return number;
  }
}
