import { type Environment, LimitError, UserError } from 'inlay';

function limit(env: Environment, name: string, fallback: number): number {
  const value = Number(env.setting(name) ?? fallback);
  if (value > 0) return value;
  throw new UserError(`The setting INLAY_${name} must be a number above 0, not ${env.setting(name)}.`);
}

/** The time that one print may take, and the bytes that its HTML, its files and its PDF may add up to. */
export class Allowance {
  readonly #seconds: number;
  readonly #megabytes: number;
  #spent = 0;
  #stop: (error: LimitError) => void = () => {};

  constructor(env: Environment) {
    this.#seconds = limit(env, 'PRINT_SECONDS', 240);
    this.#megabytes = limit(env, 'PRINT_MB', 200);
  }

  spend<Content extends { length: number }>(content: Content): Content {
    this.#spent += content.length;
    if (this.#spent <= this.#megabytes * 2 ** 20) return content;
    const error = new LimitError(`The report is larger than the limit of ${this.#megabytes} MB (INLAY_PRINT_MB).`);
    this.#stop(error);
    throw error;
  }

  /** Fails as soon as either limit is passed, also if that is in a request of the browser's. */
  guard(work: Promise<void>): Promise<void> {
    const late = new LimitError(`Printing ran past its time limit of ${this.#seconds} s (INLAY_PRINT_SECONDS).`);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(reject, Math.min(this.#seconds * 1000, 2 ** 31 - 1), late);
      this.#stop = reject;
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}
