import type { VNode } from 'preact';
import { formatSize } from '../core/numbers.js';
import { postForm } from '../core/rpc.js';
import { signedForm } from '../core/session.js';
import { chooseFiles } from './files.js';
import { Icon, IconButton } from './icon.js';

export interface Attachment {
  id: number;
  name: string;
  mimetype: string;
  size: number;
}

/** Lets the user choose files, and attaches them to a record; to none yet, if `id` is 0. */
export async function attachFiles(model: string, id: number): Promise<Attachment[]> {
  const files = await chooseFiles('', true);
  if (!files.length) return [];
  const form = signedForm({ model, id: String(id) });
  for (const file of files) form.append('ufile', file);
  const made = await postForm<(Attachment & { filename: string })[]>('/web/binary/upload_attachment', form);
  return made.map((file) => ({ ...file, name: file.filename }));
}

export function Attachments({
  files,
  onRemove,
}: {
  files: readonly Attachment[];
  onRemove?(file: Attachment): unknown;
}): VNode | null {
  if (!files.length) return null;
  return (
    <ul class="attachments">
      {files.map((file) => (
        <li key={file.id}>
          <a href={`/web/content/${file.id}?download=true`} download>
            {file.mimetype.startsWith('image/') ? (
              <img src={`/web/image/${file.id}`} alt="" loading="lazy" />
            ) : (
              <Icon name="File" />
            )}
            <span>{file.name}</span>
            <small>{formatSize(file.size)}</small>
          </a>
          {onRemove && <IconButton icon="X" label={`Remove ${file.name}`} onClick={() => onRemove(file)} />}
        </li>
      ))}
    </ul>
  );
}
