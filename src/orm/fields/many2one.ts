import type { ColumnSpec } from '../../db/database.js';
import { encodeList, inList, quote } from '../../db/dialect.js';
import type { OnDelete } from '../definitions.js';
import type { Environment } from '../environment.js';
import { flushField } from '../rows.js';
import type { Query } from '../search/query.js';
import { isList, isRecords, isValues, truthy, type Value } from '../values.js';
import type { Cell } from './field.js';
import { RelationalField } from './relational.js';

export class Many2oneField extends RelationalField {
  readonly columnType = 'integer';
  override readonly form = 'record';

  get onDelete(): OnDelete {
    if (this.spec.onDelete) return this.spec.onDelete;
    if (!this.spec.required) return 'set null';
    return this.model.settings.transient ? 'cascade' : 'restrict';
  }

  override columnSpec(): ColumnSpec | undefined {
    const column = super.columnSpec();
    const target = this.model.registry.models.get(this.spec.relation ?? '');
    const indexed = this.spec.index ?? true;
    return column && { ...column, indexed, references: indexed && target?.hasTable ? target.table : undefined };
  }

  toCell(value: Value): number | null {
    if (typeof value === 'number' && Number.isSafeInteger(value)) return value || null;
    if (isRecords(value)) {
      const fits = value.model === this.comodel || value.model.settings.idSeries === this.spec.relation;
      if (fits && value.length < 2) return value.id || null;
    } else if (!truthy(value)) return null;
    else if (typeof value === 'string' && /^\d{1,15}$/.test(value)) return Number(value) || null;
    else if (isList(value) && value.length <= 2 && typeof value[0] === 'number') return this.toCell(value[0]);
    else if (isValues(value) && value.id !== undefined) return this.toCell(value.id);
    throw this.refuse(value, `one record of ${this.spec.relation}, or its id`);
  }

  override toRead(cell: Cell): Value {
    return (cell ?? false) as Value;
  }

  anySql(alias: string, targets: Query): string {
    return `${alias}.${quote(this.column)} IN (${targets.select(`${targets.alias}.id`)})`;
  }

  owners(env: Environment, ids: readonly number[]): number[] {
    if (!this.model.hasTable) return [];
    flushField(env.transaction, this);
    const sql = `SELECT id FROM ${quote(this.model.table)} WHERE ${inList(quote(this.column), '?')}`;
    return env.transaction.database.rows(sql, [encodeList(ids)]).map(([id]) => id as number);
  }
}
