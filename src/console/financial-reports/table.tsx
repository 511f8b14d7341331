import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { doAction } from '../actions/run.js';
import { formatShortest, parseNumber } from '../core/numbers.js';
import { classes } from '../ui/classes.js';
import { Icon, IconButton } from '../ui/icon.js';
import type { Cell, Report, Row } from './types.js';

/** A cell, and which of the report's periods it is in. */
export interface Place {
  row: Row;
  cell: Cell;
  period: number;
}

interface Handlers {
  onToggle(row: Row): void;
  onAudit(place: Place): unknown;
  onEdit(place: Place, value: number): unknown;
}

/** `onDone` gets nothing if the edit is given up. */
function Editor({ place, onDone }: { place: Place; onDone(value?: number): void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(formatShortest(place.cell.value ?? 0, 6));
  const value = parseNumber(text.trim() || '0');
  useLayoutEffect(() => input.current?.select(), []);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') onDone();
    if (event.key === 'Enter' && value !== undefined) onDone(value);
  };
  return (
    <input
      ref={input}
      inputMode="decimal"
      aria-label={place.row.name}
      aria-invalid={value === undefined}
      value={text}
      onInput={(event) => setText(event.currentTarget.value)}
      onKeyDown={onKeyDown}
      onBlur={() => input.current?.isConnected && onDone(value)}
    />
  );
}

function Figure({ place, onAudit, onEdit }: { place: Place } & Handlers): VNode {
  const { cell, row } = place;
  const [editing, setEditing] = useState(false);
  const open = useRef(false);
  open.current = editing;
  // Taking the input away blurs it, which must not save what Escape gave up.
  const finish = (value?: number): void => {
    if (open.current && value !== undefined && value !== cell.value) onEdit(place, value);
    open.current = false;
    setEditing(false);
  };
  const figure = cell.auditable ? (
    <button type="button" title="Show the journal items" onClick={() => onAudit(place)}>
      {cell.text}
    </button>
  ) : (
    cell.text
  );
  return (
    <td class={classes('figure', !cell.value && 'is-zero', (cell.value ?? 0) < 0 && 'is-negative')}>
      {cell.editable && !editing && (
        <IconButton icon="Pencil" label={`Edit ${row.name}`} onClick={() => setEditing(true)} />
      )}
      {editing ? <Editor place={place} onDone={finish} /> : figure}
    </td>
  );
}

function Name({ row, onToggle }: { row: Row } & Handlers): VNode {
  return (
    <th scope="row" style={{ '--level': row.level }}>
      {row.unfoldable ? (
        <button type="button" class="fold" aria-expanded={row.unfolded} onClick={() => onToggle(row)}>
          <Icon name={row.unfolded ? 'ChevronDown' : 'ChevronRight'} />
          {row.name}
        </button>
      ) : (
        row.name
      )}
      {row.action_id ? (
        <IconButton icon="ExternalLink" label={`Open ${row.name}`} onClick={() => doAction(row.action_id)} />
      ) : null}
    </th>
  );
}

export function ReportTable({ report: { periods, columns, rows }, ...handlers }: { report: Report } & Handlers): VNode {
  return (
    <table>
      <thead>
        <tr>
          <td />
          {periods.map(({ name }) => (
            <th key={name} scope="colgroup" colSpan={columns.length || 1}>
              {name}
            </th>
          ))}
        </tr>
        {columns.length > 1 && (
          <tr>
            <td />
            {periods.flatMap(({ name }) =>
              columns.map((column) => (
                <th key={name + column} scope="col">
                  {column}
                </th>
              )),
            )}
          </tr>
        )}
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} class={classes(row.level === 0 && 'is-total', row.is_group && 'is-group')}>
            <Name row={row} {...handlers} />
            {row.cells.map((cell, index) => (
              <Figure key={index} place={{ row, cell, period: Math.floor(index / columns.length) }} {...handlers} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
