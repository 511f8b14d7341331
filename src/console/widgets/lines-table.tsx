// The lines of an x2many as rows, which may be edited in place.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Arch, elements, flag } from '../core/arch.js';
import { formatValue, isNumeric } from '../core/format.js';
import { evaluateDict } from '../core/python.js';
import type { Context } from '../core/types.js';
import type { Lines } from '../records/lines.js';
import type { DataRecord } from '../records/record.js';
import { checkRecord } from '../records/saving.js';
import { leadingOrder, useColumns } from '../views/list/columns.js';
import { AddRow, RowList, type Rows } from '../views/list/row.js';
import { useRowEditor } from '../views/list/row-editor.js';
import { Table } from '../views/list/table.js';
import { Totals } from '../views/list/totals.js';
import type { View } from '../views/types.js';
import type { LineActions } from './lines-actions.js';
import type { WidgetProps } from './types.js';

export interface PartProps extends WidgetProps<Lines> {
  view: View;
  actions: LineActions;
  /** The lines of the page. */
  shown: DataRecord[];
  /** Turns to the page that has this line. */
  reveal(line: DataRecord): void;
}

function sorted(records: readonly DataRecord[], order: string): DataRecord[] {
  const { name, descending } = leadingOrder(order);
  const keyOf = (line: DataRecord): unknown =>
    line.field(name).relation ? formatValue(line.field(name), line.values[name]) : line.values[name] || '';
  const compare = (first: DataRecord, second: DataRecord): number =>
    isNumeric(first.field(name))
      ? Number(keyOf(first)) - Number(keyOf(second))
      : String(keyOf(first)).localeCompare(String(keyOf(second)));
  return records.toSorted((first, second) => (descending ? compare(second, first) : compare(first, second)));
}

export function LineTable({ record, node, value: lines, view, actions, shown, reveal }: PartProps): VNode {
  const { editable, no_open: neverOpens, open_form_view: alsoOpens } = view.arch.attrs;
  const columns = useColumns(view, { ...record.scope, parent: record.scope });
  const { handle } = columns;
  const [order, setOrder] = useState('');
  const editsInPlace = flag(editable) && actions.mayEdit;
  const add = async (extra?: Context): Promise<void> => {
    if (!(await editor.finish())) return;
    if (!flag(editable) || actions.links) return actions.add(extra);
    await record.onchanges.settle();
    const last = handle &&
      editable !== 'top' &&
      lines.length > 0 && {
        [`default_${handle.name}`]: Math.max(...lines.records.map(({ values }) => Number(values[handle.name]))) + 1,
      };
    const line = await lines.make({}, { ...last, ...record.contextOf(node), ...extra }).load();
    lines.records = editable === 'top' ? [line, ...lines.records] : [...lines.records, line];
    reveal(line);
    return editor.startFresh(line);
  };
  const editor = useRowEditor({
    records: () => lines.records,
    commit: (line) => (line.isDirty ? checkRecord(line) : Promise.resolve(true)),
    abandon: (line, isFresh): unknown => {
      if (!isFresh) return line.onchanges.clock !== before?.clock && restore(line);
      // A line that was made here and never filled in was never a change.
      if (line.isDirty) return lines.remove(line);
      lines.records = lines.records.filter((other) => other !== line);
      return record.changed();
    },
    add: actions.mayAdd ? add : undefined,
  });
  const edited = editor.record;
  const before = useMemo(() => edited && { copy: lines.copyOf(edited), clock: edited.onchanges.clock }, [edited]);
  const restore = (line: DataRecord): Promise<void> =>
    lines.set(lines.records.map((other) => (other === line ? (before?.copy ?? line) : other)));
  const reorder = (ordered: DataRecord[]): Promise<void> => {
    const all = lines.records.toSpliced(lines.records.indexOf(shown[0] as DataRecord), ordered.length, ...ordered);
    for (const [index, line] of all.entries())
      if (handle && line.values[handle.name] !== index + 1) line.edit({ [handle.name]: index + 1 });
    return lines.set(all);
  };
  const sort = async (next: string): Promise<void> => {
    await lines.load();
    lines.records = sorted(lines.records, next);
    setOrder(next);
    record.changed();
  };
  const rows: Rows = {
    view,
    columns,
    editor,
    frozen: !actions.mayEdit,
    activate: (line, field) => (editsInPlace ? editor.start(line, field) : flag(neverOpens) || actions.open(line)),
    press: async (line, button) => (await editor.finish()) && actions.press(line, button),
    open: editsInPlace && flag(alsoOpens) ? actions.open : undefined,
    remove: actions.remove,
    reorder: actions.mayEdit && !order ? reorder : undefined,
  };
  const controls = elements(elements(view.arch, 'control')[0], 'create').filter(
    ({ attrs }) => !record.holds(attrs.invisible),
  );
  const creators: Pick<Arch, 'attrs'>[] = controls.length ? controls : [{ attrs: { string: 'Add a line' } }];
  return (
    <div class="o_list_renderer">
      <Table rows={rows} records={shown} order={order} onSort={sort}>
        <RowList rows={rows} records={shown} />
        {actions.mayAdd && (
          <AddRow rows={rows}>
            {creators.map(({ attrs }) => (
              <button
                key={attrs.string}
                type="button"
                class="btn btn-link btn-sm"
                onClick={() => add(evaluateDict(attrs.context, record.scope))}
              >
                {attrs.string}
              </button>
            ))}
          </AddRow>
        )}
        {!actions.mayAdd && !lines.length && (
          <AddRow rows={rows}>
            <span class="text-muted px-2">None</span>
          </AddRow>
        )}
        {lines.records.every(({ isLoaded }) => isLoaded) && (
          <Totals rows={rows} parts={lines.records} records={lines.records} />
        )}
      </Table>
    </div>
  );
}
