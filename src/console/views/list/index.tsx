import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { confirmButton, runButton, targetOf } from '../../actions/buttons.js';
import { type Arch, flag } from '../../core/arch.js';
import { contextScope } from '../../core/python.js';
import { pagesOf } from '../../records/collection.js';
import type { DataRecord } from '../../records/record.js';
import { resequence } from '../../records/resequence.js';
import { shapeOf } from '../../records/shape.js';
import { useCollection } from '../../records/use-collection.js';
import { Pager } from '../../ui/pager.js';
import { Failure, Spinner } from '../../ui/states.js';
import { activeField, allows } from '../abilities.js';
import { ActionMenus } from '../action-menus.js';
import { HeaderButtons } from '../header-buttons.js';
import { Layout, NewButton, NoRecords } from '../layout.js';
import type { HostDialog, MenuTarget, Picker, ViewProps } from '../types.js';
import { leadingOrder, useColumns } from './columns.js';
import { useListEditing } from './editing.js';
import { PageRows } from './groups.js';
import type { Rows } from './row.js';
import type { RowEditor } from './row-editor.js';
import { SelectionBar, useSelection } from './selection.js';
import { Table } from './table.js';
import { groupTotals, Totals } from './totals.js';

function pick(dialog: HostDialog, ids: number[]): void {
  dialog.picker?.pick(ids);
  dialog.close();
}

function PickerButtons({ dialog, picker, ids }: { dialog: HostDialog; picker: Picker; ids: number[] }): VNode {
  const create = async (): Promise<void> => {
    const id = await picker.create?.();
    if (id) pick(dialog, [id]);
  };
  return (
    <>
      {picker.multiple && (
        <button
          type="button"
          class="btn btn-primary o_select_button"
          disabled={!ids.length}
          onClick={() => pick(dialog, ids)}
        >
          Select
        </button>
      )}
      {picker.create && <NewButton quiet class="o_create_button" onClick={create} />}
      <button type="button" class="btn" onClick={() => dialog.close()}>
        Close
      </button>
    </>
  );
}

function EditorButtons({ editor }: { editor: RowEditor }): VNode {
  return (
    <span class="button-row" data-keeps-row>
      <button type="button" class="btn o_list_button_discard" data-hotkey="j" onClick={editor.cancel}>
        Discard
      </button>
      <button type="button" class="btn btn-primary o_list_button_save" data-hotkey="s" onClick={editor.finish}>
        Save
      </button>
    </span>
  );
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
  const press = async (record: DataRecord, button: Arch): Promise<void> => {
    if ((await editor.finish()) && (await confirmButton(button)))
      await runButton(button, targetOf(record), { onClose: reload });
  };
  const open = (record: DataRecord): unknown => {
    if (attrs.action && attrs.type)
      return press(record, { tag: 'button', attrs: { name: attrs.action, type: attrs.type }, children: [] });
    return flag(attrs.no_open) || host.openRecord(record.id, { siblings: records.flatMap(({ id }) => id || []) });
  };
  const reorder = async (ordered: DataRecord[]): Promise<void> => {
    for (const part of pagesOf(page)) if (part.records.includes(ordered[0] as DataRecord)) part.records = ordered;
    collection.redraw();
    await resequence(ordered, handle?.name ?? '').finally(reload);
  };
  const frozen = !allows(view, query.context, 'edit') || Boolean(picker);
  const isByHandle = handle && leadingOrder(order).name === handle.name && !leadingOrder(order).descending;
  const rows: Rows = {
    view,
    columns,
    editor,
    frozen,
    press,
    selection: picker && !picker.multiple ? undefined : selection,
    activate: (record, field) => {
      if (dialog && picker)
        return selection.ids.length ? selection.toggle(record, false) : pick(dialog, [record.id || 0]);
      return edits(record) ? editor.start(record, field) : open(record);
    },
    open: flag(attrs.editable) && flag(attrs.open_form_view) && !picker ? open : undefined,
    reorder: isByHandle && !frozen ? reorder : undefined,
  };
  const create = add && !page?.groups ? () => add() : host.views.form && (() => host.openRecord(false));
  const usualButtons = (
    <>
      <HeaderButtons target={target} always />
      {create && allows(view, query.context, 'create') && <NewButton class="o_list_button_add" onClick={create} />}
    </>
  );
  const parts =
    selected.length || !page?.groups
      ? selected.length
        ? selected
        : records
      : page.groups.map((group) => ({ values: groupTotals(group), count: group.count }));
  return (
    <Layout
      view={view}
      host={host}
      menus={!selection.ids.length && <ActionMenus target={target} />}
      buttons={
        dialog && picker ? (
          <PickerButtons dialog={dialog} picker={picker} ids={selection.ids} />
        ) : editor.record ? (
          <EditorButtons editor={editor} />
        ) : (
          usualButtons
        )
      }
      selection={
        selection.ids.length > 0 && (
          <SelectionBar selection={selection} collection={collection} target={target} plain={Boolean(picker)} />
        )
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
            <Totals rows={rows} parts={parts} records={records} />
          </Table>
          {!page.count && <NoRecords host={host} />}
        </div>
      )}
    </Layout>
  );
}
