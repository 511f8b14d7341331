import { checkAccess, type Operation } from './access/check.js';
import type { Domain } from './definitions.js';
import type { Environment } from './environment.js';
import { ArgumentError, AttributeError, suggestion, ValueError } from './errors.js';
import type { Plain } from './fields/field.js';
import type { Model } from './model.js';
import { readCell, readCells } from './read.js';
import { readRecords } from './read-records.js';
import { existingIds } from './rows.js';
import type { Filter } from './search/filter.js';
import { filterRecords, matchingIds } from './search/in-memory.js';
import { countRecords, type SearchOptions, searchIds } from './search/search.js';
import { asRecords, type Value, type Values } from './values.js';
import { assignField } from './write.js';

/** An ordered collection of records of one model, seen through an environment. */
export class Recordset {
  readonly env: Environment;
  readonly model: Model;
  readonly ids: readonly number[];

  /** @internal */
  constructor(env: Environment, model: Model, ids: readonly number[]) {
    this.env = env;
    this.model = model;
    this.ids = ids;
  }

  get isRecordset(): true {
    return true;
  }

  get length(): number {
    return this.ids.length;
  }

  /** The id of the one record, or 0 if there is none. */
  get id(): number {
    if (this.ids.length > 1) this.ensureOne();
    return this.ids[0] ?? 0;
  }

  *[Symbol.iterator](): Iterator<Recordset> {
    this.env.transaction.cache.prefetch.expect(this.model, this.ids);
    for (const id of this.ids) yield this.browse(id);
  }

  browse(ids: number | readonly number[] = []): Recordset {
    return new Recordset(this.env, this.model, typeof ids !== 'number' ? ids : ids ? [ids] : []);
  }

  /** The record at a position; empty if there is none. */
  at(index: number): Recordset {
    return this.browse(this.ids.at(index));
  }

  ensureOne(): this {
    if (this.ids.length !== 1) throw new ValueError(`Expected singleton: ${this}`);
    return this;
  }

  exists(): Recordset {
    return this.browse(existingIds(this.env, this.model, this.ids));
  }

  withEnv(env: Environment): Recordset {
    return env === this.env ? this : new Recordset(env, this.model, this.ids);
  }

  sudo(su = true): Recordset {
    return this.withEnv(this.env.sudo(su));
  }

  withUser(uid: number): Recordset {
    return this.withEnv(this.env.withUser(uid));
  }

  withContext(values: Values): Recordset {
    return this.withEnv(this.env.withContext(values));
  }

  union(...others: Recordset[]): Recordset {
    return this.browse([...new Set([this, ...others].flatMap((other) => this.#sameModel(other).ids))]);
  }

  minus(other: Recordset): Recordset {
    const excluded = new Set(this.#sameModel(other).ids);
    return this.browse(this.ids.filter((id) => !excluded.has(id)));
  }

  filter(keep: (record: Recordset) => unknown): Recordset {
    return this.browse(this.ids.filter((id) => keep(this.browse(id))));
  }

  filterDomain(domain: Domain): Recordset {
    return filterRecords(this, domain);
  }

  /** Like `filterDomain`, for a domain that the ORM has resolved. @internal */
  matching(filter: Filter): Recordset {
    return this.browse(matchingIds(this, filter));
  }

  map<Result>(transform: (record: Recordset) => Result): Result[] {
    return this.ids.map((id) => transform(this.browse(id)));
  }

  /** A field of the one record in plain JavaScript: dates and binaries are text, and an empty value is `false`. */
  get(name: string): Plain {
    const field = this.model.field(name);
    if (field.relational) return this.related(name);
    return field.toPlain(this.ids.length ? readCell(this.env, field, this.id) : null, this.env);
  }

  /** Like `get`, with the Python type that a script would see. */
  value(name: string): Value {
    const field = this.model.field(name);
    if (field.relational) return this.related(name);
    return field.toValue(this.ids.length ? readCell(this.env, field, this.id) : null, this.env);
  }

  /** A field as text; an empty one is `''`. */
  text(name: string): string {
    return String(this.get(name) || '');
  }

  number(name: string): number {
    return Number(this.get(name));
  }

  flag(name: string): boolean {
    return Boolean(this.get(name));
  }

  /** The records that these reach through a relational field or a dotted path of them. */
  related(path: string): Recordset {
    const dot = path.indexOf('.');
    const field = this.model.field(dot < 0 ? path : path.slice(0, dot));
    if (!field.relational) return asRecords(this.get(path) || undefined, `The value of ${field}`);
    const cells = readCells(this, field) as (null | number | readonly number[])[];
    const ids = [...new Set(cells.flatMap((cell) => cell ?? []))];
    const targets = new Recordset(this.env, field.comodel, ids);
    return dot < 0 ? targets : targets.related(path.slice(dot + 1));
  }

  /** Sets one field, as `record['name'] = value` does. A compute gives its result this way. */
  set(name: string, value: Value): void {
    assignField(this, this.model.field(name), value);
  }

  read(names?: readonly string[], withNames = true): Values[] {
    return readRecords(this, names, withNames);
  }

  search(domain: Domain = [], options: SearchOptions = {}): Recordset {
    return this.browse(searchIds(this, domain, options));
  }

  count(domain: Domain = [], limit?: number): number {
    return countRecords(this, domain, limit);
  }

  create(values: Values | Values[]): Recordset {
    return this.model.operations.create(this.browse(), Array.isArray(values) ? values : [values]);
  }

  write(values: Values): void {
    // What models add to `write` is meant for saved records, and may change more than the record.
    if (this.ids.some((id) => id < 0)) for (const name in values) this.set(name, values[name] ?? null);
    else if (this.ids.length) this.model.operations.write(this, values);
  }

  unlink(): void {
    const saved = this.ids.filter((id) => id > 0);
    if (saved.length) this.model.operations.unlink(this.browse(saved));
  }

  /** Refuses unless the user may do this to the model and to each of the records. */
  checkAccess(operation: Operation): void {
    checkAccess(this, operation);
  }

  /** Calls a declared method with its arguments by name. */
  call(name: string, args: Values = {}): Value {
    const method = this.model.methods.get(name);
    if (method) return method.run(this, args);
    const hint = suggestion(name, this.model.methods.keys());
    throw new AttributeError(`The model ${this.model.name} has no method ${name}.`, { hint });
  }

  toString(): string {
    return `${this.model.name}(${this.ids.slice(0, 20).join(', ')}${this.ids.length === 1 ? ',' : ''})`;
  }

  toJSON(): readonly number[] {
    return this.ids;
  }

  #sameModel(other: Recordset): Recordset {
    if (other.model !== this.model) throw new ArgumentError(`${this} and ${other} are of different models.`);
    return other;
  }
}
