import { useCallback, useEffect, useRef, useState } from 'preact/hooks';

export interface Loading<Value> {
  /** The last answer. It stays while the next is awaited, so that a page does not flicker. */
  value: Value | undefined;
  error: unknown;
  pending: boolean;
  reload(): Promise<void>;
}

/** Loads at first and whenever an input changes. An answer that a later one has overtaken is dropped. */
export function useLoad<Value>(load: () => Promise<Value>, inputs: readonly unknown[]): Loading<Value> {
  const [state, setState] = useState<{ value?: Value; error?: unknown; pending: boolean }>({ pending: true });
  const latest = useRef({ load, turn: 0 });
  latest.current.load = load;
  const reload = useCallback(async (): Promise<void> => {
    const turn = ++latest.current.turn;
    setState((before) => (before.pending ? before : { ...before, pending: true }));
    try {
      const value = await latest.current.load();
      if (turn === latest.current.turn) setState({ value, pending: false });
    } catch (error) {
      if (turn === latest.current.turn) setState({ error, pending: false });
    }
  }, []);
  useEffect(() => void reload(), inputs);
  return { value: state.value, error: state.error, pending: state.pending, reload };
}
