import { encodeList, inList, quote } from '../../db/dialect.js';
import type { Environment } from '../environment.js';
import type { Recordset } from '../recordset.js';
import { flushRows } from '../rows.js';
import { asText, Bytes, truthy, type Value } from '../values.js';
import { type Cell, Field, type Plain } from './field.js';

function sizeText(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${(bytes / 1024 ** power).toFixed(2)} ${['bytes', 'Kb', 'Mb', 'Gb'][power]}`;
}

/** Callers see base64. The column holds the bytes themselves, and is read only when it is asked for. */
export class BinaryField extends Field {
  readonly columnType = 'blob';

  override get inRow(): boolean {
    return false;
  }

  toCell(value: Value): Uint8Array | null {
    if (!truthy(value)) return null;
    if (this.spec.raw) return Buffer.from(value instanceof Bytes ? value.value : asText(value, this.name));
    const text = typeof value === 'string' || value instanceof Bytes ? String(value).replace(/\s+/g, '') : '?';
    if (/[^\w+/=-]/.test(text) || text.replace(/=+$/, '').length % 4 === 1) {
      throw this.refuse(value, 'content encoded in base64', 'In a script, use b64encode(content).');
    }
    return Buffer.from(text, 'base64');
  }

  override load(records: Recordset): Map<number, Cell> {
    const { transaction } = records.env;
    flushRows(transaction, this.model);
    const sql = `SELECT id, ${quote(this.column)} FROM ${quote(this.model.table)} WHERE ${inList('id', '?')}`;
    return new Map(transaction.database.rows(sql, [encodeList(records.ids)]) as [number, Cell][]);
  }

  override save(records: Recordset, value: Value): void {
    const { transaction } = records.env;
    flushRows(transaction, this.model);
    const sql = `UPDATE ${quote(this.model.table)} SET ${quote(this.column)} = ? WHERE ${inList('id', '?')}`;
    transaction.database.run(sql, [this.toCell(value), encodeList(records.ids)]);
    transaction.cache.invalidate(this);
  }

  override toPlain(cell: Cell): Plain {
    return cell instanceof Uint8Array && Buffer.from(cell).toString('base64');
  }

  override toValue(cell: Cell): Value {
    return cell instanceof Uint8Array && new Bytes(this.spec.raw ? cell : Buffer.from(String(this.toPlain(cell))));
  }

  override toRead(cell: Cell, env: Environment): Value {
    return cell instanceof Uint8Array && env.context.bin_size ? sizeText(cell.length) : this.toValue(cell);
  }
}
