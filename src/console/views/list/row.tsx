import type { ComponentProps, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Arch } from '../../core/arch.js';
import type { DataRecord } from '../../records/record.js';
import { classes } from '../../ui/classes.js';
import { moved, startDrag } from '../../ui/drag.js';
import { Icon, IconButton } from '../../ui/icon.js';
import { Field } from '../field.js';
import { decorationClasses, ViewButton } from '../markup.js';
import type { View } from '../types.js';
import type { Column, Columns } from './columns.js';
import type { RowEditor } from './row-editor.js';

export interface Selection {
  has(record: DataRecord): boolean;
  set(records: readonly DataRecord[], selected: boolean): void;
  /** With `extend`, every row since the last one that was clicked. */
  toggle(record: DataRecord, extend: boolean): void;
}

/** What the rows of one list share. */
export interface Rows {
  view: View;
  columns: Columns;
  editor: RowEditor;
  frozen: boolean;
  selection?: Selection;
  /** A click on a cell, or Enter. */
  activate(record: DataRecord, field?: string): unknown;
  press(record: DataRecord, button: Arch): unknown;
  /** Each of these adds a button at the end of the row. */
  open?(record: DataRecord): unknown;
  remove?(record: DataRecord): unknown;
  reorder?(records: DataRecord[]): unknown;
}

interface RowProps {
  rows: Rows;
  record: DataRecord;
  /** The records that it can change places with. */
  siblings: readonly DataRecord[];
}

function Handle({ rows: { reorder }, record, siblings }: RowProps): VNode | null {
  if (!reorder || !record.isLoaded) return null;
  const moveTo = (index: number): unknown =>
    index >= 0 && index !== siblings.indexOf(record) && reorder(moved(siblings, record, index));
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    moveTo(siblings.indexOf(record) + step);
  };
  return (
    <button
      type="button"
      class="o_row_handle"
      aria-label="Move the row with the arrow keys"
      onKeyDown={onKeyDown}
      onClick={(event) => event.stopPropagation()}
      onPointerDown={(event) =>
        startDrag(event, { item: '.o_data_row', zone: 'tbody', onDrop: ({ index }) => moveTo(index) })
      }
    >
      <Icon name="GripVertical" />
    </button>
  );
}

/** A record's scope is new after each change, so a keystroke in one row draws no other again. */
function Cell(props: ComponentProps<typeof Field>): VNode | null {
  const { record, node, editing, frozen } = props;
  return useMemo(
    () => (record.holds(node.attrs.invisible) ? null : <Field {...props} />),
    [record.scope, node, editing, frozen],
  );
}

function cellContent(props: RowProps, { node, buttons }: Column): VNode | (VNode | false)[] | null {
  const { rows, record } = props;
  if (!node) {
    return buttons.map(
      (button, index) =>
        !record.holds(button.attrs.invisible) && (
          <ViewButton key={index} arch={button} class="btn btn-sm" onPress={() => rows.press(record, button)} />
        ),
    );
  }
  if (node === rows.columns.handle) return <Handle {...props} />;
  return <Cell record={record} node={node} editing={rows.editor.record === record} frozen={rows.frozen} />;
}

function focusNeighbour(row: HTMLElement, step: number): void {
  const all = [...(row.closest('table')?.querySelectorAll<HTMLElement>('.o_data_row') ?? [])];
  all[all.indexOf(row) + step]?.focus();
}

/** A section or a note of an order has only its text, which takes the whole row. */
function cellsOf({ columns: { shown, handle } }: Rows, { values }: DataRecord): [Column, span: number][] {
  const text =
    /^line_(section|note)$/.test(String(values.display_type)) && shown.find(({ node }) => node?.name === 'name');
  if (!text) return shown.map((column) => [column, 1]);
  const before = shown.filter(({ node }) => node && node === handle);
  return [...before.map((column): [Column, number] => [column, 1]), [text, shown.length - before.length]];
}

export function Row(props: RowProps): VNode {
  const { rows, record, siblings } = props;
  const { editor, selection } = rows;
  const isEdited = editor.record === record;
  const isSelected = selection?.has(record) ?? false;
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (isEdited) editor.onKeyDown(event);
    if (isEdited || event.target !== event.currentTarget || !(step || event.key === 'Enter' || event.key === ' '))
      return;
    event.preventDefault();
    if (step) focusNeighbour(event.currentTarget as HTMLElement, step);
    else if (event.key === 'Enter') rows.activate(record);
    else selection?.toggle(record, event.shiftKey);
  };
  const onClick = ({ target, shiftKey }: MouseEvent): void => {
    const cell = (target as Element).closest('td');
    if (cell?.matches('.o_list_record_selector')) selection?.toggle(record, shiftKey);
    // Selecting text to copy it must not open the record.
    else if (!isEdited && getSelection()?.type !== 'Range')
      rows.activate(record, cell?.getAttribute('name') ?? undefined);
  };
  const names = classes(
    'o_data_row',
    isEdited && 'o_selected_row',
    isSelected && 'o_data_row_selected',
    record.values.display_type === 'line_section' && 'is-section',
    decorationClasses(rows.view.arch.attrs, record),
  );
  return (
    <tr class={names} tabIndex={record === siblings[0] ? 0 : -1} onKeyDown={onKeyDown} onClick={onClick}>
      {selection && (
        <td class="o_list_record_selector">
          <input type="checkbox" aria-label="Select the row" tabIndex={-1} checked={isSelected} />
        </td>
      )}
      {cellsOf(rows, record).map(([column, span], index) => (
        <td key={index} class={`o_data_cell ${column.class}`} colSpan={span} {...{ name: column.node?.name }}>
          {cellContent(props, column)}
        </td>
      ))}
      <td class="row-end">
        {rows.open && record.id && (
          <IconButton icon="ArrowRight" label="Open the record" onClick={() => rows.open?.(record)} />
        )}
        {rows.remove && (
          <span data-keeps-row>
            <IconButton
              icon="Trash2"
              label="Remove the row"
              class="o_list_record_remove"
              onClick={() => rows.remove?.(record)}
            />
          </span>
        )}
      </td>
    </tr>
  );
}

export function RowList({ rows, records }: { rows: Rows; records: readonly DataRecord[] }): VNode {
  return (
    <tbody>
      {records.map((record) => (
        <Row key={record.key} rows={rows} record={record} siblings={records} />
      ))}
    </tbody>
  );
}

export function AddRow({ rows, children }: { rows: Rows; children: VNode | VNode[] }): VNode {
  return (
    <tbody>
      <tr class="o_field_x2many_list_row_add">
        <td colSpan={rows.columns.shown.length + (rows.selection ? 2 : 1)}>{children}</td>
      </tr>
    </tbody>
  );
}
