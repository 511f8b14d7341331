import type { VNode } from 'preact';
import { Icon } from '../ui/icon.js';
import { alone } from '../ui/link.js';
import type { Widget, WidgetProps } from './types.js';

type Props = WidgetProps<boolean>;

function Checkbox({ value, readonly, control, update }: Props): VNode {
  // A disabled control would swallow the click that opens its row.
  if (readonly)
    return (
      <span
        class={value ? 'checkmark is-on' : 'checkmark'}
        role="img"
        aria-label={`${control['aria-label']}: ${value ? 'yes' : 'no'}`}
      >
        {value && <Icon name="Check" />}
      </span>
    );
  return <input type="checkbox" {...control} checked={value} onChange={() => update(!value)} />;
}

function Toggle({ value, locked, control, update }: Props): VNode {
  return (
    <button
      type="button"
      role="switch"
      class="switch"
      {...control}
      aria-checked={value}
      disabled={locked}
      onClick={alone(() => update(!value))}
    />
  );
}

function Favourite({ value, locked, control: { id, 'aria-label': label }, update }: Props): VNode {
  return (
    <button
      type="button"
      id={id}
      class={value ? 'star is-on' : 'star'}
      title={label}
      aria-label={label}
      aria-pressed={value}
      disabled={locked}
      onClick={alone(() => update(!value))}
    >
      <Icon name="Star" />
    </button>
  );
}

export const boolean: Widget = { component: Checkbox, types: ['boolean'] };
export const toggle: Widget = { component: Toggle, types: ['boolean'] };
export const favourite: Widget = { component: Favourite, types: ['boolean'] };
