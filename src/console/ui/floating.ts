import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

const MARGIN = 8;

function place(panel: HTMLElement, anchor: Element, align: 'start' | 'end'): void {
  // A bare input inside a drawn box lines up with the box.
  const box = (anchor.matches('.input input') ? (anchor.closest('.input') as Element) : anchor).getBoundingClientRect();
  const [above, below] = [box.top - MARGIN, innerHeight - box.bottom - MARGIN];
  const opensUp = below < Math.min(panel.scrollHeight, 260) && above > below;
  panel.style.setProperty('--anchor-width', `${box.width}px`);
  panel.style.maxHeight = `${(opensUp ? above : below) - 4}px`;
  const left = (align === 'end') === (document.dir === 'rtl') ? box.left : box.right - panel.offsetWidth;
  panel.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - panel.offsetWidth - MARGIN))}px`;
  panel.style.top = `${opensUp ? box.top - panel.offsetHeight - 4 : box.bottom + 4}px`;
}

/** Shows a `popover="manual"` element next to another, above every dialog and outside every scrolling box. */
export function useFloating(
  panel: RefObject<HTMLElement | null>,
  anchor: RefObject<Element | null>,
  align: 'start' | 'end' = 'start',
): void {
  useLayoutEffect(() => {
    const [element, target] = [panel.current, anchor.current];
    if (!element?.isConnected || !target) return undefined;
    if (!element.matches(':popover-open')) element.showPopover();
    const follow = (): void => place(element, target, align);
    const resizes = new ResizeObserver(() => requestAnimationFrame(follow));
    follow();
    resizes.observe(element);
    addEventListener('scroll', follow, true);
    addEventListener('resize', follow);
    return () => {
      resizes.disconnect();
      removeEventListener('scroll', follow, true);
      removeEventListener('resize', follow);
    };
  });
}
