import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useFloating } from '../../ui/floating.js';

interface TooltipProps {
  card: RefObject<HTMLElement | null>;
  content(): ComponentChildren;
}

function Bubble({ card, content }: TooltipProps): VNode {
  const panel = useRef<HTMLDivElement>(null);
  useFloating(panel, card);
  return (
    <div ref={panel} popover="manual" role="tooltip" class="menu card-tooltip">
      {content()}
    </div>
  );
}

/** Shows while the pointer rests on the card, or the keyboard has reached it. A press puts it away. */
export function Tooltip(props: TooltipProps): VNode | null {
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    const card = props.card.current;
    if (!card) return undefined;
    const ended = new AbortController();
    card.addEventListener('pointerenter', ({ buttons }) => setShown(!buttons), ended);
    card.addEventListener('focus', () => setShown(card.matches(':focus-visible')), ended);
    for (const type of ['pointerleave', 'pointerdown', 'blur', 'keydown'])
      card.addEventListener(type, () => setShown(false), ended);
    setShown(card.matches(':hover:not(:active)'));
    return () => ended.abort();
  }, []);
  return isShown ? <Bubble {...props} /> : null;
}
