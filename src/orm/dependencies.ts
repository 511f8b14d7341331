import { InlayError } from './errors.js';
import type { Field } from './fields/field.js';
import type { Registry } from './registry.js';

/** `target` depends on a field that it reaches by following `path`. */
export interface Trigger {
  target: Field;
  path: Field[];
}

const NONE: never[] = [];

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Which fields depend on which. Adding a field extends the index; only replacing or removing one rebuilds it. */
export class Dependencies {
  readonly #registry: Registry;
  #triggers = new Map<Field, Trigger[]>();
  /** Stored relational fields, by the name of the model that they point to. */
  #referrers = new Map<string, Field[]>();
  /** Fields whose paths go through something that is not defined yet. */
  #waiting = new Set<Field>();
  #retry = false;
  #stale = true;
  #reach = new Map<Field, Set<Field>>();

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  reset(): void {
    this.#stale = true;
  }

  add(field: Field, replaced?: Field): void {
    if (this.#stale) return;
    if (replaced && !this.#forget(replaced)) {
      this.#stale = true;
      return;
    }
    this.#index(field);
    this.#retry = true;
    this.#reach.clear();
  }

  triggers(field: Field): readonly Trigger[] {
    this.#refresh(!field.model.settings.cached);
    return this.#triggers.get(field) ?? NONE;
  }

  referrers(modelName: string): readonly Field[] {
    this.#refresh(false);
    return this.#referrers.get(modelName) ?? NONE;
  }

  /** Every field that depends on this one, however indirectly. A recursive field is among its own. */
  dependents(field: Field): Set<Field> {
    this.#refresh(!field.model.settings.cached);
    let found = this.#reach.get(field);
    if (!found) {
      found = new Set(this.triggers(field).map((trigger) => trigger.target));
      for (const dependent of found) for (const trigger of this.triggers(dependent)) found.add(trigger.target);
      this.#reach.set(field, found);
    }
    return found;
  }

  /** Takes out a field that nothing leans on; false if the index must be rebuilt instead. */
  #forget(field: Field): boolean {
    return !this.#triggers.has(field) && !field.relational && !field.dependencyPaths().length;
  }

  // The metadata models are `cached`. Writing to them skips the retry, or loading n fields would cost n squared.
  #refresh(withWaiting: boolean): void {
    if (this.#stale) {
      this.#stale = false;
      this.#triggers = new Map();
      this.#referrers = new Map();
      this.#waiting = new Set();
      this.#reach = new Map();
      for (const model of this.#registry.models.values()) for (const field of model.fields.values()) this.#index(field);
    } else if (this.#retry && withWaiting) {
      this.#retry = false;
      for (const field of this.#waiting) if (this.#link(field)) this.#waiting.delete(field);
      this.#reach.clear();
    }
  }

  #index(field: Field): void {
    if (field.model.settings.abstract) return;
    if (field.relational && field.store) append(this.#referrers, field.spec.relation ?? '', field);
    if (!this.#link(field)) this.#waiting.add(field);
  }

  #link(target: Field): boolean {
    let paths: Field[][];
    try {
      paths = target.dependencyPaths().map((path) => target.model.path(path));
    } catch (error) {
      if (error instanceof InlayError) return false;
      throw error;
    }
    const prefixes = new Map<string, Field[]>();
    for (const path of paths) {
      for (let end = 1; end <= path.length; end++) prefixes.set(path.slice(0, end).join(), path.slice(0, end));
    }
    for (const prefix of prefixes.values()) {
      const source = prefix.pop();
      if (source && (source !== target || prefix.length)) append(this.#triggers, source, { target, path: prefix });
    }
    return true;
  }
}
