// Moving cards between columns, and columns among themselves.
import { flag } from '../../core/arch.js';
import { call } from '../../core/orm.js';
import { rpc } from '../../core/rpc.js';
import type { FieldInfo, Fields } from '../../core/types.js';
import type { Group } from '../../records/collection.js';
import type { DataRecord } from '../../records/record.js';
import { resequence } from '../../records/resequence.js';
import { fieldNodes } from '../../records/shape.js';
import type { Collection } from '../../records/use-collection.js';
import { moved } from '../../ui/drag.js';
import { loadFields } from '../load.js';
import type { View } from '../types.js';

function usualSequence(fields: Fields): string | undefined {
  return ['sequence', 'x_sequence', 'x_studio_sequence'].find(
    (name) => fields[name]?.type === 'integer' && !fields[name].readonly,
  );
}

export function handleField(view: View): string | undefined {
  return fieldNodes(view).find(({ attrs }) => attrs.widget === 'handle')?.name;
}

/** The field that holds the order of the cards in a column. */
export function sequenceField(view: View): string | undefined {
  return handleField(view) ?? usualSequence(view.fields);
}

/** Whether a card can be given the value of a column. */
export function isAssignable(view: View, field: FieldInfo): boolean {
  const isLocked =
    field.readonly ||
    fieldNodes(view).some(({ name, attrs }) => name === field.name && /^(1|True)$/.test(attrs.readonly ?? ''));
  return !isLocked && /^(many2one|selection|char|boolean|integer)$/.test(field.type);
}

/** The card moves at once, and goes back if the server refuses. */
export async function moveCard(
  view: View,
  collection: Collection,
  record: DataRecord,
  to: Group,
  index: number,
): Promise<void> {
  const from = collection.value?.groups?.find(({ content }) => content?.records.includes(record));
  const sequence = sequenceField(view);
  if (!from?.content || (from === to && !sequence)) return;
  from.content.records = from.content.records.filter((other) => other !== record);
  if (to.content) to.content.records = moved(to.content.records, record, index);
  collection.redraw();
  try {
    if (from !== to)
      await call(view.model, 'write', [[record.id], { [to.field.name]: to.value }], { context: record.context });
    if (sequence && to.content) await resequence(to.content.records, sequence);
  } finally {
    await collection.reload();
  }
}

export async function moveColumn(collection: Collection, group: Group, index: number): Promise<void> {
  const { value: page } = collection;
  const model = group.field.relation ?? '';
  const field = usualSequence(await loadFields(model));
  if (!page?.groups || !field) return;
  page.groups = moved(page.groups, group, index);
  collection.redraw();
  await rpc('/web/dataset/resequence', { model, field, ids: page.groups.flatMap(({ value }) => value || []) }).finally(
    collection.reload,
  );
}

/** What the user may do to the records that the columns stand for. */
export async function columnRights(
  { arch: { attrs } }: View,
  field: FieldInfo | undefined,
): Promise<Record<'create' | 'edit' | 'remove' | 'move', boolean> | undefined> {
  if (field?.type !== 'many2one' || !field.relation) return undefined;
  const model = field.relation;
  const may = async (attribute: string, operation: string): Promise<boolean> =>
    flag(attrs[attribute], true) && call<boolean>(model, 'has_access', [[], operation]);
  const [create, edit, remove] = await Promise.all([
    may('group_create', 'create'),
    may('group_edit', 'write'),
    may('group_delete', 'unlink'),
  ]);
  const move = edit && flag(attrs.groups_draggable, true) && usualSequence(await loadFields(model)) !== undefined;
  // People and companies are not made or deleted from a board that happens to be grouped by them.
  const isOwn = attrs.default_group_by === field.name && !/^res\./.test(model);
  return { create: create && isOwn, edit, remove: remove && isOwn, move };
}
