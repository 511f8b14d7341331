import type { SqlValue } from '../../db/database.js';
import type { Environment } from '../environment.js';
import { isRecords, str, truthy, type Value } from '../values.js';
import type { Cell, Plain } from './field.js';
import { SelectionField } from './selection.js';

function spelling(value: Value): string {
  return isRecords(value) ? `${value.model.name},${value.id}` : str(value);
}

/** A record of any of the listed models, stored as `model,id`. With no list, any model will do. */
export class ReferenceField extends SelectionField {
  override toCell(value: Value, env: Environment): string | null {
    if (!truthy(value)) return null;
    const [, model = '', id] = /^([\w.]+), ?(\d+)$/.exec(spelling(value)) ?? [];
    if (!env.has(model)) throw this.refuse(value, 'a record, or text of the form model,id');
    if (this.options(env).length) this.checked(model, env);
    return env.model(model).browse(Number(id)).exists().length ? `${model},${Number(id)}` : null;
  }

  override toPlain(cell: Cell, env: Environment): Plain {
    return this.toValue(cell, env) ?? false;
  }

  override toValue(cell: Cell, env: Environment): Value {
    const [model = '', id] = String(cell).split(',');
    return cell !== null && env.has(model) ? env.model(model).browse(Number(id)) : null;
  }

  override toRead(cell: Cell): Value {
    return (cell ?? false) as Value;
  }

  override toDisplay(cell: Cell, env: Environment): string {
    const target = this.toValue(cell, env);
    return isRecords(target) ? target.sudo().exists().text('display_name') : '';
  }

  override toExport(cell: Cell): Value {
    return String(cell ?? '');
  }

  override fromText(text: string): Value {
    return text.trim() || false;
  }

  override toOperand(value: Value): SqlValue {
    return spelling(value);
  }
}
