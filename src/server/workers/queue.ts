import type { Waits } from '../attempts.js';
import type { Answer, Deferral, Task } from './messages.js';

const LIMITS = { all: 2000, visitors: 200 };

export interface Waiting {
  task: Task;
  /** Asked each time that the task is sent, so that a burst of guesses is stopped by its own first failures. */
  waits?: () => Waits | undefined;
  resolve(answer: Answer): void;
  /** Whether it is running as the writer whose turn it is. */
  hasTurn?: boolean;
}

/**
 * Which task a free worker takes. A request that meets another writer gives its worker back and waits here, so that
 * writers never keep readers from a worker. Visitors wait in the same way, as they never get the last worker.
 */
export class Queue {
  readonly #fresh: Waiting[] = [];
  readonly #writers: Waiting[] = [];
  readonly #visitors: Waiting[] = [];
  #visitorPlaces: number;
  /** Whether the first writer that waits should try now. */
  #turn: 'yes' | 'taken' | 'later' = 'yes';

  constructor(workers: number) {
    this.#visitorPlaces = workers - 1;
  }

  get length(): number {
    return this.#fresh.length + this.#writers.length + this.#visitors.length;
  }

  /** Gives whether there was room. */
  add(waiting: Waiting): boolean {
    return this.length < LIMITS.all && this.#fresh.push(waiting) > 0;
  }

  next(): Waiting | undefined {
    const writer = this.#turn === 'yes' ? this.#writers.shift() : undefined;
    if (writer) {
      this.#turn = 'taken';
      return Object.assign(writer, { hasTurn: true });
    }
    const visitor = this.#visitorPlaces > 0 ? this.#visitors.shift() : undefined;
    if (visitor?.task.kind !== 'request') return this.#fresh.shift();
    this.#visitorPlaces -= 1;
    visitor.task.visitor = true;
    return visitor;
  }

  /** Takes back a task that could not run yet. Gives whether there was room. */
  defer(waiting: Waiting, { kind }: Deferral): boolean {
    if (kind === 'visitor') {
      this.finish(waiting);
      return this.#visitors.length < LIMITS.visitors && this.#visitors.push(waiting) > 0;
    }
    if (waiting.task.kind === 'request') waiting.task.write = true;
    if (waiting.hasTurn) this.#turn = 'later';
    this.#writers[waiting.hasTurn ? 'unshift' : 'push'](waiting);
    return true;
  }

  finish(waiting: Waiting): void {
    if (waiting.task.kind === 'request' && waiting.task.visitor) this.#visitorPlaces += 1;
    if (waiting.hasTurn) this.#turn = 'yes';
    waiting.hasTurn = false;
    this.retryWriter();
  }

  /** Takes out all that wait. */
  clear(): Waiting[] {
    const placed = this.#writers.splice(0);
    for (const waiting of placed) this.finish(waiting);
    return [...placed, ...this.#visitors.splice(0), ...this.#fresh.splice(0)];
  }

  /** Lets the first writer try again. */
  retryWriter(): void {
    if (this.#turn === 'later') this.#turn = 'yes';
  }
}
