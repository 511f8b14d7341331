import type { SqlValue } from '../db/database.js';
import type { Copies } from './copies.js';
import type { Cell, Field } from './fields/field.js';
import type { Model } from './model.js';
import { Prefetch } from './prefetch.js';

/** A set of changed fields. Rows with the same changes share one object, and so one UPDATE statement. */
export class Shape {
  readonly fields: Field[];
  readonly #next = new Map<Field, Shape>();

  constructor(fields: Field[] = []) {
    this.fields = fields;
  }

  with(field: Field): Shape {
    let shape = this.#next.get(field);
    if (!shape) {
      shape = this.fields.includes(field) ? this : new Shape([...this.fields, field]);
      this.#next.set(field, shape);
    }
    return shape;
  }
}

/** A record of a form that is not saved. Its id is negative. */
export interface Draft {
  model: Model;
  /** The saved record that it is a changed copy of, or 0. */
  origin: number;
  /** What the client calls it. */
  ref?: string | number;
  cells: Map<Field, Cell>;
  /** Computed fields whose inputs have changed. */
  stale: Set<Field>;
}

function nested<Key, Inner>(map: Map<Key, Inner>, key: Key, make: () => Inner): Inner {
  let inner = map.get(key);
  if (inner === undefined) {
    inner = make();
    map.set(key, inner);
  }
  return inner;
}

const newMap = <Key, Item>(): Map<Key, Item> => new Map();
const newSet = <Item>(): Set<Item> => new Set();

/** What one transaction has read, and what it has changed but not yet sent to the database. */
export class Cache {
  /** The changed fields of each row. */
  readonly dirty = new Map<Model, Map<number, Shape>>();
  /** The fields that are changed in some row. */
  readonly dirtyFields = new Set<Field>();
  readonly prefetch = new Prefetch();
  /** What the cached rows of each query model were read under. */
  readonly stamps = new Map<Model, { changes: number; context: unknown }>();
  /** The records on which a stored field waits to be computed. */
  readonly pending = new Map<Field, Set<number>>();
  /** Values that are being computed or written, which nothing may mark or invalidate. `undefined` is not yet assigned. */
  readonly held = new Map<Field, Map<number, Cell | undefined>>();
  readonly drafts = new Map<number, Draft>();
  /** Counts the changes of stored data. */
  changes = 0;
  readonly #rows = new Map<Model, Map<number, SqlValue[]>>();
  /** Values outside rows, by field and by the view of an environment. */
  readonly #cells = new Map<Field, Map<string, Map<number, Cell>>>();
  /** The cached x2many fields, by the model that they list. */
  readonly #lists = new Map<Model, Set<Field>>();
  readonly #noChanges = new Shape();
  /** It must hear of each change to a cached value. */
  readonly copies: Copies;

  constructor(copies: Copies) {
    this.copies = copies;
    copies.spoil();
  }

  rows(model: Model): Map<number, SqlValue[]> {
    return nested(this.#rows, model, newMap<number, SqlValue[]>);
  }

  cells(field: Field, view: string): Map<number, Cell> {
    return nested(nested(this.#cells, field, newMap<string, Map<number, Cell>>), view, newMap<number, Cell>);
  }

  pendingIds(field: Field): Set<number> {
    return nested(this.pending, field, newSet<number>);
  }

  isHeld(field: Field, id: number): boolean {
    return this.held.get(field)?.has(id) ?? false;
  }

  /** Runs `work` with the field held on these records. */
  holding<Result>(
    field: Field,
    ids: readonly number[],
    work: (cells: Map<number, Cell | undefined>) => Result,
  ): Result {
    const cells = nested(this.held, field, newMap<number, Cell | undefined>);
    const added = ids.filter((id) => !cells.has(id));
    for (const id of added) cells.set(id, undefined);
    try {
      return work(cells);
    } finally {
      for (const id of added) cells.delete(id);
    }
  }

  markDirty(field: Field, id: number): void {
    const shapes = nested(this.dirty, field.model, newMap<number, Shape>);
    shapes.set(id, (shapes.get(id) ?? this.#noChanges).with(field));
    this.dirtyFields.add(field);
    this.copies.changed(field, id);
    this.changes += 1;
  }

  /** The ids that a relation is known to hold. It loads nothing. */
  readonly targets = (field: Field, id: number, view: string): readonly number[] => {
    const cell =
      field.slot > 0 ? this.#rows.get(field.model)?.get(id)?.[field.slot] : this.#cells.get(field)?.get(view)?.get(id);
    return typeof cell === 'number' ? [cell] : ((cell ?? []) as readonly number[]);
  };

  invalidate(field: Field): void {
    this.#cells.delete(field);
    this.copies.changed(field);
  }

  /** Drops the values of computed fields that are not stored. */
  forgetDerived(): void {
    for (const field of this.#cells.keys()) if (field.computed && !field.store) this.invalidate(field);
  }

  noteList(field: Field): void {
    nested(this.#lists, field.comodel, newSet<Field>).add(field);
  }

  /** Drops the cached x2many values that list `model` and that a change of `changed`, or of anything, may affect. */
  invalidateLists(model: Model, changed?: Field): void {
    const lists = this.#lists.get(model);
    for (const list of lists ?? []) {
      if (changed && !list.listDependsOn(changed)) continue;
      this.invalidate(list);
      lists?.delete(list);
    }
  }

  /** Forgets what was read of one model, or of all. Changes must have been flushed. */
  clear(model?: Model): void {
    if (model) this.#rows.delete(model);
    else this.#rows.clear();
    this.clearValues();
  }

  /** Forgets the values that are not in rows. */
  clearValues(): void {
    this.#cells.clear();
    this.#lists.clear();
    this.copies.spoil();
  }
}
