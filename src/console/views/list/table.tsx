// The table of a list view, and of an x2many in a form.
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import type { DataRecord } from '../../records/record.js';
import { Dropdown, MenuItem } from '../../ui/dropdown.js';
import { Icon } from '../../ui/icon.js';
import { type Column, leadingOrder, nextOrder } from './columns.js';
import type { Rows } from './row.js';

interface TableProps {
  rows: Rows;
  records: readonly DataRecord[];
  order: string;
  children: ComponentChildren;
  onSort(order: string): unknown;
}

function Heading({
  column,
  width,
  rows,
  order,
  onSort,
}: TableProps & { column: Column; width: number | undefined }): VNode {
  const { node } = column;
  const { name, descending } = leadingOrder(order);
  const isNamed = node && !flag(node.attrs.nolabel) && node !== rows.columns.handle;
  const isSorted = isNamed && name === node.name;
  const written = node?.attrs.width?.replace(/^\d+$/, '$&px');
  return (
    <th
      scope="col"
      class={column.class}
      data-name={node?.name}
      style={{ width: width ? `${width}px` : written }}
      title={node?.field.help}
      aria-sort={isSorted ? (descending ? 'descending' : 'ascending') : undefined}
    >
      {isNamed && node.field.sortable ? (
        <button type="button" onClick={() => onSort(nextOrder(order, node.name))}>
          {node.label}
          {isSorted && <Icon name={descending ? 'ArrowDown' : 'ArrowUp'} />}
        </button>
      ) : (
        <span class={isNamed ? undefined : 'visually-hidden'}>{node?.label ?? 'Buttons'}</span>
      )}
    </th>
  );
}

/** Text that its cell cuts short is shown whole as a tooltip. */
function revealClipped({ target }: PointerEvent): void {
  const field = (target as Element).closest<HTMLElement>('.o_readonly_modifier');
  const isClipped =
    field && [field, ...field.querySelectorAll('span')].some((box) => box.scrollWidth > box.clientWidth + 1);
  if (field) field.title = isClipped ? field.textContent : '';
}

export function Table(props: TableProps): VNode {
  const { rows, records, children } = props;
  const { columns, selection, editor } = rows;
  const selected = records.filter((record) => selection?.has(record)).length;
  // Editors are wider than text, so the columns keep the widths that they had before the editing began.
  const measured = useRef<number[]>([]);
  useLayoutEffect(() => {
    if (editor.record || !rows.view.arch.attrs.editable) return;
    measured.current = [...(editor.table.current?.querySelectorAll('th[scope]') ?? [])].map(
      (cell) => cell.getBoundingClientRect().width,
    );
  });
  const widths = editor.record && measured.current.length === columns.shown.length + 1 ? measured.current : [];
  return (
    <table
      ref={editor.table}
      class="o_list_table"
      onPointerOver={revealClipped}
      style={{ tableLayout: widths.length ? 'fixed' : undefined }}
    >
      <thead>
        <tr>
          {selection && (
            <th class="o_list_record_selector">
              <input
                type="checkbox"
                aria-label="Select all rows"
                checked={selected > 0 && selected === records.length}
                indeterminate={selected > 0 && selected < records.length}
                onChange={() => selection.set(records, selected < records.length)}
              />
            </th>
          )}
          {columns.shown.map((column, index) => (
            <Heading key={index} {...props} column={column} width={widths[index]} />
          ))}
          <th scope="col" class="row-end" style={{ width: widths.length ? `${widths.at(-1)}px` : undefined }}>
            <span class="visually-hidden">Options</span>
            {columns.optional.length > 0 && (
              <Dropdown
                class="icon-button o_optional_columns_dropdown_toggle"
                title="Columns"
                label={<Icon name="SlidersHorizontal" />}
                align="end"
              >
                {columns.optional.map(({ node, isShown, toggle }) => (
                  <MenuItem key={node.name} checked={isShown} onSelect={toggle}>
                    {node.label}
                  </MenuItem>
                ))}
              </Dropdown>
            )}
          </th>
        </tr>
      </thead>
      {children}
    </table>
  );
}
