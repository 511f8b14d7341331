import type { ComponentChildren } from 'preact';
import type { Values } from '../core/types.js';
import { safeUrl } from '../ui/files.js';
import { notify } from '../ui/notifications.js';
import { doAction } from './run.js';
import type { Action, ActionOptions } from './types.js';

interface Params {
  title?: string;
  message?: string;
  type?: string;
  sticky?: boolean;
  /** Each takes the place of a `%s` in the message. */
  links?: { label: string; url: string }[];
  next?: Values;
}

export async function displayNotification(action: Action, options: ActionOptions): Promise<void> {
  const { title, message = '', type, sticky, links, next } = (action.params ?? {}) as Params;
  const withLinks = (text: string, index: number): ComponentChildren => {
    const link = links?.[index];
    return [text, link && <a href={safeUrl(link.url)}>{link.label}</a>];
  };
  notify(links ? String(message).split('%s').map(withLinks) : String(message), { title, type, sticky });
  await (next ? doAction(next, options) : options.onClose?.());
}
