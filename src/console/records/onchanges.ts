import { flag } from '../core/arch.js';
import { call } from '../core/orm.js';
import type { Values } from '../core/types.js';
import { tell } from '../ui/questions.js';
import type { DataRecord } from './record.js';
import { specificationOf } from './shape.js';

interface Reply {
  value: Values;
  warning?: { title?: string; message: string };
}

/** Asks the server what follows from a record's edits. A record and its lines ask one at a time, in order. */
export class Onchanges {
  /** Counts the edits. */
  clock = 0;
  readonly #record: DataRecord;
  /** When each field was last edited. */
  readonly #edits = new Map<string, number>();
  /** The server has seen the edits up to this time. */
  #seen = 0;
  readonly #coming = new Set<Promise<unknown>>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(record: DataRecord) {
    this.#record = record;
  }

  note(name: string): void {
    this.#edits.set(name, ++this.clock);
  }

  editedSince(time: number): string[] {
    return [...this.#edits].filter(([, edited]) => edited > time).map(([name]) => name);
  }

  /** The edits so far are being dropped, and so is any answer about them. */
  cancel(): void {
    for (const name of this.#record.shape.nodes.keys()) this.note(name);
    this.#seen = this.clock;
  }

  /** An edit is on its way, such as a name that is being looked up. Saving waits for it. */
  expect(edit: Promise<unknown>): void {
    const coming = this.#record.root.onchanges.#coming;
    coming.add(edit);
    edit.finally(() => coming.delete(edit));
  }

  get isExpecting(): boolean {
    return this.#record.root.onchanges.#coming.size > 0;
  }

  /** Like `settle`, with the edits that are on their way. */
  async finish(): Promise<void> {
    await Promise.allSettled(this.#record.root.onchanges.#coming);
    await this.settle();
  }

  /** Gets the defaults of a new record. */
  start(): Promise<void> {
    return this.#ask([]);
  }

  /** Ends when every edit so far has had its effect. */
  settle(): Promise<void> {
    const shared = this.#record.root.onchanges;
    const turn = shared.#queue.then(() => this.#catchUp());
    shared.#queue = turn.catch(() => undefined);
    return turn;
  }

  async #catchUp(): Promise<void> {
    const { shape, lines } = this.#record;
    const names = this.editedSince(this.#seen).filter((name) =>
      shape.nodes.get(name)?.some(({ attrs }) => flag(attrs.on_change)),
    );
    this.#seen = this.clock;
    if (names.length) await this.#ask(names);
    if (!lines) return;
    // The owner may have asked already, about this line as it was before the answer.
    if (names.length && lines.records.includes(this.#record)) lines.owner.onchanges.note(lines.field.name);
    await lines.owner.onchanges.#catchUp();
  }

  /** A line also tells of the record that it belongs to. */
  #owner(): Values {
    const { lines } = this.#record;
    const inverse = lines?.field.relation_field;
    if (!lines || !inverse || this.#record.field(inverse).type !== 'many2one') return {};
    const { [lines.field.name]: _lines, ...changes } = lines.owner.changes(false);
    return { [inverse]: { ...changes, id: lines.owner.id } };
  }

  async #ask(names: string[]): Promise<void> {
    const record = this.#record;
    const sent = this.clock;
    const args = [
      record.id ? [record.id] : [],
      { ...record.changes(false), ...this.#owner() },
      names,
      specificationOf(record.shape, record.context),
    ];
    const { value, warning } = await call<Reply>(record.model, 'onchange', args, { context: record.context });
    const overtaken = this.editedSince(sent);
    record.apply(Object.fromEntries(Object.entries(value).filter(([name]) => !overtaken.includes(name))));
    record.changed();
    if (warning) tell(warning.title || 'Warning', warning.message);
  }
}
