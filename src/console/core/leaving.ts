// Unsaved work, and the question before it is left.
import { createContext } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';

export interface Guard {
  isDirty(): boolean;
  /** Asked only while there is unsaved work. Gives whether the page may go. */
  mayLeave(): Promise<boolean>;
}

const guards = new Set<{ current: Guard }>();

/** Through this, a dialog learns the guard of the view that it shows. */
export const DialogGuards = createContext<{ current: Guard | null }>({ current: null });

export function useGuard(guard: Guard): void {
  const latest = useRef(guard);
  latest.current = guard;
  useContext(DialogGuards).current = guard;
  useLayoutEffect(() => {
    guards.add(latest);
    return () => void guards.delete(latest);
  }, []);
}

export function hasUnsavedWork(): boolean {
  return [...guards].some(({ current }) => current.isDirty());
}

export async function mayLeave(): Promise<boolean> {
  for (const { current } of [...guards].reverse()) if (current.isDirty() && !(await current.mayLeave())) return false;
  return true;
}
