import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

/** The dot after a pill. Dragged to another pill, it makes that one's record wait for its own. */
export function Connector({ onLink }: { onLink(id: number): unknown }): VNode {
  const [reach, setReach] = useState<[x: number, y: number]>();
  const drag = (start: PointerEvent): void => {
    start.stopPropagation();
    if (start.button) return;
    const own = (start.currentTarget as Element).closest('.o_gantt_pill');
    const ended = new AbortController();
    const end = (): void => {
      ended.abort();
      setReach(undefined);
    };
    const follow = ({ clientX, clientY }: PointerEvent): void =>
      setReach([clientX - start.clientX, clientY - start.clientY]);
    const drop = ({ clientX, clientY }: PointerEvent): void => {
      end();
      const pill = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.o_gantt_pill');
      if (pill && pill !== own) onLink(Number(pill.dataset.id));
    };
    addEventListener('pointermove', follow, ended);
    addEventListener('pointerup', drop, ended);
    addEventListener('pointercancel', end, ended);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), ended);
  };
  return (
    <b
      class="gantt-connector"
      title="Drag to a record that must wait for this one"
      onPointerDown={drag}
      onClickCapture={(event) => event.stopPropagation()}
    >
      {reach && (
        <svg aria-hidden="true">
          <line x2={reach[0]} y2={reach[1]} />
        </svg>
      )}
    </b>
  );
}
