const KEPT_RESULTS = 50_000;

/** Results that hold across requests, until a record of a `cached` model changes. */
export class Memo {
  /** By the one model that they come from; those that may come from any are under `''`. */
  readonly #results = new Map<string, Map<string, unknown>>();

  get<Result>(key: string, make: () => Result, source = ''): Result {
    const known = this.#results.get(source);
    if (known?.has(key)) return known.get(key) as Result;
    const result = make();
    const results = this.#results.get(source) ?? new Map<string, unknown>();
    if (results.size > KEPT_RESULTS) results.clear();
    this.#results.set(source, results.set(key, result));
    return result;
  }

  delete(key: string): void {
    this.#results.get('')?.delete(key);
  }

  /** Forgets what may come from the model that has changed, or everything. */
  clear(changed?: string): void {
    if (!changed) this.#results.clear();
    else for (const source of ['', changed]) this.#results.delete(source);
  }
}
