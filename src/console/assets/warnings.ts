import { Store } from '../core/store.js';

/** The assets that are not in effect, and why. The Modules page lists them. */
export const assetWarnings = new Store<string[]>([]);

export function warnOfAsset(message: string): void {
  if (assetWarnings.value.includes(message)) return;
  console.warn(message);
  assetWarnings.set([...assetWarnings.value, message]);
}
