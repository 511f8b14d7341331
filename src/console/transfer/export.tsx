import './transfer.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ColumnChoice } from '../../loader/sheets/choices.js';
import { request } from '../core/rpc.js';
import { signedForm } from '../core/session.js';
import type { Fields } from '../core/types.js';
import { useBusy } from '../ui/busy.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { download } from '../ui/files.js';
import { IconButton } from '../ui/icon.js';
import { loadFields } from '../views/load.js';
import type { MenuTarget } from '../views/types.js';
import { FieldTree } from './field-tree.js';

const FORMATS = { xlsx: 'Export as xlsx', csv: 'Export as CSV' };

function shownColumns({ view, columns }: MenuTarget): ColumnChoice[] {
  const names = [...new Set(columns)].filter((name) => view.fields[name] && view.fields[name].type !== 'binary');
  const shown = names.map((name) => ({ name: name === 'id' ? '.id' : name, label: view.fields[name]?.string ?? name }));
  return shown.length ? shown : [{ name: 'display_name', label: 'Display Name' }];
}

/** With ids and technical names, an edited file updates the records that it came from, and their lines. */
function forImport(fields: Fields, columns: ColumnChoice[]): ColumnChoice[] {
  const names = columns.flatMap(({ name }) => {
    const [first = '', inner] = name.split('/');
    return inner && fields[first]?.type === 'one2many' ? [`${first}/id`, name] : [name];
  });
  return [...new Set(['id', ...names])].map((name) => ({ name, label: name }));
}

async function save({ view, ids, domain, context }: MenuTarget, fields: ColumnChoice[], format: string): Promise<void> {
  const data = JSON.stringify({ model: view.model, fields, ids, domain, context });
  const response = await request(`/web/export/${format}`, { body: signedForm({ data }) });
  download(await response.blob(), `${view.model}.${format}`);
}

function Chosen({ columns, onChange }: { columns: ColumnChoice[]; onChange(columns: ColumnChoice[]): void }): VNode {
  const without = (index: number): ColumnChoice[] => columns.toSpliced(index, 1);
  return (
    <ol>
      {columns.map((column, index) => (
        <li key={column.name} class="export-field">
          <span>{column.label}</span>
          <IconButton
            icon="ArrowUp"
            label={`Move ${column.label} up`}
            disabled={!index}
            onClick={() => onChange(without(index).toSpliced(index - 1, 0, column))}
          />
          <IconButton icon="X" label={`Remove ${column.label}`} onClick={() => onChange(without(index))} />
        </li>
      ))}
    </ol>
  );
}

function ExportDialog({ target, close }: { target: MenuTarget; close(): void }): VNode {
  const [columns, setColumns] = useState(() => shownColumns(target));
  const [filter, setFilter] = useState('');
  const [again, setAgain] = useState(false);
  const [busy, during] = useBusy();
  const toggle = (column: ColumnChoice): void => {
    const others = columns.filter(({ name }) => name !== column.name);
    setColumns(others.length < columns.length ? others : [...columns, column]);
  };
  const run = async (format: string): Promise<void> => {
    await save(target, again ? forImport(await loadFields(target.view.model), columns) : columns, format);
    close();
  };
  const footer = (
    <>
      {Object.entries(FORMATS).map(([format, label], index) => (
        <button
          key={format}
          type="button"
          class={index ? 'btn' : 'btn btn-primary'}
          disabled={busy || !columns.length}
          onClick={() => during(() => run(format))}
        >
          {label}
        </button>
      ))}
      <label class="check">
        <input type="checkbox" checked={again} onChange={() => setAgain(!again)} />
        With ids, to edit and import again
      </label>
    </>
  );
  const { length } = target.ids;
  const title = length ? `Export ${length} ${length === 1 ? 'record' : 'records'}` : 'Export all matching records';
  return (
    <Dialog title={title} size="medium" footer={footer} onClose={close}>
      <div class="transfer export-panes">
        <section aria-label="Fields">
          <input
            type="search"
            aria-label="Find a field"
            placeholder="Find a field…"
            value={filter}
            onInput={({ currentTarget }) => setFilter(currentTarget.value)}
          />
          <FieldTree model={target.view.model} filter={filter} chosen={columns} onToggle={toggle} />
        </section>
        <section aria-label="Columns">
          <h3>Columns</h3>
          <Chosen columns={columns} onChange={setColumns} />
        </section>
      </div>
    </Dialog>
  );
}

export async function openExport(target: MenuTarget): Promise<void> {
  await openDialog((close) => <ExportDialog target={target} close={() => close()} />);
}
