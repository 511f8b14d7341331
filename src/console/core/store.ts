import { useLayoutEffect, useReducer } from 'preact/hooks';

/** State that lives outside components. It calls `changed()` after each change. */
export class Watchable {
  readonly #watchers = new Set<() => void>();
  version = 0;

  /** Gives the function that ends the watch. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }

  changed(): void {
    this.version += 1;
    for (const watcher of [...this.#watchers]) watcher();
  }
}

export class Store<Value> extends Watchable {
  value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }

  set(value: Value): void {
    this.value = value;
    this.changed();
  }
}

/** Draws the component again whenever the state changes. */
export function useWatch<State extends Watchable | undefined>(state: State): State {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const drawn = state?.version;
  useLayoutEffect(() => {
    if (state?.version !== drawn) redraw();
    return state?.watch(redraw);
  }, [state]);
  return state;
}
