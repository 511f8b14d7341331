import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Values } from '../core/types.js';

/** The reference for a box that is scrolled, when it comes back, to where it was left. With no key it is not. */
export function useKeptScroll(memory: Values, key: string | undefined): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element || !key) return;
    element.scrollTo(memory[key] as ScrollToOptions | undefined);
    element.onscroll = (): void => {
      memory[key] = { left: element.scrollLeft, top: element.scrollTop };
    };
  }, []);
  return box;
}
