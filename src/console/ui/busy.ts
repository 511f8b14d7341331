import { useState } from 'preact/hooks';

/** Wraps a handler so that its control can be disabled while it runs, and a double click does the work once. */
export function useBusy(): [busy: boolean, during: (work: () => unknown) => Promise<void>] {
  const [busy, setBusy] = useState(false);
  const during = async (work: () => unknown): Promise<void> => {
    if (busy) return;
    setBusy(true);
    try {
      await work();
    } finally {
      setBusy(false);
    }
  };
  return [busy, during];
}
