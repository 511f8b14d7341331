import type { SqlValue } from '../../db/database.js';
import type { Selection } from '../definitions.js';
import type { Environment } from '../environment.js';
import { suggestion } from '../errors.js';
import { isUnset, repr, str, tuple, type Value, type Values } from '../values.js';
import { type Cell, Field } from './field.js';

export class SelectionField extends Field {
  readonly columnType = 'text';

  /** A related field has the options of its source. */
  options(env: Environment): Selection {
    const source = this.spec.related ? this.relatedPath.at(-1) : undefined;
    if (source instanceof SelectionField && source !== this) return source.options(env);
    const { selection = [] } = this.spec;
    return typeof selection === 'function' ? selection(env.model(this.model.name)) : selection;
  }

  toCell(value: Value, env: Environment): string | null {
    if (isUnset(value) || value === '') return null;
    return this.checked(str(value), env);
  }

  override toDisplay(cell: Cell, env: Environment): string {
    return this.options(env).find(([value]) => value === cell)?.[1] ?? String(cell ?? '');
  }

  override toExport(cell: Cell, env: Environment): Value {
    return this.toDisplay(cell, env);
  }

  /** A file may give the label. */
  override fromText(text: string, env: Environment): Value {
    const options = this.options(env);
    const wanted = text.trim().toLowerCase();
    const match =
      options.find(([value]) => value === text) ??
      options.find((option) => option.some((name) => name.toLowerCase() === wanted));
    return match?.[0] ?? this.toCell(text.trim(), env) ?? false;
  }

  override toOperand(value: Value): SqlValue {
    return str(value);
  }

  override describe(env: Environment): Values {
    return { selection: this.options(env).map(tuple) };
  }

  protected checked(text: string, env: Environment): string {
    const options = this.options(env);
    if (options.some(([value]) => value === text)) return text;
    const values = options.map(([value]) => value);
    const listed = values.slice(0, 12).map(repr).join(', ') + (values.length > 12 ? ', ...' : '');
    throw this.refuse(
      text,
      values.length ? `one of ${listed}` : 'no value, as it has no options',
      suggestion(text, values),
    );
  }
}
