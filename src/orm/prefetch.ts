import type { Field } from './fields/field.js';
import type { Model } from './model.js';

type Ids = readonly number[];

const WINDOW = 1000;
const WIDEST = 20_000;

interface Loop {
  ids: Ids;
  position: number;
}

/** The relation that was last read into a model. */
interface Step {
  field: Field;
  source: number;
  view: string;
}

/**
 * Guesses which records are read next, so that a loop costs a few statements and not one for each record.
 * Records that were loaded together are taken to be used alike: what is read of one is read of them all.
 */
export class Prefetch {
  /** For each model, the loop that began last and the longest one, as a short loop often runs inside a long one. */
  readonly #loops = new Map<Model, { last: Loop; longest: Loop }>();
  readonly #batches = new Map<Model, Map<number, Ids>>();
  readonly #steps = new Map<string, Step>();
  /** The fields that were read ahead for each batch. Once is enough: a loop that keeps changing them would thrash. */
  readonly #done = new WeakMap<Ids, Set<unknown>>();

  /** Tells that these records are about to be read in this order. */
  expect(model: Model, ids: Ids): void {
    if (ids.length < 2) return;
    const [last, known] = [{ ids, position: 0 }, this.#loops.get(model)?.longest];
    const goesOn = known && known.ids.length - known.position > ids.length;
    this.#loops.set(model, { last, longest: goesOn ? known : last });
  }

  loaded(model: Model, ids: Ids): void {
    if (ids.length < 2) return;
    const batches = this.#batches.get(model) ?? new Map<number, Ids>();
    this.#batches.set(model, batches);
    for (const id of ids) batches.set(id, ids);
  }

  followed(field: Field, source: number, view: string): void {
    const step = this.#steps.get(field.spec.relation ?? '');
    if (!step) this.#steps.set(field.spec.relation ?? '', { field, source, view });
    else [step.field, step.source, step.view] = [field, source, view];
  }

  /** The records that were loaded with this one, the first time that `purpose` asks for them. */
  fellows(model: Model, id: number, purpose: unknown): Ids {
    const batch = this.#batches.get(model)?.get(id);
    const done = batch && (this.#done.get(batch) ?? new Set());
    if (!batch || !done || done.has(purpose)) return [];
    this.#done.set(batch, done.add(purpose));
    return batch;
  }

  /** The records to load with one that is missing. `cached` gives the ids that a relation is known to hold. */
  around(model: Model, id: number, cached: (field: Field, source: number, view: string) => Ids): Ids {
    const step = this.#steps.get(model.name);
    const sources =
      step && cached(step.field, step.source, step.view).includes(id)
        ? this.fellows(step.field.model, step.source, step.field.name)
        : [];
    if (step && sources.length)
      return sources.flatMap((source) => cached(step.field, source, step.view)).slice(0, WIDEST);
    const loops = this.#loops.get(model);
    return loops ? (ahead(loops.last, id) ?? ahead(loops.longest, id) ?? []) : [];
  }
}

function ahead(loop: Loop, id: number): Ids | undefined {
  const index = loop.ids.slice(loop.position, loop.position + WINDOW * 2).indexOf(id);
  if (index < 0) return undefined;
  loop.position += index;
  return loop.ids.slice(loop.position, loop.position + WINDOW);
}
