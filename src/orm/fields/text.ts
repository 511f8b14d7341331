import type { SqlValue } from '../../db/database.js';
import type { Environment } from '../environment.js';
import { isUnset, str, type Value, type Values } from '../values.js';
import { Field } from './field.js';

export class TextField extends Field {
  readonly columnType = 'text';
  override readonly zero: SqlValue = '';

  toCell(value: Value, _env: Environment): string | null {
    if (isUnset(value)) return null;
    const text = str(value);
    if (text.includes('\0')) throw this.refuse(value, 'text without NUL characters');
    return text.toWellFormed();
  }

  override toOperand(value: Value): SqlValue {
    return str(value);
  }

  override describe(): Values {
    return { translate: this.spec.translate ?? false };
  }
}
