import { call } from '../core/orm.js';
import type { Context, FieldInfo, Values } from '../core/types.js';
import type { DataRecord } from './record.js';
import { type Shape, specificationOf } from './shape.js';

type Command = [code: number, key: number | string | false, payload?: unknown];

/** The value of an x2many: its records, and what must be sent to make the server's list the same. */
export class Lines {
  records: DataRecord[];
  readonly owner: DataRecord;
  readonly field: FieldInfo;
  readonly shape: Shape;
  /** The ids that the server holds. */
  #saved: Set<number>;

  /** `rows` are ids, or what was read of each record. */
  constructor(owner: DataRecord, field: FieldInfo, shape: Shape, rows: readonly (number | Values)[] = []) {
    this.owner = owner;
    this.field = field;
    this.shape = shape;
    this.records = rows.map((row) => this.make(typeof row === 'number' ? { id: row } : row));
    this.#saved = new Set(this.ids);
  }

  get length(): number {
    return this.records.length;
  }

  /** Those of the records that exist on the server. */
  get ids(): number[] {
    return this.records.flatMap(({ id }) => id || []);
  }

  /** A record that could be one of the lines, and is not yet. */
  make(row: Values, context: Context = {}, shape: Shape = this.shape): DataRecord {
    return this.owner.makeLine(this, shape, row, context);
  }

  copyOf(line: DataRecord): DataRecord {
    return this.make({ id: line.id }, line.context, line.shape).takeFrom(line);
  }

  copyFor(owner: DataRecord): Lines {
    const copy = new Lines(owner, this.field, owner.shape.lines.get(this.field.name) ?? this.shape);
    copy.#saved = this.#saved;
    copy.records = this.records.map((line) => copy.copyOf(line));
    return copy;
  }

  /** Reads those of these records of which only the id is known. */
  async load(records: readonly DataRecord[] = this.records): Promise<void> {
    const missing = records.filter((record) => !record.isLoaded);
    if (!missing.length) return;
    const keywords = {
      specification: specificationOf(this.shape),
      context: { ...missing[0]?.context, bin_size: true },
    };
    const rows = await call<Values[]>(this.shape.model, 'web_read', [missing.map(({ id }) => id)], keywords);
    const byId = new Map(rows.map((row) => [row.id, row]));
    for (const record of missing) record.fill(byId.get(record.id) ?? {});
    this.owner.changed();
  }

  /** Makes these the lines, as an edit of the owner. */
  set(records: DataRecord[]): Promise<void> {
    this.records = records;
    return this.owner.update({ [this.field.name]: this });
  }

  async link(ids: readonly number[]): Promise<void> {
    const added = ids.filter((id) => !this.ids.includes(id)).map((id) => this.make({ id }));
    await this.load(added);
    await this.set([...this.records, ...added.filter(({ id }) => !this.ids.includes(id as number))]);
  }

  remove(record: DataRecord): Promise<void> {
    return this.set(this.records.filter((line) => line !== record));
  }

  /** Applies the commands that an onchange gave. */
  apply(commands: readonly Command[]): void {
    for (const [code, key, payload] of commands) {
      const line = this.records.find((record) => record.key === key);
      if (code === 0) this.records = [...this.records, this.make({}).apply(payload as Values)];
      else if (code === 1) line?.apply(payload as Values);
      else if (code === 2 || code === 3) this.records = this.records.filter((record) => record !== line);
      else if (code === 4 && !line) this.records = [...this.records, this.make({ ...(payload as Values), id: key })];
      else if (code === 5) this.records = [];
      else if (code === 6) this.records = (payload as number[]).map((id) => this.make({ id }));
    }
  }

  /** `forSaving` leaves out what the user cannot have changed; an onchange wants that too. */
  commands(forSaving: boolean): Command[] {
    const kept = new Set(this.ids);
    const removal = this.field.type === 'one2many' ? 2 : 3;
    const commands = [...this.#saved].filter((id) => !kept.has(id)).map((id): Command => [removal, id]);
    for (const line of this.records) {
      const changes = line.changes(forSaving);
      if (forSaving && this.field.relation_field) delete changes[this.field.relation_field];
      if (!line.id) commands.push([0, line.key, changes]);
      else if (!this.#saved.has(line.id)) commands.push([4, line.id]);
      if (line.id && Object.keys(changes).length) commands.push([1, line.id, changes]);
    }
    return commands;
  }
}
