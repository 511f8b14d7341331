import type { Form } from '../../../sandbox/protocol.js';
import type { ColumnSpec, ColumnType, SqlValue } from '../../db/database.js';
import { type Dialect, storedName } from '../../db/dialect.js';
import type { FieldSpec } from '../definitions.js';
import type { Environment } from '../environment.js';
import { ValueError } from '../errors.js';
import type { Model } from '../model.js';
import type { Recordset } from '../recordset.js';
import { brief, repr, type Value, type Values } from '../values.js';

/** A value as the cache holds it: what the column holds, or the ids of an x2many. */
export type Cell = SqlValue | readonly number[];

/** A value with no Python boxes in it. */
export type Plain = Value;

function labelFromName(name: string): string {
  const words = name.replace(/^x_|_ids?$/g, '').split('_');
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ');
}

/** What all types of field share. A subclass owns its column type, its conversions and its quirks in searches. */
export abstract class Field {
  readonly model: Model;
  readonly name: string;
  readonly spec: FieldSpec;
  readonly column: string;
  readonly computed: boolean;
  readonly store: boolean;
  readonly readonly: boolean;
  /** Its place in a cached row, or -1. */
  slot = -1;
  readonly relational: boolean = false;
  /** Whether it holds any number of records. */
  readonly many: boolean = false;
  /** What a search takes an empty value for. */
  readonly zero: SqlValue = null;
  /** How files and groupings treat its values. */
  readonly kind: 'integer' | 'number' | 'date' | 'datetime' | undefined;
  /** How its value crosses into a script. */
  readonly form: Form = 'value';
  /** Fields with a higher number are written later, since they lean on the others. */
  readonly writeOrder: number = 0;
  abstract readonly columnType: ColumnType | undefined;

  constructor(model: Model, name: string, spec: FieldSpec) {
    this.model = model;
    this.name = name;
    this.spec = spec;
    this.column = storedName(name);
    this.computed = Boolean(spec.compute || spec.related);
    this.store = spec.store ?? !this.computed;
    this.readonly = spec.readonly ?? (this.computed && !spec.inverse);
  }

  get type(): string {
    return this.spec.type;
  }

  get label(): string {
    return this.spec.string ?? labelFromName(this.name);
  }

  get copied(): boolean {
    return this.spec.copy ?? (this.store && !this.computed);
  }

  get isDate(): boolean {
    return this.kind === 'date' || this.kind === 'datetime';
  }

  get hasColumn(): boolean {
    return this.store && this.columnType !== undefined;
  }

  /** Whether an index serves to sort by it. Long text would not fit in one. */
  get sortsByIndex(): boolean {
    return this.kind !== undefined;
  }

  /** Whether it is loaded with the rest of its record. */
  get inRow(): boolean {
    return this.hasColumn;
  }

  get comodel(): Model {
    return this.model.registry.model(this.spec.relation ?? '');
  }

  get aggregator(): string | undefined {
    return this.spec.aggregator || undefined;
  }

  /** The fields along the path of a related field. */
  get relatedPath(): Field[] {
    return this.model.path(this.spec.related ?? '');
  }

  columnSpec(): ColumnSpec | undefined {
    return this.store && this.columnType
      ? { name: this.column, type: this.columnType, indexed: this.spec.index }
      : undefined;
  }

  /** The same for environments in which the field has the same values. */
  viewIn(env: Environment): string {
    const keys = this.spec.dependsContext;
    return keys ? env.view + keys.map((key) => repr(env.context[key])).join() : env.view;
  }

  dependencyPaths(): readonly string[] {
    return this.spec.related ? [this.spec.related] : (this.spec.depends ?? []);
  }

  /** Converts a written value, or refuses it. */
  abstract toCell(value: Value, env: Environment): Cell;

  /** Finishes a conversion that depends on the record. `read` gives a cell of that record. */
  fit?(cell: Cell, env: Environment, read: (field: Field) => Cell): Cell;

  /** Loads the cells of a stored field that is not in the row. Records that are left out are empty. */
  load?(records: Recordset): Map<number, Cell>;

  /** Stores a value that is not in the row. `fresh` tells that the records have just been created. */
  save?(records: Recordset, value: Value, fresh: boolean): void;

  /** Like `save`, for many new records that each have a value of their own, by id. */
  saveFresh?(env: Environment, values: Map<number, Value>): void;

  toPlain(cell: Cell, _env: Environment): Plain {
    return (cell ?? false) as Plain;
  }

  /** The value that a script sees. */
  toValue(cell: Cell, env: Environment): Value {
    return this.toPlain(cell, env);
  }

  /** The value that `read` gives and `write` takes. */
  toRead(cell: Cell, env: Environment): Value {
    return this.toValue(cell, env);
  }

  toExport(cell: Cell, env: Environment): Value {
    return cell === null ? '' : this.toRead(cell, env);
  }

  toDisplay(cell: Cell, env: Environment): string {
    return String(this.toPlain(cell, env) || '');
  }

  /** The value of a cell of an imported file. */
  fromText(text: string, _env: Environment): Value {
    return text === '' ? false : text;
  }

  /** The cell for a value that the field held, as this text, while it was of another type. */
  adopt(text: string, _from: Field, env: Environment): SqlValue {
    return this.toCell(this.fromText(text, env), env) as SqlValue;
  }

  /** A set value of a domain as the column would hold it. */
  toOperand(value: Value, _operator: string, env: Environment): SqlValue {
    return this.toCell(value, env) as SqlValue;
  }

  /** Its column as sorting and grouping see it. */
  comparableSql(column: string): string {
    return column;
  }

  sumSql(column: string, _dialect: Dialect): string {
    return `sum(${column})`;
  }

  /** What `fields_get` tells beyond the attributes of every field. */
  describe(_env: Environment): Values {
    return {};
  }

  /** Refuses a definition that cannot work. It runs once all that the field names may be expected to exist. */
  checkDefinition(): void {}

  /** Whether a change of a field of the listed records can change this list. */
  listDependsOn(_changed: Field): boolean {
    return false;
  }

  refuse(value: Value, expected: string, hint?: string): ValueError {
    const message = `${brief(value)} is not a valid value for ${this}, which takes ${expected}.`;
    return new ValueError(message, { field: this.name, hint, code: 'bad-value' });
  }

  toString(): string {
    return `${this.model.name}.${this.name}`;
  }
}
