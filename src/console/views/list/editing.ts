// Editing the rows of a list view: one at a time, or the same change to all that are selected.
import { useEffect, useState } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { useGuard } from '../../core/leaving.js';
import { call } from '../../core/orm.js';
import { type Group, groupDefaults, pagesOf, recordsOf } from '../../records/collection.js';
import { DataRecord } from '../../records/record.js';
import { checkRecord, saveRecord } from '../../records/saving.js';
import type { Shape } from '../../records/shape.js';
import { textOfValue } from '../../records/text.js';
import type { Collection } from '../../records/use-collection.js';
import { notify } from '../../ui/notifications.js';
import { confirm } from '../../ui/questions.js';
import { allows } from '../abilities.js';
import type { ViewProps } from '../types.js';
import { type RowEditor, useRowEditor } from './row-editor.js';
import type { SelectedIds } from './selection.js';

async function writeToAll(record: DataRecord, ids: number[], { records }: Collection): Promise<boolean> {
  if (!(await checkRecord(record))) return false;
  const nodes = record.edited.flatMap((name) => record.shape.nodes.get(name)?.[0] ?? []);
  const locked = records
    .filter((other) => other !== record && nodes.some((node) => other.isReadonly(node)))
    .map(({ id }) => id);
  const writable = ids.filter((id) => !locked.includes(id));
  const lines = nodes.map((node) => `${node.label}: ${textOfValue(node, record.values[node.name], record) || 'empty'}`);
  if (writable.length < ids.length)
    lines.push(
      `\n${ids.length - writable.length} of the selected records cannot be changed, and will stay as they are.`,
    );
  if (!(await confirm(lines.join('\n'), { title: `Change ${writable.length} records?`, yes: 'Change them' })))
    return false;
  const changes = Object.entries(record.changes(true)).filter(([name]) => record.edited.includes(name));
  await call(record.model, 'write', [writable, Object.fromEntries(changes)], { context: record.context });
  notify(`Changed ${writable.length} records.`, { type: 'success' });
  return true;
}

interface Editing {
  editor: RowEditor;
  /** Whether a click on this row edits it. */
  edits(record: DataRecord): boolean;
  /** Absent unless new rows are made in place. */
  add?(group?: Group): Promise<void>;
}

export function useListEditing(
  { view, query, host }: ViewProps,
  shape: Shape,
  collection: Collection,
  selection: SelectedIds,
): Editing {
  const { editable, multi_edit: multiEdit } = view.arch.attrs;
  const mayEdit = allows(view, query.context, 'edit') && !host.dialog?.picker;
  const isMultiple = (record: DataRecord): boolean => flag(multiEdit) && selection.has(record);
  const [addsWhenLoaded, setAddsWhenLoaded] = useState(false);
  const add = async (group?: Group): Promise<void> => {
    // The page that is on its way would take the place of one with the new row.
    if (!group && collection.pending) return setAddsWhenLoaded(true);
    const page = group?.content ?? collection.value;
    if (!page || !(await editor.finish())) return;
    const record = await new DataRecord(shape, { ...query.context, ...(group && groupDefaults(group)) }).load();
    page.records = editable === 'top' ? [record, ...page.records] : [...page.records, record];
    page.count += 1;
    await editor.startFresh(record);
  };
  useEffect(() => {
    if (!addsWhenLoaded || collection.pending) return;
    setAddsWhenLoaded(false);
    if (!collection.groupBy.length) void add();
  }, [addsWhenLoaded, collection.pending]);
  const mayAdd = flag(editable) && mayEdit && allows(view, query.context, 'create');
  const editor = useRowEditor({
    records: () => recordsOf(collection.value),
    commit: async (record) => {
      if (!record.isDirty || !isMultiple(record) || selection.ids.length < 2) return saveRecord(record);
      const done = await writeToAll(record, selection.ids, collection);
      if (done) await collection.reload();
      return done;
    },
    abandon: (record) => {
      if (record.id) return record.load();
      for (const page of pagesOf(collection.value).filter(({ records }) => records.includes(record))) {
        page.records = page.records.filter((other) => other !== record);
        page.count -= 1;
      }
      return collection.redraw();
    },
    add: mayAdd && !collection.groupBy.length ? add : undefined,
  });
  useGuard({ isDirty: () => editor.record?.isDirty ?? false, mayLeave: editor.finish });
  return {
    editor,
    edits: (record) => mayEdit && (flag(editable) || isMultiple(record)),
    add: mayAdd ? add : undefined,
  };
}
