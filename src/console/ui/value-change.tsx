import type { VNode } from 'preact';

export function ValueChange({ before, after }: { before: string; after: string }): VNode {
  const shown = (text: string): VNode | string => text || <em class="text-muted">empty</em>;
  return (
    <span class="message-text">
      {shown(before)} → {shown(after)}
    </span>
  );
}
