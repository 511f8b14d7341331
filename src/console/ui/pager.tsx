import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber } from '../core/numbers.js';
import { IconButton } from './icon.js';

interface PagerProps {
  offset: number;
  limit: number;
  count: number;
  onTurn(page: { offset: number; limit: number }): unknown;
}

/** The range can be typed over, as `1-200`. */
export function Pager({ offset, limit, count, onTurn }: PagerProps): VNode | null {
  const [typed, setTyped] = useState<string>();
  if (!count) return null;
  const range = limit === 1 ? `${offset + 1}` : `${offset + 1}-${Math.min(offset + limit, count)}`;
  const jump = (text: string): void => {
    const [first = 0, last = limit === 1 ? first : first + limit - 1] = text.match(/\d+/g)?.map(Number) ?? [];
    setTyped(undefined);
    if (first >= 1 && first <= count && last >= first) onTurn({ offset: first - 1, limit: last - first + 1 });
  };
  const lastOffset = Math.floor((count - 1) / limit) * limit;
  const single = !offset && count <= limit;
  return (
    <nav class="o_pager" aria-label="Pages">
      <input
        class="o_pager_value"
        aria-label="Shown records"
        value={typed ?? range}
        onClick={(event) => event.stopPropagation()}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => jump(event.currentTarget.value)}
      />
      <span>
        of <span class="o_pager_limit">{formatNumber(count, 0)}</span>
      </span>
      <IconButton
        icon="ChevronLeft"
        label="Previous"
        class="o_pager_previous"
        disabled={single}
        onClick={() => onTurn({ offset: offset ? Math.max(offset - limit, 0) : lastOffset, limit })}
      />
      <IconButton
        icon="ChevronRight"
        label="Next"
        class="o_pager_next"
        disabled={single}
        onClick={() => onTurn({ offset: offset + limit < count ? offset + limit : 0, limit })}
      />
    </nav>
  );
}
