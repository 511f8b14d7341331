import type { SqlValue } from '../../db/database.js';
import { truthy, type Value } from '../values.js';
import { type Cell, Field, type Plain } from './field.js';

const TRUE = /^(1(\.0)?|true|yes|y|t|x|on|vrai|wahr|waar|verdadero|vero|oui|ja|s[ií])$/i;
const FALSE = /^(|0(\.0)?|false|no|n|f|off|none|faux|falsch|onwaar|falso|non|nein|nee)$/i;

export class BooleanField extends Field {
  readonly columnType = 'integer';
  override readonly zero: SqlValue = 0;

  toCell(value: Value): number {
    return Number(truthy(value));
  }

  override toPlain(cell: Cell): Plain {
    return Boolean(cell);
  }

  override comparableSql(column: string): string {
    return `coalesce(${column}, 0)`;
  }

  override toExport(cell: Cell): Value {
    return Boolean(cell);
  }

  override fromText(text: string): Value {
    if (!TRUE.test(text.trim()) && !FALSE.test(text.trim())) throw this.refuse(text, 'True or False, or 1 or 0');
    return TRUE.test(text.trim());
  }
}
