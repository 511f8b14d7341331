import { flag } from '../core/arch.js';
import { call } from '../core/orm.js';
import { contextScope, evaluateDict, evaluateDomain, holds } from '../core/python.js';
import { Watchable } from '../core/store.js';
import type { Context, Domain, FieldInfo, Values } from '../core/types.js';
import { Lines } from './lines.js';
import { Onchanges } from './onchanges.js';
import { type FieldNode, type Shape, specificationOf } from './shape.js';
import { contextForOthers, emptyValue, plainValue, wireValue } from './values.js';

let lastVirtualId = 0;

/** One record as a view holds it, with its unsaved changes. */
export class DataRecord extends Watchable {
  id: number | false = false;
  /** A many2one is `{id, display_name}` or `false`, and an x2many is `Lines`. */
  values: Values = {};
  /** Why a field's value cannot be saved. `typed` marks text that could not be read as a value. */
  readonly errors = new Map<string, { message: string; typed?: boolean }>();
  readonly shape: Shape;
  readonly context: Context;
  /** The x2many that it is a line of. */
  readonly lines: Lines | undefined;
  readonly onchanges: Onchanges = new Onchanges(this);
  /** Whether more than its id is known. */
  isLoaded = true;
  /** Counts how often the server's state was taken. */
  reads = 0;
  /** The fields that differ from the server's, and those of them that the user set. */
  readonly #changed = new Set<string>();
  readonly #edited = new Set<string>();
  readonly #virtualId = `virtual_${++lastVirtualId}`;
  #scope: { values: Values; parent: Values | undefined } | undefined;

  constructor(shape: Shape, context: Context, row: Values = {}, lines?: Lines) {
    super();
    this.shape = shape;
    this.context = context;
    this.lines = lines;
    this.#reset(row);
    this.isLoaded = !row.id || Object.keys(row).length > 1 || !shape.nodes.size;
  }

  get model(): string {
    return this.shape.model;
  }

  /** Its id, or what stands for one until it is saved. */
  get key(): number | string {
    return this.id || this.#virtualId;
  }

  get root(): DataRecord {
    return this.lines?.owner.root ?? this;
  }

  /** Whether the user has changed anything. */
  get isDirty(): boolean {
    return this.#edited.size > 0 || [...this.errors.values()].some(({ typed }) => typed);
  }

  get edited(): string[] {
    return [...this.#edited];
  }

  /** The names that the view's expressions see. */
  get scope(): Values {
    const parent = this.lines?.owner.scope;
    if (this.#scope && this.#scope.parent === parent) return this.#scope.values;
    const { id, model } = this;
    const values: Values = {
      active_id: id,
      active_ids: id ? [id] : [],
      active_model: model,
      ...contextScope(this.context),
      parent,
    };
    for (const [name, value] of Object.entries(this.values)) values[name] = plainValue(this.field(name), value);
    values.id = id;
    this.#scope = { values, parent };
    return values;
  }

  field(name: string): FieldInfo {
    return this.shape.fields[name] ?? { name, type: 'char', string: name };
  }

  holds(condition: string | undefined): boolean {
    return condition ? holds(condition, this.scope) : false;
  }

  isReadonly({ attrs, field }: FieldNode): boolean {
    return attrs.readonly === undefined ? Boolean(field.readonly) : this.holds(attrs.readonly);
  }

  isRequired({ attrs, field }: FieldNode): boolean {
    return attrs.required === undefined ? Boolean(field.required) : this.holds(attrs.required);
  }

  /** The context and the domain in which a relation's records are looked for. */
  contextOf({ attrs, field }: FieldNode): Context {
    return {
      ...contextForOthers(this.context),
      ...evaluateDict(field.context, this.scope),
      ...evaluateDict(attrs.context, this.scope),
    };
  }

  domainOf({ attrs, field }: FieldNode): Domain {
    return evaluateDomain(attrs.domain ?? field.domain, this.scope);
  }

  override changed(): void {
    this.#scope = undefined;
    super.changed();
    this.lines?.owner.changed();
  }

  makeLine(lines: Lines, shape: Shape, row: Values, context: Context): DataRecord {
    return new DataRecord(shape, { ...contextForOthers(this.context), ...context }, row, lines);
  }

  /** Takes an edit without asking the server, as while the user types. */
  edit(changes: Values): void {
    for (const [name, value] of Object.entries(changes)) {
      this.values[name] = value;
      this.#changed.add(name);
      this.#edited.add(name);
      this.errors.delete(name);
      this.onchanges.note(name);
    }
    const { lines } = this;
    if (lines?.records.includes(this) && this.isDirty) lines.owner.edit({ [lines.field.name]: lines });
    this.changed();
  }

  /** Takes an edit, and whatever the server makes of it. */
  update(changes: Values): Promise<void> {
    this.edit(changes);
    return this.onchanges.settle();
  }

  setError(name: string, message: string, typed = false): void {
    this.errors.set(name, { message, typed });
    this.changed();
  }

  /** Takes the values that an onchange gave. */
  apply(values: Values): this {
    for (const [name, value] of Object.entries(values)) {
      if (name === 'id' || !this.shape.nodes.has(name)) continue;
      const held = this.values[name];
      if (held instanceof Lines) held.apply(value as never);
      else this.values[name] = value;
      this.#changed.add(name);
      this.errors.delete(name);
    }
    this.#scope = undefined;
    return this;
  }

  /** Takes what was read, in the fields that have no unsaved change. */
  fill(row: Values): void {
    for (const name of this.shape.nodes.keys())
      if (!this.#changed.has(name)) this.values[name] = this.#valueFrom(row, name);
    this.isLoaded = true;
    this.#scope = undefined;
  }

  /** Takes the state of another copy of the same record. What this one has read itself is replaced only by changes. */
  takeFrom(other: DataRecord): this {
    const names = this.id && this.isLoaded ? [...other.#changed] : Object.keys(other.values);
    for (const name of names) {
      const value = other.values[name];
      this.values[name] = value instanceof Lines ? value.copyFor(this) : value;
    }
    for (const name of other.#changed) this.#changed.add(name);
    for (const name of other.#edited) this.#edited.add(name);
    this.isLoaded ||= other.isLoaded;
    this.#scope = undefined;
    return this;
  }

  /** `forSaving` leaves out what only the server set in a read-only field. */
  changes(forSaving: boolean): Values {
    const isSaved = (name: string): boolean => {
      const shown = this.shape.nodes.get(name) ?? [];
      if (this.#edited.has(name) || !shown.length) return this.#edited.has(name) || !this.field(name).readonly;
      return shown.some((node) => flag(node.attrs.force_save) || !this.isReadonly(node));
    };
    const names = [...this.#changed].filter((name) => !forSaving || (name !== 'display_name' && isSaved(name)));
    return Object.fromEntries(names.map((name) => [name, wireValue(this.field(name), this.values[name], forSaving)]));
  }

  /** Reads the record again, or for a new one its defaults. Unsaved changes are dropped. */
  async load(): Promise<this> {
    this.onchanges.cancel();
    if (this.id) return this.#receive('web_read', [[this.id]]);
    this.#reset({});
    await this.onchanges.start();
    return this;
  }

  /** Sends the changes as they are. `saveRecord` checks them first. */
  store(): Promise<this> {
    return this.#receive('web_save', [this.id ? [this.id] : [], this.changes(true)]);
  }

  async #receive(method: string, args: unknown[]): Promise<this> {
    const keywords = {
      specification: specificationOf(this.shape, this.context),
      context: { ...this.context, bin_size: true },
    };
    const sent = this.onchanges.clock;
    const [row] = await call<Values[]>(this.model, method, args, keywords);
    if (!row) throw Object.assign(new Error('The record does not exist, or was deleted.'), { name: 'MissingError' });
    // What was typed while the request was on its way is still unsaved.
    const later = this.onchanges.editedSince(sent).filter((name) => !this.shape.lines.has(name));
    const kept = Object.fromEntries(later.map((name) => [name, this.values[name]]));
    this.#reset(row);
    this.reads += 1;
    this.edit(kept);
    return this;
  }

  #reset(row: Values): void {
    this.id = (row.id as number | undefined) ?? false;
    for (const names of [this.#changed, this.#edited, this.errors]) names.clear();
    this.fill(row);
  }

  #valueFrom(row: Values, name: string): unknown {
    const lines = this.shape.lines.get(name);
    if (lines) return new Lines(this, this.field(name), lines, (row[name] || []) as Values[]);
    return row[name] ?? emptyValue(this.field(name));
  }
}
