import type { VNode } from 'preact';
import { DropZone } from '../ui/drop-zone.js';
import type { Progress } from './changes.js';
import { Diagnostics, Refusal } from './diagnostics.js';
import type { Reply } from './operations.js';

export function Outcome({ reply }: { reply: Reply }): VNode {
  const done = reply.modules.map(({ name, version, action }) => `${`${name} ${version}`.trim()} is ${action}.`);
  return (
    <div class="upload-outcome stack">
      {reply.ok ? (
        <p class="alert alert-success" role="status">
          {done.join(' ')} {reply.backup && `A backup is in ${reply.backup}`}
        </p>
      ) : (
        <Refusal reply={reply} />
      )}
      <Diagnostics diagnostics={reply.diagnostics} />
    </div>
  );
}

export function Upload({ progress, onFile }: { progress: Progress | undefined; onFile(file: File): unknown }): VNode {
  return (
    <DropZone name="mod_file" accept=".zip" onFile={onFile}>
      <strong aria-live="polite">{progress?.label ?? "Drop a module's zip here, or choose a file"}</strong>
      {progress ? (
        <progress key={progress.label} {...(progress.share === undefined ? {} : { value: progress.share })} />
      ) : (
        <span class="text-muted">An upgrade shows its plan before anything changes.</span>
      )}
    </DropZone>
  );
}
