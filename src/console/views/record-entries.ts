// What the Actions menu can do to the records of any model.
import { call } from '../core/orm.js';
import { notify } from '../ui/notifications.js';
import { confirm } from '../ui/questions.js';
import { activeField, allows } from './abilities.js';
import type { MenuEntry, MenuTarget } from './types.js';

function counted(ids: readonly number[]): string {
  return ids.length === 1 ? 'this record' : `these ${ids.length} records`;
}

function archiving(label: string, sequence: number, active: boolean): MenuEntry {
  const applies = ({ view, context, ids, values }: MenuTarget): boolean => {
    const name = activeField(view.fields);
    return (
      name !== undefined &&
      ids.length > 0 &&
      allows(view, context, 'edit') &&
      values.some((row) => row[name] !== active)
    );
  };
  const run = async ({ view, context, ids, reload }: MenuTarget): Promise<void> => {
    await call(view.model, active ? 'action_unarchive' : 'action_archive', [ids], { context });
    notify(`${label}d ${ids.length === 1 ? '1 record' : `${ids.length} records`}.`, { type: 'success' });
    await reload();
  };
  return { label, icon: active ? 'ArchiveRestore' : 'Archive', sequence, applies, run };
}

export const archive: MenuEntry = archiving('Archive', 30, false);
export const unarchive: MenuEntry = archiving('Unarchive', 31, true);

export const duplicate: MenuEntry = {
  label: 'Duplicate',
  icon: 'Copy',
  sequence: 40,
  applies: ({ view, context, ids }) =>
    ids.length > 0 && allows(view, context, 'create') && allows(view, context, 'duplicate'),
  run: async ({ view, context, ids, onCopied }) =>
    onCopied([await call<number[]>(view.model, 'copy', [ids], { context })].flat()),
};

/** Asks first, and gives whether the records are gone. */
export async function deleteRecords({
  view,
  context,
  ids,
}: Pick<MenuTarget, 'view' | 'context' | 'ids'>): Promise<boolean> {
  if (!(await confirm('This cannot be undone.', { title: `Delete ${counted(ids)}?`, yes: 'Delete', danger: true })))
    return false;
  await call(view.model, 'unlink', [ids], { context });
  return true;
}

export const remove: MenuEntry = {
  label: 'Delete',
  icon: 'Trash2',
  sequence: 50,
  applies: ({ view, context, ids }) => ids.length > 0 && allows(view, context, 'delete'),
  run: async (target) => (await deleteRecords(target)) && target.onDeleted(),
};
