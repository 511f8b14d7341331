import type { VNode } from 'preact';
import { stack } from '../actions/stack.js';
import { useWatch } from '../core/store.js';
import { Icon } from '../ui/icon.js';

export function Breadcrumbs(): VNode {
  const { screens, top } = useWatch(stack);
  return (
    <nav class="o_breadcrumb" aria-label="Breadcrumbs">
      {screens.slice(0, -1).map(({ key, title }, index) => (
        <span key={key} class="breadcrumb-item">
          <button type="button" title={title} onClick={() => stack.go(screens.slice(0, index + 1))}>
            {title || 'Back'}
          </button>
          <Icon name="ChevronRight" />
        </span>
      ))}
      <h1 class="o_last_breadcrumb_item">{top?.title}</h1>
    </nav>
  );
}
