import type { VNode } from 'preact';
import type { Arch } from '../core/arch.js';

export function Ribbon({ arch: { attrs } }: { arch: Arch }): VNode {
  const tone = /(danger|warning|info|secondary)/.exec(attrs.bg_color ?? '')?.[1] ?? 'success';
  return (
    <span class={`ribbon tone-${tone}`} title={attrs.tooltip}>
      {attrs.title ?? attrs.text}
    </span>
  );
}
