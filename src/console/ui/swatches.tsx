import type { VNode } from 'preact';

/** Odoo numbers its colours in this order. */
export const COLOR_NAMES = [
  'No colour',
  'Red',
  'Orange',
  'Yellow',
  'Cyan',
  'Purple',
  'Almond',
  'Teal',
  'Blue',
  'Raspberry',
  'Green',
  'Violet',
];

export function Swatches({ value, onPick }: { value: number; onPick(color: number): unknown }): VNode {
  return (
    <div class="swatches">
      {COLOR_NAMES.map((name, color) => (
        <button
          key={name}
          type="button"
          class={`swatch color-${color}`}
          title={name}
          aria-label={name}
          aria-pressed={color === value}
          onClick={() => onPick(color)}
        />
      ))}
    </div>
  );
}
