import type { VNode } from 'preact';
import type { Release } from '../../db/releases.js';
import type { HistoryReply } from '../../server/routes/upload.js';
import { formatDateTime } from '../core/dates.js';
import { postForm } from '../core/rpc.js';
import { signedForm } from '../core/session.js';
import { Dialog, openDialog } from '../ui/dialog.js';

function Entry({ release, onChoose }: { release: Release; onChoose?: () => void }): VNode {
  const { number, version, login, uploadedAt, note } = release;
  return (
    <tr>
      <td>{number}</td>
      <td>
        {version} <span class="text-muted">{note}</span>
      </td>
      <td>{login}</td>
      <td>{formatDateTime(uploadedAt)}</td>
      <td class="text-right">
        {onChoose ? (
          <button type="button" class="btn btn-sm" aria-label={`Roll back to ${number}`} onClick={onChoose}>
            Roll back…
          </button>
        ) : (
          <span class="badge tone-success">Installed</span>
        )}
      </td>
    </tr>
  );
}

/** Shows a module's versions, newest first, and gives the one that the user wants to go back to. */
export async function chooseRelease(module: string, title: string): Promise<Release | undefined> {
  const form = signedForm({ module });
  const { releases, error } = await postForm<HistoryReply & { error?: string }>('/base_import_module/history', form);
  if (error) throw new Error(error);
  return openDialog<Release>((close) => (
    <Dialog title={`History of ${title}`} size="medium" onClose={() => close()}>
      <table class="plain-table">
        <thead>
          <tr>
            <th>No.</th>
            <th>Version</th>
            <th>By</th>
            <th colSpan={2}>When</th>
          </tr>
        </thead>
        <tbody>
          {releases.toReversed().map((release, index) => (
            <Entry key={release.number} release={release} onChoose={index ? () => close(release) : undefined} />
          ))}
        </tbody>
      </table>
    </Dialog>
  ));
}
