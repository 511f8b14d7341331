import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useGuard } from '../core/leaving.js';
import { call } from '../core/orm.js';
import { session } from '../core/session.js';
import { type Attachment, Attachments, attachFiles } from '../ui/attachments.js';
import { useBusy } from '../ui/busy.js';
import { IconButton } from '../ui/icon.js';
import { confirm } from '../ui/questions.js';
import type { ThreadProps } from './thread.js';

export type Kind = 'message' | 'note';

/** It stays mounted while it is closed, so that a draft outlasts that. */
export function Composer({
  record,
  thread,
  refresh,
  kind,
  onDone,
}: ThreadProps & { kind: Kind | undefined; onDone(): void }): VNode | null {
  const [text, setText] = useState('');
  const [files, setFiles] = useState<Attachment[]>([]);
  const [busy, during] = useBusy();
  const area = useRef<HTMLTextAreaElement>(null);
  const isBlank = !text.trim() && !files.length;
  useLayoutEffect(() => area.current?.focus(), [kind]);
  useGuard({
    isDirty: () => !isBlank,
    mayLeave: () =>
      confirm('The message that you began has not been sent.', {
        title: 'Leave without sending?',
        yes: 'Discard',
        no: 'Stay here',
      }),
  });
  if (!kind) return null;
  const post = async (): Promise<void> => {
    if (isBlank) return;
    await call(record.model, 'chatter_post', [[record.id], text], {
      note: kind === 'note',
      attachment_ids: files.map(({ id }) => id),
    });
    setText('');
    setFiles([]);
    onDone();
    await refresh();
  };
  const attach = async (): Promise<void> => setFiles([...files, ...(await attachFiles(record.model, record.id || 0))]);
  const detach = async (file: Attachment): Promise<void> => {
    await call('ir.attachment', 'unlink', [[file.id]]);
    setFiles(files.filter((other) => other !== file));
  };
  const readers = thread.followers.filter(({ partner_id: id }) => id !== session.partner_id).map(({ name }) => name);
  const audience =
    kind === 'note'
      ? 'Only internal users see a note.'
      : readers.length
        ? `To ${readers.join(', ')}`
        : 'Nobody else follows this record.';
  return (
    <div class="o-mail-Composer stack">
      <textarea
        ref={area}
        aria-label={kind === 'note' ? 'Note' : 'Message'}
        placeholder={kind === 'note' ? 'Write a note…' : 'Write to the followers…'}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && during(post)}
      />
      <Attachments files={files} onRemove={detach} />
      <div class="button-row">
        <button type="button" class="btn btn-primary btn-sm" disabled={isBlank || busy} onClick={() => during(post)}>
          {kind === 'note' ? 'Log' : 'Send'}
        </button>
        <IconButton icon="Paperclip" label="Attach to the message" onClick={attach} />
        <small class="text-muted">{audience}</small>
      </div>
    </div>
  );
}
