import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { UploadReply } from '../../server/routes/upload.js';
import { signedForm } from '../core/session.js';
import { classes } from '../ui/classes.js';
import { Icon } from '../ui/icon.js';
import { Diagnostics } from './diagnostics.js';

/** `fetch` cannot tell how much of a request has been sent. */
function send(form: FormData, onProgress: (share: number) => void): Promise<UploadReply> {
  return new Promise((resolve) => {
    const refuse = (error: string): void => resolve({ ok: false, modules: [], stakes: [], diagnostics: [], error });
    const request = new XMLHttpRequest();
    request.open('POST', '/base_import_module/upload');
    request.setRequestHeader('accept', 'application/json');
    request.upload.onprogress = ({ loaded, total }): void => onProgress(loaded / total);
    request.onerror = (): void => refuse('The server cannot be reached.');
    request.onload = (): void => {
      if (request.getResponseHeader('content-type')?.includes('json')) resolve(JSON.parse(request.responseText));
      else refuse(request.responseText);
    };
    request.send(form);
  });
}

function Outcome({ reply }: { reply: UploadReply }): VNode {
  const done = reply.modules.map(({ name, version, action }) => `${name} ${version} is ${action}.`).join(' ');
  return (
    <div class="upload-outcome stack">
      <p class={classes('alert', reply.ok ? 'alert-success' : 'alert-danger')} role={reply.ok ? 'status' : 'alert'}>
        {reply.ok ? done : (reply.error ?? 'The module was refused, and nothing was changed.')}
      </p>
      <Diagnostics diagnostics={reply.diagnostics} />
    </div>
  );
}

export function Upload({ onInstalled }: { onInstalled(): unknown }): VNode {
  const [force, setForce] = useState(false);
  const [demo, setDemo] = useState(false);
  const [hovered, setHovered] = useState(false);
  const [sent, setSent] = useState<number>();
  const [reply, setReply] = useState<UploadReply>();
  const upload = async (file: File | undefined): Promise<void> => {
    if (!file || sent !== undefined) return;
    setReply(undefined);
    setSent(0);
    const answer = await send(signedForm({ mod_file: file, force: String(force), with_demo: String(demo) }), setSent);
    if (answer.ok) await onInstalled();
    setSent(undefined);
    setReply(answer);
  };
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setHovered(event.type === 'dragover');
    if (event.type === 'drop') upload(event.dataTransfer?.files[0]);
  };
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    upload(input.files?.[0]);
    input.value = '';
  };
  return (
    <section class="stack" aria-label="Upload a module">
      <label class={classes('drop-zone', hovered && 'is-hovered')} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
        <Icon name="Upload" />
        {sent === undefined ? (
          <strong>Drop a module's zip here, or choose a file</strong>
        ) : (
          <strong>{sent < 1 ? 'Uploading…' : 'Installing…'}</strong>
        )}
        {sent !== undefined && (sent < 1 ? <progress value={sent} /> : <progress key="busy" />)}
        <input type="file" name="mod_file" accept=".zip" class="visually-hidden" onChange={choose} />
      </label>
      <div class="cluster">
        <label class="check" title="Loads the records marked noupdate again, as a first installation does.">
          <input type="checkbox" checked={force} onChange={() => setForce(!force)} /> Force init
        </label>
        <label class="check">
          <input type="checkbox" checked={demo} onChange={() => setDemo(!demo)} /> Import demo data
        </label>
      </div>
      {reply && <Outcome reply={reply} />}
    </section>
  );
}
