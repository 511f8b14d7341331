import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Store, useWatch } from '../core/store.js';
import { Icon, IconButton, type IconName } from './icon.js';

interface NoticeOptions {
  title?: string;
  /** `success`, `info`, `warning` or `danger`. */
  type?: string;
  sticky?: boolean;
}

interface Notice extends NoticeOptions {
  key: number;
  message: ComponentChildren;
}

const SHOWN_MS = 6000;
const ICONS: Record<string, IconName> = { success: 'CircleCheck', warning: 'TriangleAlert', danger: 'CircleAlert' };

const notices = new Store<Notice[]>([]);
let lastKey = 0;

function dismiss(key: number): void {
  notices.set(notices.value.filter((notice) => notice.key !== key));
}

export function notify(message: ComponentChildren, options: NoticeOptions = {}): void {
  const key = ++lastKey;
  notices.set([...notices.value.filter((notice) => notice.message !== message), { ...options, key, message }]);
  if (!options.sticky) setTimeout(() => dismiss(key), SHOWN_MS);
}

export function Notifications(): VNode {
  const { value } = useWatch(notices);
  const region = useRef<HTMLDivElement>(null);
  // Showing it again puts it above any dialog that has opened since.
  useLayoutEffect(() => {
    region.current?.togglePopover(false);
    region.current?.togglePopover(true);
  }, [value]);
  return (
    <div ref={region} popover="manual" class="notifications" role="status">
      {value.map(({ key, title, type = 'info', message }) => (
        <div key={key} class={`o_notification notice-${type}`}>
          <Icon name={ICONS[type] ?? 'Info'} />
          <div>
            {title && <strong>{title}</strong>}
            <p class="message-text">{message}</p>
          </div>
          <IconButton icon="X" label="Dismiss" onClick={() => dismiss(key)} />
        </div>
      ))}
    </div>
  );
}
