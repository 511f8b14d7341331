import type { VNode } from 'preact';
import type { Diagnostic } from '../../loader/diagnostics.js';
import type { UploadReply } from '../../server/routes/upload.js';
import { Icon } from '../ui/icon.js';

function Entry({ severity, path, line, record, message, hint, source }: Diagnostic): VNode {
  return (
    <li class={`diagnostic diagnostic-${severity}`}>
      <Icon name={severity === 'error' ? 'CircleAlert' : 'TriangleAlert'} />
      <div>
        <p class="message-text">
          <span class="visually-hidden">{severity}: </span>
          {message}
        </p>
        <p class="diagnostic-place">
          {line ? `${path}:${line}` : path}
          {record && ` · ${record}`}
        </p>
        {source && (
          <pre>
            <span class="diagnostic-line">{line}</span>
            {source.trim()}
          </pre>
        )}
        {hint && <p class="text-muted">{hint}</p>}
      </div>
    </li>
  );
}

/** Errors come first. */
export function Diagnostics({ diagnostics }: { diagnostics: readonly Diagnostic[] }): VNode {
  const sorted = diagnostics.toSorted((first, second) => first.severity.localeCompare(second.severity));
  return (
    <ul class="diagnostics">
      {sorted.map((diagnostic, index) => (
        <Entry key={index} {...diagnostic} />
      ))}
    </ul>
  );
}

export function Refusal({ reply }: { reply: UploadReply }): VNode {
  return (
    <p class="alert alert-danger message-text" role="alert">
      {reply.error ?? 'The module was refused, and nothing was changed.'}
    </p>
  );
}
