// The host's side of a script's calls. Handles, slots and ids come from the isolate, so none is trusted.
import type { Failure, Host, Reply, Request } from '../../../sandbox/protocol.js';
import type { Wire } from '../../../sandbox/wire.js';
import { Copies } from '../copies.js';
import type { Environment } from '../environment.js';
import { LimitError } from '../errors.js';
import type { Cell, Field } from '../fields/field.js';
import { readCell } from '../read.js';
import type { Recordset } from '../recordset.js';
import type { Registry } from '../registry.js';
import { assignField } from '../write.js';
import { copyColumn, takesResultsLater } from './columns.js';
import { answer, type Slots } from './requests.js';
import { Converter } from './wire.js';

export interface Supervisor {
  /** Throws if scripts may not go on. */
  checkLimits(): void;
  failure(error: unknown): Failure;
}

export class Bridge implements Host {
  readonly converter = new Converter();
  readonly copies = new Copies();
  calls = 0;
  readonly #registry: Registry;
  readonly #slots: Slots;
  readonly #supervisor: Supervisor;

  constructor(registry: Registry, slots: Slots, supervisor: Supervisor) {
    this.#registry = registry;
    this.#slots = slots;
    this.#supervisor = supervisor;
  }

  get(handle: number, slot: number, id: number): Reply {
    return this.#reply(() => {
      const [{ env }, field] = this.#subject(handle, slot, [id]);
      return this.#inForm(env, field, readCell(env, field, id));
    });
  }

  set(handle: number, slot: number, id: number, value: Wire): Reply {
    return this.#reply(() => {
      const [record, field] = this.#subject(handle, slot, [id]);
      this.copies.excuse(field, id);
      assignField(record, field, this.converter.fromWire(value));
      return null;
    });
  }

  copy(handle: number, slot: number, ids: readonly number[]): Reply {
    return this.#reply(() => {
      const [records, field] = this.#subject(handle, slot, ids);
      const cells = copyColumn(records, field);
      return ids.map((id) =>
        cells.has(id) ? this.#inForm(records.env, field, cells.get(id) ?? null) : undefined,
      ) as Wire;
    });
  }

  computes(handle: number, slot: number, ids: readonly number[]): Reply {
    return this.#reply(() => takesResultsLater(...this.#subject(handle, slot, ids)));
  }

  setEach(handle: number, slot: number, ids: readonly number[], values: Wire[]): Reply {
    return this.#reply(() => {
      const [records, field] = this.#subject(handle, slot, ids);
      for (const [index, id] of ids.entries()) {
        this.#supervisor.checkLimits();
        assignField(records.browse([id]), field, this.converter.fromWire(values[index] ?? null));
      }
      return null;
    });
  }

  request(name: Request, args: Wire[]): Reply {
    const { fromWire, toWire } = this.converter;
    return this.#reply(() => toWire(answer(this.#registry, this.#slots, name, args.map(fromWire))));
  }

  #reply(work: () => Wire): Reply {
    let reply: Reply;
    this.calls += 1;
    try {
      this.#supervisor.checkLimits();
      reply = work();
    } catch (error) {
      reply = this.#supervisor.failure(error);
    }
    return this.copies.takeStale() ? { type: 'stale', reply } : reply;
  }

  #subject(handle: number, slot: number, ids: readonly number[]): [Recordset, Field] {
    if (!Array.isArray(ids) || !ids.every(Number.isSafeInteger))
      throw new LimitError('The script used an id that is no whole number.');
    const field = this.#slots.at(this.#registry, slot);
    return [this.converter.environments.at(handle).records(field.model, ids), field];
  }

  #inForm(env: Environment, field: Field, cell: Cell): Wire {
    return field.form === 'value' ? this.converter.toWire(field.toValue(cell, env)) : ((cell ?? 0) as Wire);
  }
}
