// Dragging with a mouse, a pen or a finger.

export interface Drop {
  /** The container that the item was dropped in, and its place among that one's other items. */
  zone: HTMLElement;
  index: number;
}

interface DragOptions {
  /** Selectors of the things that move, and of what holds them. */
  item: string;
  zone: string;
  /** Whether an item may go to another container. */
  across?: boolean;
  sideways?: boolean;
  onDrop(drop: Drop): unknown;
}

const THRESHOLD_PX = 5;
const EDGE_PX = 40;
const MARKS = ['drop-before', 'drop-after', 'drop-into'];

function clearMarks(): void {
  for (const element of document.querySelectorAll(MARKS.map((name) => `.${name}`).join()))
    element.classList.remove(...MARKS);
}

function findDrop(event: PointerEvent, dragged: HTMLElement, options: DragOptions): Drop | undefined {
  const under = options.across ? document.elementFromPoint(event.clientX, event.clientY) : dragged;
  const zone = under?.closest<HTMLElement>(options.zone);
  clearMarks();
  if (!zone) return undefined;
  const others = [...zone.querySelectorAll(options.item)].filter((item) => item !== dragged);
  const index = others.filter((item) => {
    const { left, top, width, height } = item.getBoundingClientRect();
    if (!options.sideways) return top + height / 2 < event.clientY;
    // Cards that flow in rows are passed by every row above the pointer.
    const isBefore = left + width / 2 < event.clientX !== (document.dir === 'rtl');
    return options.across ? top + height < event.clientY || (top < event.clientY && isBefore) : isBefore;
  }).length;
  zone.classList.add('drop-into');
  (others[index] ?? others.at(-1))?.classList.add(others[index] ? 'drop-before' : 'drop-after');
  return { zone, index };
}

function scrollAtEdge({ clientX, clientY }: PointerEvent, scroller: Element | null): void {
  const box = scroller?.getBoundingClientRect();
  if (!box) return;
  const push = (at: number, start: number, end: number): number =>
    14 * (Number(at > end - EDGE_PX) - Number(at < start + EDGE_PX));
  scroller?.scrollBy(push(clientX, box.left, box.right), push(clientY, box.top, box.bottom));
}

/** Call it on `pointerdown`. Nothing happens unless the pointer then moves, so that a click stays a click. */
export function startDrag(start: PointerEvent, options: DragOptions): void {
  const dragged = (start.target as Element).closest<HTMLElement>(options.item);
  if (!dragged || start.button) return;
  const ended = new AbortController();
  const scroller = dragged.closest('.o_content');
  const [left, top] = [scroller?.scrollLeft ?? 0, scroller?.scrollTop ?? 0];
  let drop: Drop | undefined;
  const move = (event: PointerEvent): void => {
    const [x, y] = [event.clientX - start.clientX, event.clientY - start.clientY];
    if (!dragged.classList.contains('is-dragged') && Math.hypot(x, y) < THRESHOLD_PX) return;
    dragged.classList.add('is-dragged');
    getSelection()?.removeAllRanges();
    scrollAtEdge(event, scroller);
    const [dx, dy] = [x + (scroller?.scrollLeft ?? 0) - left, y + (scroller?.scrollTop ?? 0) - top];
    dragged.style.translate = `${options.across || options.sideways ? dx : 0}px ${options.sideways && !options.across ? 0 : dy}px`;
    drop = findDrop(event, dragged, options);
  };
  const end = (event: Event): void => {
    ended.abort();
    if (!dragged.classList.contains('is-dragged')) return;
    dragged.classList.remove('is-dragged');
    dragged.style.translate = '';
    clearMarks();
    // The click that ends a drag must open nothing.
    addEventListener('click', (click) => click.stopPropagation(), { capture: true, signal: AbortSignal.timeout(0) });
    if (drop && event.type === 'pointerup') options.onDrop(drop);
  };
  addEventListener('pointermove', move, ended);
  addEventListener('pointerup', end, ended);
  addEventListener('pointercancel', end, ended);
  addEventListener('keydown', (event) => event.key === 'Escape' && end(event), ended);
}

export function moved<Item>(items: readonly Item[], item: Item, index: number): Item[] {
  return items.filter((other) => other !== item).toSpliced(index, 0, item);
}
