import './transfer.css';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ImportResult } from '../../loader/sheets/import.js';
import { postForm } from '../core/rpc.js';
import { signedForm } from '../core/session.js';
import type { Values } from '../core/types.js';
import { useBusy } from '../ui/busy.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { DropZone } from '../ui/drop-zone.js';
import { notify } from '../ui/notifications.js';
import type { MenuTarget } from '../views/types.js';
import { Columns, Messages } from './import-columns.js';

/** A file, and how it is to be read. */
interface Source {
  file: File;
  sheet?: string;
  first_row_is_header?: boolean;
}

interface Draft {
  source: Source;
  result: ImportResult;
  fields: string[];
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function send({ view, context }: MenuTarget, { file, ...reading }: Source, more: Values = {}): Promise<ImportResult> {
  return postForm(
    '/web/import',
    signedForm({ file, data: JSON.stringify({ model: view.model, context, ...reading, ...more }) }),
  );
}

function Reading({ draft: { source, result }, onChange }: { draft: Draft; onChange(source: Source): unknown }): VNode {
  const fromFirstRow = Boolean(source.first_row_is_header);
  return (
    <div class="cluster import-reading">
      {result.sheets.length > 1 && (
        <label class="check">
          Sheet
          <select
            value={result.sheet}
            onChange={({ currentTarget }) => onChange({ ...source, sheet: currentTarget.value })}
          >
            {result.sheets.map((sheet) => (
              <option key={sheet}>{sheet}</option>
            ))}
          </select>
        </label>
      )}
      {(result.skipsTitle || fromFirstRow) && (
        <label class="check">
          <input
            type="checkbox"
            checked={fromFirstRow}
            onChange={() => onChange({ ...source, first_row_is_header: !fromFirstRow })}
          />
          The first row is the header
        </label>
      )}
    </div>
  );
}

/** A file that was chosen again, after it was mended, keeps the fields that were picked for its columns. */
function fieldsFor({ columns }: ImportResult, earlier: Draft | undefined): string[] {
  const picked = new Map(earlier?.result.columns.map(({ heading }, index) => [heading, earlier.fields[index]]));
  return columns.map(({ heading, field }) => picked.get(heading) ?? field);
}

function ImportDialog({ target, close }: { target: MenuTarget; close(count?: number): void }): VNode {
  const [draft, setDraft] = useState<Draft>();
  const [busy, during] = useBusy();
  const top = useRef<HTMLFieldSetElement>(null);
  const look = (source: Source): Promise<void> =>
    during(async () => {
      // A copy, since a browser refuses to send a file that has changed on disk.
      const kept = { ...source, file: new File([await source.file.arrayBuffer()], source.file.name) };
      const result = await send(target, kept);
      setDraft({ source: kept, result, fields: fieldsFor(result, draft) });
    });
  const load = (dryRun: boolean): Promise<void> =>
    during(async () => {
      if (!draft) return;
      const result = await send(target, draft.source, { fields: draft.fields, dry_run: dryRun });
      if (!dryRun && result.count !== undefined) return close(result.count);
      setDraft({ ...draft, result });
      top.current?.scrollIntoView();
    });
  const isReady = !busy && Boolean(draft?.result.rowCount && draft.fields.some(Boolean));
  const skipped = draft?.fields.filter((field) => !field).length ?? 0;
  const footer = (
    <>
      <button type="button" class="btn btn-primary" disabled={!isReady} onClick={() => load(false)}>
        Import
      </button>
      <button type="button" class="btn" disabled={!isReady} onClick={() => load(true)}>
        Test
      </button>
      <button type="button" class="btn" disabled={busy} onClick={() => close()}>
        Cancel
      </button>
      {busy && <span class="spinner" role="status" aria-label="Working" />}
      {skipped > 0 && <span class="text-muted">{counted(skipped, 'column')} will not be imported.</span>}
    </>
  );
  return (
    <Dialog title="Import records" size="medium" footer={footer} onClose={() => busy || close()}>
      <fieldset ref={top} class="stack transfer" disabled={busy}>
        <DropZone name="file" accept=".csv,.tsv,.txt,.xlsx" onFile={(file) => look({ file })}>
          <strong>
            {draft
              ? `${draft.source.file.name}: ${counted(draft.result.rowCount, 'row')}`
              : 'Drop a CSV or xlsx file here, or choose one'}
          </strong>
          {!draft && (
            <span class="text-muted">Its first row names the columns. If any row fails, none is imported.</span>
          )}
        </DropZone>
        {draft && <Reading draft={draft} onChange={look} />}
        {draft?.result.count !== undefined && (
          <p class="alert alert-success" role="status">
            {counted(draft.result.count, 'record')} can be imported.
          </p>
        )}
        {draft && <Messages messages={draft.result.messages} />}
        {draft && draft.fields.length > 0 && (
          <Columns
            preview={draft.result}
            fields={draft.fields}
            onChange={(fields) => setDraft({ ...draft, fields, result: { ...draft.result, count: undefined } })}
          />
        )}
      </fieldset>
    </Dialog>
  );
}

export async function openImport(target: MenuTarget): Promise<void> {
  const count = await openDialog<number>((close) => <ImportDialog target={target} close={close} />);
  if (count === undefined) return;
  notify(`Imported ${counted(count, 'record')}.`, { type: 'success' });
  await target.reload();
}
