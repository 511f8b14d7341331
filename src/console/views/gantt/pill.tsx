import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { classes } from '../../ui/classes.js';
import { decorationsOf } from '../markup.js';
import { colorClass, nameOf } from '../records.js';
import { type Slot, slotText } from '../schedule.js';
import type { View } from '../types.js';
import { Connector } from './connector.js';
import { LANE_PX, PADDING_PX, type Task } from './rows.js';
import type { Grip, Timeline } from './timeline.js';

const THRESHOLD_PX = 4;
const STYLES: Record<string, string> = { bf: 'fw-bold', it: 'fst-italic' };

interface PillProps {
  view: View;
  timeline: Timeline;
  task: Task & { lane: number };
  resizable: boolean;
  onOpen(): unknown;
  /** `path` is that of the row that it was dropped on. */
  onMove?(slot: Slot, path?: string): unknown;
  /** Makes the record of that id wait for this one. */
  onLink?(id: number): unknown;
}

function rowUnder({ clientX, clientY }: PointerEvent): string | undefined {
  return (
    document
      .elementsFromPoint(clientX, clientY)
      .find((element) => element.matches('.gantt-track'))
      ?.getAttribute('data-path') ?? undefined
  );
}

/** It moves with the pointer or the arrow keys. Its ends, or Shift with those keys, resize it. */
export function Pill({ view, timeline, task, resizable, onOpen, onMove, onLink }: PillProps): VNode {
  const { record, slot, lane } = task;
  const { attrs } = view.arch;
  const [draft, setDraft] = useState<{ slot: Slot; rise: number }>();
  const wasDragged = useRef(false);
  const nudged = useRef<Slot | undefined>(undefined);
  useLayoutEffect(() => setDraft(undefined), [record]);
  const forwards = document.dir === 'rtl' ? -1 : 1;
  const drag = (start: PointerEvent): void => {
    wasDragged.current = false;
    if (!onMove || start.button) return;
    const grip = ((start.target as HTMLElement).dataset.grip ?? 'whole') as Grip;
    const width = (start.currentTarget as HTMLElement).parentElement?.clientWidth ?? 1;
    const slotAt = ({ clientX }: PointerEvent): Slot =>
      timeline.shifted(slot, grip, timeline.steps((forwards * (clientX - start.clientX)) / width));
    const ended = new AbortController();
    const follow = (event: PointerEvent): void => {
      const rise = event.clientY - start.clientY;
      wasDragged.current ||= Math.hypot(event.clientX - start.clientX, rise) > THRESHOLD_PX;
      if (wasDragged.current) setDraft({ slot: slotAt(event), rise: grip === 'whole' ? rise : 0 });
    };
    const drop = (event: PointerEvent): void => {
      ended.abort();
      if (wasDragged.current) onMove(slotAt(event), grip === 'whole' ? rowUnder(event) : undefined);
    };
    const cancel = (): void => {
      ended.abort();
      setDraft(undefined);
    };
    addEventListener('pointermove', follow, ended);
    addEventListener('pointerup', drop, ended);
    addEventListener('pointercancel', cancel, ended);
    addEventListener('keydown', ({ key }) => key === 'Escape' && cancel(), ended);
  };
  const saveNudges = async (): Promise<void> => {
    try {
      for (let saved: Slot | undefined; nudged.current && nudged.current !== saved; ) {
        saved = nudged.current;
        await onMove?.(saved);
      }
    } finally {
      nudged.current = undefined;
    }
  };
  const nudge = (event: KeyboardEvent): void => {
    const steps = { ArrowLeft: -forwards, ArrowRight: forwards }[event.key];
    wasDragged.current = false;
    if (!steps || !onMove || (event.shiftKey && !resizable)) return;
    event.preventDefault();
    // Keys come faster than the server answers, so steps add up while one is being saved.
    const isSaving = nudged.current !== undefined;
    nudged.current = timeline.shifted(nudged.current ?? slot, event.shiftKey ? 'to' : 'whole', steps);
    if (!isSaving) saveNudges();
  };
  const shown = draft?.slot ?? slot;
  const { start, end, label } = draft ? timeline.extent(shown) : task.extent;
  const decorations = decorationsOf(attrs, record);
  const tone = decorations.findLast((name) => !STYLES[name]);
  const progress = Math.min(Math.max(Number(record.values[attrs.progress ?? '']) || 0, 0), 100);
  const times =
    flag(attrs.pill_label) &&
    /^(week|month)$/.test(timeline.scale.unit) &&
    slotText(shown, { dates: false, times: true });
  // Formatting the dates of every pill in advance would take longer than drawing them.
  const describe = ({ currentTarget }: Event): void => {
    const lines = [nameOf(record), slotText(shown), attrs.progress && `${Math.round(progress)}%`];
    (currentTarget as HTMLElement).title = lines.filter(Boolean).join('\n');
  };
  return (
    <button
      type="button"
      class={classes(
        'o_gantt_pill',
        tone ? `tone-${tone}` : colorClass(record, attrs.color),
        ...decorations.map((name) => STYLES[name]),
        draft && 'is-moving',
        onMove && 'is-movable',
      )}
      style={{
        insetInlineStart: `${start}%`,
        width: `${end - start}%`,
        top: `${PADDING_PX + lane * LANE_PX + (draft?.rise ?? 0)}px`,
        '--progress': `${progress}%`,
      }}
      data-id={record.id}
      onPointerEnter={describe}
      onFocus={describe}
      onPointerDown={drag}
      onKeyDown={nudge}
      onClick={() => wasDragged.current || onOpen()}
    >
      <span class={`is-${label}`}>{[times, nameOf(record)].filter(Boolean).join(' · ')}</span>
      {onMove && resizable && slot.from >= timeline.period.from && <i data-grip="from" />}
      {onMove && resizable && slot.to <= timeline.period.to && <i data-grip="to" />}
      {onLink && slot.to <= timeline.period.to && <Connector onLink={onLink} />}
    </button>
  );
}
