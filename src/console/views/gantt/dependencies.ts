// Which records wait for which: making and removing such a link, and moving records so that it holds.
import { call } from '../../core/orm.js';
import type { Domain } from '../../core/types.js';
import { Lines } from '../../records/lines.js';
import type { DataRecord } from '../../records/record.js';
import { addFields, emptyShape } from '../../records/shape.js';
import { ask, type Choice, tell } from '../../ui/questions.js';
import { allows } from '../abilities.js';
import { nameOf, readRecords } from '../records.js';
import { fromWallClock, type Schedule, type Slot, toWallClock } from '../schedule.js';
import type { ViewProps } from '../types.js';

type Moves = Map<DataRecord['id'], { record: DataRecord; slot: Slot }>;

export function awaitedIds({ values }: DataRecord, field: string): number[] {
  const value = values[field];
  return value instanceof Lines ? value.ids : [];
}

/** Moves a slot on the wall clock, just far enough to follow another, or else to come before it. */
function beside(slot: Slot, other: Slot, isAfter: boolean): Slot {
  const [edge, goal] = isAfter ? [slot.from, other.to] : [slot.to, other.from];
  const distance = +toWallClock(goal) - +toWallClock(edge);
  const [from, to] = [slot.from, slot.to].map((moment) => fromWallClock(toWallClock(moment).plus(distance)));
  return { ...slot, from, to } as Slot;
}

export class Dependencies {
  readonly field: string;
  readonly #props: ViewProps;
  readonly #schedule: Schedule;

  constructor(props: ViewProps, schedule: Schedule, field: string) {
    this.#props = props;
    this.#schedule = schedule;
    this.field = field;
  }

  /** Taking a record from a one2many could delete it. */
  get editable(): boolean {
    const { view, query } = this.#props;
    const field = view.fields[this.field];
    return allows(view, query.context, 'edit') && field?.type === 'many2many' && !field.readonly;
  }

  async link(earlier: DataRecord, later: DataRecord): Promise<void> {
    if (!(await this.#waitsFor(earlier, later))) return this.#write(later, [4, earlier.id]);
    await tell('That would make a circle', `${nameOf(earlier)} already waits for ${nameOf(later)}.`);
  }

  /** Asks what to do with a link. */
  async review(earlier: DataRecord, later: DataRecord): Promise<void> {
    const schedule = this.#schedule;
    const isLate = schedule.slotOf(earlier).to > schedule.slotOf(later).from;
    const moves: Choice<() => Promise<void>>[] = [
      { label: `Move ${nameOf(later)} later`, answer: () => this.#reschedule(earlier, later, true), kind: 'primary' },
      { label: `Move ${nameOf(earlier)} earlier`, answer: () => this.#reschedule(later, earlier, false) },
    ];
    const removal = { label: 'Remove the link', answer: (): Promise<void> => this.#write(later, [3, earlier.id]) };
    const text = `${nameOf(later)} waits for ${nameOf(earlier)}${isLate ? ', but starts before that has ended' : ''}.`;
    const choices = [...(isLate && schedule.movable(this.#props) ? moves : []), removal];
    await (await ask('Dependency', text, choices))?.();
  }

  async #write({ id }: DataRecord, command: unknown[]): Promise<void> {
    const { view, query } = this.#props;
    await call(view.model, 'write', [[id], { [this.field]: [command] }], { context: query.context });
  }

  /** A chain may lead out of the search and out of the period. */
  async #read(conditions: Domain): Promise<DataRecord[]> {
    const { view, query } = this.#props;
    const shape = addFields(emptyShape(view.model, view.fields), ['display_name', this.field, ...this.#schedule.names]);
    return (await readRecords({ ...this.#props, query: { ...query, domain: [] } }, shape, conditions, { limit: 0 }))
      .records;
  }

  async #waitsFor(record: DataRecord, other: DataRecord): Promise<boolean> {
    const seen = new Set<unknown>([record.id]);
    for (let ids = [...seen]; ids.length && !seen.has(other.id); ) {
      const records = await this.#read([['id', 'in', ids]]);
      ids = records.flatMap((one) => awaitedIds(one, this.field)).filter((id) => !seen.has(id));
      for (const id of ids) seen.add(id);
    }
    return seen.has(other.id);
  }

  /** Moves a record clear of one that stays, and with it those that it would then run into. */
  async #reschedule(fixed: DataRecord, first: DataRecord, forwards: boolean): Promise<void> {
    const schedule = this.#schedule;
    const moves: Moves = new Map();
    const push = async (record: DataRecord, obstacle: Slot, path: unknown[]): Promise<void> => {
      const before = moves.get(record.id)?.slot ?? schedule.slotOf(record);
      if (forwards ? before.from >= obstacle.to : before.to <= obstacle.from) return;
      if (path.includes(record.id)) throw new Error(`${nameOf(record)} waits for itself, so nothing was moved.`);
      const slot = beside(before, obstacle, forwards);
      moves.set(record.id, { record, slot });
      const linked = forwards ? [this.field, 'in', [record.id]] : ['id', 'in', awaitedIds(record, this.field)];
      for (const next of await this.#read([linked, [schedule.start.name, '!=', false]]))
        await push(next, slot, [...path, record.id]);
    };
    await push(first, schedule.slotOf(fixed), [fixed.id]);
    // The furthest goes first, so that a refusal half way breaks no link that held.
    const direction = forwards ? -1 : 1;
    const ordered = [...moves.values()].sort((one, other) => direction * (+one.slot.from - +other.slot.from));
    for (const { record, slot } of ordered) await schedule.move(this.#props, record, slot);
  }
}
