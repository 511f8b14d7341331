import { useReducer } from 'preact/hooks';
import type { Context } from '../core/types.js';
import type { ViewProps } from './types.js';

/**
 * The user's choices in a view, which outlast a visit to a record. They start again from `initial` when `source`
 * changes, as it does when a favourite brings choices of its own.
 */
export function useViewState<State extends object>(
  { view, host }: ViewProps,
  initial: (before: State | undefined) => State,
  source: unknown = null,
): [state: State, change: (part: Partial<State>) => void] {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const key = JSON.stringify(source);
  const before = host.memory[view.type] as { key: string; state: State } | undefined;
  const kept = before?.key === key ? before : { key, state: initial(before?.state) };
  host.memory[view.type] = kept;
  const change = (part: Partial<State>): void => {
    kept.state = { ...kept.state, ...part };
    redraw();
  };
  return [kept.state, change];
}

/** The keys of a context that are meant for one type of view, such as `graph_mode`, without that prefix. */
export function contextChoices<Choices>(context: Context, type: string): Partial<Choices> {
  const own = Object.entries(context).filter(([key]) => key.startsWith(`${type}_`));
  return Object.fromEntries(own.map(([key, value]) => [key.slice(type.length + 1), value])) as Partial<Choices>;
}

export function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}

/** The items of an attribute that commas separate. */
export function listed(text: string | undefined): string[] {
  return text?.match(/[^,\s]+/g) ?? [];
}
