import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { contextScope } from '../../core/python.js';
import type { DataRecord } from '../../records/record.js';
import { reorderRecords } from '../../records/resequence.js';
import { shapeOf } from '../../records/shape.js';
import { type Collection, useCollection } from '../../records/use-collection.js';
import { Pager } from '../../ui/pager.js';
import { Failure, Spinner } from '../../ui/states.js';
import { activeField, allows } from '../abilities.js';
import { ActionMenus } from '../action-menus.js';
import { Layout, NoRecords } from '../layout.js';
import { openRecord, pressButton } from '../record-clicks.js';
import type { MenuTarget, ViewProps } from '../types.js';
import { ListButtons, pick } from './buttons.js';
import { leadingOrder, useColumns } from './columns.js';
import { useListEditing } from './editing.js';
import { PageRows } from './groups.js';
import type { Rows } from './row.js';
import { SelectionBar, useSelection } from './selection.js';
import { Table } from './table.js';
import { groupTotals, type Part, Totals } from './totals.js';

/** What the footer adds up: the selection, or else the groups, or else the rows. */
function totalParts({ value: page, records }: Collection, selected: DataRecord[]): Part[] {
  if (selected.length) return selected;
  return page?.groups?.map((group) => ({ values: groupTotals(group), count: group.count })) ?? records;
}

export function ListView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { attrs } = view.arch;
  const { dialog } = host;
  const picker = dialog?.picker;
  const shape = useMemo(() => shapeOf(view, [activeField(view.fields)]), [view]);
  const columns = useColumns(view, contextScope(query.context));
  const { handle } = columns;
  const collection = useCollection(props, {
    shape,
    limit: Number(attrs.limit) || host.limit || 80,
    order: handle?.field.sortable ? `${handle.name}, id` : undefined,
    opens: ({ depth }) => flag(attrs.expand) && depth === 0,
  });
  const { value: page, records, order, reload } = collection;
  const selection = useSelection(records, query);
  const { editor, edits, add } = useListEditing(props, shape, collection, selection);
  const selected = records.filter(selection.has);
  const afresh = async (): Promise<void> => {
    await reload();
    selection.replace([]);
  };
  const target: MenuTarget = {
    view,
    context: query.context,
    domain: query.domain,
    ids: selection.ids,
    values: selected.map(({ values }) => values),
    columns: columns.shown.flatMap(({ node }) => node?.name ?? []),
    reload: afresh,
    onCopied: afresh,
    onDeleted: afresh,
  };
  const open = (record: DataRecord): unknown => openRecord(props, collection, record);
  const frozen = !allows(view, query.context, 'edit') || Boolean(picker);
  const isByHandle = handle && leadingOrder(order).name === handle.name && !leadingOrder(order).descending;
  const rows: Rows = {
    view,
    columns,
    editor,
    frozen,
    press: async (record, button) => (await editor.finish()) && pressButton(collection, record, button),
    selection: picker && !picker.multiple ? undefined : selection,
    activate: (record, field) => {
      if (dialog && picker)
        return selection.ids.length ? selection.toggle(record, false) : pick(dialog, [record.id || 0]);
      return edits(record) ? editor.start(record, field) : open(record);
    },
    open: flag(attrs.editable) && flag(attrs.open_form_view) && !picker ? open : undefined,
    reorder: isByHandle && !frozen ? (ordered) => reorderRecords(collection, ordered, handle.name) : undefined,
  };
  // A search would take away a row that cannot be saved, and what was typed in it.
  const notice = Boolean(editor.record?.errors.size) && (
    <p class="selection-bar text-danger">Correct the row, or discard it.</p>
  );
  return (
    <Layout
      view={view}
      host={host}
      menus={!selection.ids.length && <ActionMenus target={target} />}
      buttons={<ListButtons host={host} target={target} editor={editor} add={page?.groups ? undefined : add} />}
      selection={
        notice ||
        (selection.ids.length > 0 && (
          <SelectionBar selection={selection} collection={collection} target={target} plain={Boolean(picker)} />
        ))
      }
      pager={page && <Pager {...page} onTurn={async (next) => (await editor.finish()) && collection.turn('', next)} />}
    >
      {Boolean(collection.error) && <Failure error={collection.error} retry={reload} />}
      {!page && collection.pending && <Spinner />}
      {page && (
        <div class="o_list_renderer" aria-busy={collection.pending}>
          <Table
            rows={rows}
            records={records}
            order={order}
            onSort={async (next) => (await editor.finish()) && host.search.set({ order: next })}
          >
            <PageRows rows={rows} collection={collection} page={page} add={add} />
            <Totals rows={rows} parts={totalParts(collection, selected)} records={records} />
          </Table>
          {!page.count && <NoRecords host={host} />}
        </div>
      )}
    </Layout>
  );
}
