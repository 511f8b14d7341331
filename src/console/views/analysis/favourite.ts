import { useLayoutEffect } from 'preact/hooks';
import type { Values } from '../../core/types.js';
import { isSample } from '../abilities.js';
import type { ViewProps } from '../types.js';

/** Has these choices saved with a favourite, under the keys that `contextChoices` reads. */
export function useFavouriteChoices({ view, host: { search } }: ViewProps, choices: Values): void {
  useLayoutEffect(() => {
    if (isSample(view)) return undefined;
    const before = search.viewContext;
    search.viewContext = () =>
      Object.fromEntries(Object.entries(choices).map(([key, value]) => [`${view.type}_${key}`, value]));
    return () => {
      search.viewContext = before;
    };
  });
}
