import type { VNode } from 'preact';
import { Dropdown } from '../ui/dropdown.js';
import { COLOR_NAMES, Swatches } from '../ui/swatches.js';
import type { Widget, WidgetProps } from './types.js';

function ColorPicker({ node, value, locked, update }: WidgetProps<number>): VNode {
  const color = Math.abs(value) % COLOR_NAMES.length;
  const title = `${node.label}: ${COLOR_NAMES[color]}`;
  if (locked) return <span class={`swatch color-${color}`} role="img" title={title} aria-label={title} />;
  return (
    <Dropdown class={`swatch color-${color}`} title={title} label="">
      <Swatches value={color} onPick={update} />
    </Dropdown>
  );
}

function Color({ value, readonly, control, update }: WidgetProps<string | false>): VNode {
  const color = /^#[\da-f]{6}$/i.test(value || '') ? (value as string) : '#ffffff';
  if (readonly)
    return <span class="swatch" role="img" aria-label={value || 'No colour'} style={{ background: color }} />;
  return (
    <input type="color" {...control} value={color} onChange={({ currentTarget }) => update(currentTarget.value)} />
  );
}

export const colorPicker: Widget = { component: ColorPicker, types: ['integer'] };
export const color: Widget = { component: Color, types: ['char'] };
