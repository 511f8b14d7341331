import type { Environment } from 'inlay';

const KEY = 'base.reflecting';

/** Whether records are being made to describe what code defines. It is no context key, which a caller could set. */
export function isReflecting(env: Environment): boolean {
  return env.transaction.state.has(KEY);
}

export function reflecting(env: Environment, work: () => void): void {
  const { state } = env.transaction;
  const nested = state.has(KEY);
  state.set(KEY, true);
  try {
    work();
  } finally {
    if (!nested) state.delete(KEY);
  }
}
