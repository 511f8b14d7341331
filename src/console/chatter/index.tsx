// The messages, activities, followers and files beside a form.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call } from '../core/orm.js';
import { useLoad } from '../core/use-load.js';
import type { DataRecord } from '../records/record.js';
import { type Attachment, Attachments, attachFiles } from '../ui/attachments.js';
import { Icon } from '../ui/icon.js';
import { confirm } from '../ui/questions.js';
import { Failure } from '../ui/states.js';
import { Activities, editActivity } from './activities.js';
import { Composer, type Kind } from './composer.js';
import { Followers } from './followers.js';
import { MessageItem } from './messages.js';
import { readThread, type ThreadProps } from './thread.js';

const PAGE = 30;

function Files({ record, thread, refresh }: ThreadProps): VNode {
  const attach = async (): Promise<unknown> => (await attachFiles(record.model, record.id || 0)).length && refresh();
  const remove = async ({ id, name }: Attachment): Promise<void> => {
    if (!(await confirm('This cannot be undone.', { title: `Delete ${name}?`, yes: 'Delete', danger: true }))) return;
    await call('ir.attachment', 'unlink', [[id]]);
    await refresh();
  };
  return (
    <div class="cluster chatter-files">
      <Attachments files={thread.attachments} onRemove={thread.can_write ? remove : undefined} />
      {thread.can_write && (
        <button type="button" class="btn btn-link btn-sm" onClick={attach}>
          <Icon name="Plus" /> Attach files
        </button>
      )}
    </div>
  );
}

function Conversation(props: ThreadProps): VNode {
  const { record, thread, refresh } = props;
  const [kind, setKind] = useState<Kind>();
  const [showsFiles, setShowsFiles] = useState(false);
  const tab = (own: Kind, label: string): VNode => (
    <button
      type="button"
      class="btn btn-sm"
      aria-pressed={kind === own}
      onClick={() => setKind(kind === own ? undefined : own)}
    >
      {label}
    </button>
  );
  return (
    <>
      <div class="chatter-bar">
        {thread.can_post && [tab('message', 'Message'), tab('note', 'Note')]}
        {thread.has_activities && thread.can_post && (
          <button type="button" class="btn btn-sm" onClick={async () => (await editActivity(record)) && refresh()}>
            Activity
          </button>
        )}
        <button
          type="button"
          class="btn btn-quiet btn-sm ms-auto"
          aria-label={`Files: ${thread.attachments.length}`}
          title="Files"
          aria-expanded={showsFiles}
          onClick={() => setShowsFiles(!showsFiles)}
        >
          <Icon name="Paperclip" />
          {thread.attachments.length}
        </button>
        <Followers {...props} />
      </div>
      <Composer {...props} kind={kind} onDone={() => setKind(undefined)} />
      {showsFiles && <Files {...props} />}
      <Activities {...props} />
      <ul class="messages">
        {thread.messages.map((message) => (
          <MessageItem key={message.id} message={message} />
        ))}
      </ul>
      {!thread.messages.length && <p class="text-muted">No messages yet.</p>}
    </>
  );
}

/** `onChange` reads the record again, which in turn has the thread read. */
export function Chatter({ record, onChange }: { record: DataRecord; onChange(): Promise<unknown> }): VNode {
  const [limit, setLimit] = useState(PAGE);
  const {
    value: thread,
    error,
    reload,
  } = useLoad(async () => (record.id ? readThread(record, limit) : undefined), [record.reads, limit]);
  const refresh = (): Promise<unknown> => (record.isDirty ? reload() : onChange());
  return (
    <aside class="o-mail-Chatter" aria-label="Messages and activities">
      {!record.id && <p class="text-muted">Messages and activities start once the record is saved.</p>}
      {Boolean(error) && <Failure error={error} retry={reload} />}
      {thread ? <Conversation record={record} thread={thread} refresh={refresh} /> : null}
      {thread?.has_more ? (
        <button type="button" class="btn btn-link" onClick={() => setLimit(limit + PAGE)}>
          Show older messages
        </button>
      ) : null}
    </aside>
  );
}
