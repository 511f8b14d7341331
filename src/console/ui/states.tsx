// What a page shows in place of its content: loading, empty, or failed.
import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon.js';

const TITLES: Record<string, string> = {
  UserError: 'That cannot be done',
  ValidationError: 'A value is not valid',
  AccessError: 'You do not have access',
  AccessDenied: 'You do not have access',
  MissingError: 'The record is gone',
  LimitError: 'A limit was passed',
  ConnectionError: 'No connection',
};

export function describeError(error: unknown): { title: string; message: string } {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { title: TITLES[name] ?? 'Something went wrong', message };
}

export function Spinner(): VNode {
  return (
    <div class="state state-loading" role="status" aria-label="Loading">
      <span class="spinner" />
    </div>
  );
}

export function Empty({
  icon = 'Inbox',
  title,
  children,
}: {
  icon?: IconName;
  title?: string;
  children?: ComponentChildren;
}): VNode {
  return (
    <div class="state o_view_nocontent">
      <span class="state-icon">
        <Icon name={icon} />
      </span>
      {title && <h2>{title}</h2>}
      {children}
    </div>
  );
}

export function Failure({ error, retry }: { error: unknown; retry?: () => unknown }): VNode {
  const { title, message } = describeError(error);
  return (
    <div class="state state-failed" role="alert">
      <span class="state-icon">
        <Icon name="TriangleAlert" />
      </span>
      <h2>{title}</h2>
      <p class="message-text">{message}</p>
      {retry && (
        <button type="button" class="btn btn-secondary" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}
