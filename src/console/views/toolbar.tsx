// The row of controls above a chart, a table or a timeline, and the states of what is below it.
import './toolbar.css';
import type { ComponentChildren, VNode } from 'preact';
import { formatNumber } from '../core/numbers.js';
import type { Loading } from '../core/use-load.js';
import { Icon, IconButton, type IconName } from '../ui/icon.js';
import { Failure, Spinner } from '../ui/states.js';

export function Toolbar({ children }: { children: ComponentChildren }): VNode {
  return <div class="view-toolbar">{children}</div>;
}

export interface Option {
  value: string;
  label: string;
  /** Shown in place of the label. */
  icon?: IconName;
  hotkey?: string;
}

interface SegmentsProps {
  label: string;
  options: readonly Option[];
  value: string | undefined;
  onPick(value: string): void;
}

export function Segments({ label, options, value, onPick }: SegmentsProps): VNode | null {
  if (options.length < 2) return null;
  return (
    <fieldset class="segments" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          title={option.label}
          aria-label={option.label}
          data-hotkey={option.hotkey}
          aria-pressed={option.value === value}
          onClick={() => onPick(option.value)}
        >
          {option.icon ? <Icon name={option.icon} /> : option.label}
        </button>
      ))}
    </fieldset>
  );
}

interface ToolProps {
  icon: IconName;
  label: string;
  pressed?: boolean;
  onClick(): unknown;
}

export function Tool({ icon, label, pressed, onClick }: ToolProps): VNode {
  return (
    <button type="button" class="btn" aria-pressed={pressed} onClick={onClick}>
      <Icon name={icon} />
      {label}
    </button>
  );
}

/** `onStep` gets -1 or 1, or 0 for today. */
export function Stepper({ title, onStep }: { title: string; onStep(step: number): void }): VNode {
  return (
    <div class="stepper">
      <button type="button" class="btn" onClick={() => onStep(0)}>
        Today
      </button>
      <IconButton icon="ChevronLeft" label="Earlier" onClick={() => onStep(-1)} />
      <IconButton icon="ChevronRight" label="Later" onClick={() => onStep(1)} />
      <h2 aria-live="polite">{title}</h2>
    </div>
  );
}

export function Truncated({ limit, things }: { limit: number; things: string }): VNode {
  return (
    <p class="alert alert-warning view-notice">
      Only {formatNumber(limit, 0)} {things} are shown. Narrow the search to see the others.
    </p>
  );
}

export function Loaded<Value>({
  loading: { value, error, reload },
  children,
}: {
  loading: Loading<Value>;
  children(value: Value): ComponentChildren;
}): ComponentChildren {
  if (error) return <Failure error={error} retry={reload} />;
  return value === undefined ? <Spinner /> : children(value);
}
