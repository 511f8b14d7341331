// Uploads, rollbacks and uninstalls. Each is first a dry run, whose digest the real one must meet.
import type { Diagnostic } from '../../loader/diagnostics.js';
import type { UploadReply } from '../../server/routes/upload.js';
import { signedForm } from '../core/session.js';

export interface Operation {
  name: 'upload' | 'rollback' | 'uninstall';
  fields: Record<string, string | Blob>;
}

export interface Reply extends UploadReply {
  /** The installation has changed since the plan was made. */
  stale?: boolean;
}

export interface Proposal {
  operation: Operation;
  reply: Reply;
  /** Set if it cannot be done without destroying stored values: what the server said when it was asked not to. */
  losses?: Diagnostic[];
}

export type OnProgress = (share: number) => void;

export function withFields({ name, fields }: Operation, more: Operation['fields']): Operation {
  return { name, fields: { ...fields, ...more } };
}

/** `fetch` cannot tell how much of a request has been sent. */
function send({ name, fields }: Operation, onProgress?: OnProgress): Promise<Reply> {
  return new Promise((resolve) => {
    const refuse = (error: string): void => resolve({ ok: false, modules: [], stakes: [], diagnostics: [], error });
    const request = new XMLHttpRequest();
    request.open('POST', `/base_import_module/${name}`);
    request.setRequestHeader('accept', 'application/json');
    request.upload.onprogress = ({ loaded, total }): void => onProgress?.(loaded / total);
    request.onerror = (): void => refuse('The server cannot be reached.');
    request.onload = (): void => {
      if (!request.getResponseHeader('content-type')?.includes('json')) refuse(request.responseText);
      else resolve({ ...JSON.parse(request.responseText), stale: request.status === 409 });
    };
    request.send(signedForm(fields));
  });
}

export async function propose(operation: Operation, onProgress?: OnProgress): Promise<Proposal> {
  const dryRun = withFields(operation, { dry_run: '1' });
  const reply = await send(dryRun, onProgress);
  const losses = reply.ok ? [] : reply.diagnostics.filter(({ code }) => code === 'data-loss');
  if (losses.length) return { operation, losses, reply: await send(withFields(dryRun, { allow_data_loss: '1' })) };
  return { operation, reply, losses: reply.stakes.some(({ fate }) => fate === 'lost') ? [] : undefined };
}

/** The caller has the user's consent to any losses. */
export function carryOut({ operation, reply, losses }: Proposal, onProgress?: OnProgress): Promise<Reply> {
  const agreed = { plan: reply.digest ?? '', allow_data_loss: String(Boolean(losses)) };
  return send(withFields(operation, agreed), onProgress);
}
