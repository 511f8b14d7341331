import type { Field } from './fields/field.js';

/** Which cached fields the isolate has copies of, and whether it must be told to drop them. */
export class Copies {
  readonly #fields = new Set<Field>();
  #areStale = false;
  #assigned: Field | undefined;
  #assignedId = 0;

  add(field: Field): void {
    this.#fields.add(field);
  }

  /** The isolate drops its copy of a value when it assigns it. That holds until it is next answered. */
  excuse(field: Field, id: number): void {
    this.#assigned = field;
    this.#assignedId = id;
  }

  /** A field has changed on one record, or on any. */
  changed(field: Field, id?: number): void {
    if (this.#fields.has(field) && (field !== this.#assigned || id !== this.#assignedId)) this.spoil();
  }

  spoil(): void {
    if (!this.#fields.size) return;
    this.#fields.clear();
    this.#areStale = true;
  }

  /** Whether the answer that the isolate is about to get must tell it to drop its copies. */
  takeStale(): boolean {
    const areStale = this.#areStale;
    this.#areStale = false;
    this.#assigned = undefined;
    return areStale;
  }
}
