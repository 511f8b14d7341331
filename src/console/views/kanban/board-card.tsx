// A card of a kanban view, which can be opened, deleted and moved.
import type { VNode } from 'preact';
import { flag } from '../../core/arch.js';
import type { Group } from '../../records/collection.js';
import type { DataRecord } from '../../records/record.js';
import { reorderRecords } from '../../records/resequence.js';
import type { Collection } from '../../records/use-collection.js';
import { type Drop, moved, startDrag } from '../../ui/drag.js';
import { MenuItem } from '../../ui/dropdown.js';
import { allows } from '../abilities.js';
import { openRecord, pressButton } from '../record-clicks.js';
import { deleteRecords } from '../record-entries.js';
import type { ViewProps } from '../types.js';
import { Card } from './card.js';
import { handleField, isAssignable, moveCard } from './moving.js';

interface Props extends ViewProps {
  collection: Collection;
  record: DataRecord;
  group?: Group;
}

/** A finger scrolls the board, so it moves cards through their menu, as the keyboard does. */
function drag(event: PointerEvent, { view, collection, record, group }: Props): void {
  if (event.pointerType === 'touch' || (event.target as Element).closest('.menu')) return;
  const onDrop = ({ zone, index }: Drop): unknown => {
    if (!group) return reorderRecords(collection, moved(collection.records, record, index), handleField(view) ?? '');
    const to = collection.value?.groups?.find(({ path }) => path === zone.dataset.path);
    return to && moveCard(view, collection, record, to, index);
  };
  const flow = group ? { zone: '.o_kanban_group' } : { zone: '.o_kanban_renderer', sideways: true };
  startDrag(event, { ...flow, item: '.o_kanban_record', across: true, onDrop });
}

function MoveMenu({ view, collection, record, groups }: Props & { groups: Group[] }): VNode {
  return (
    <>
      <p class="menu-heading">Move to</p>
      {groups.map((to) => (
        <MenuItem key={to.path} onSelect={() => moveCard(view, collection, record, to, 0)}>
          {to.label}
        </MenuItem>
      ))}
    </>
  );
}

export function BoardCard(props: Props): VNode {
  const {
    view,
    query: { context },
    collection,
    record,
    group,
  } = props;
  const editable = allows(view, context, 'edit');
  const moves =
    editable &&
    flag(view.arch.attrs.records_draggable, true) &&
    (group ? isAssignable(view, group.field) : handleField(view));
  const others = (moves && collection.value?.groups?.filter((other) => other !== group)) || [];
  const remove = async (): Promise<unknown> =>
    (await deleteRecords({ view, context, ids: [record.id || 0] })) && collection.reload();
  return (
    <Card
      view={view}
      record={record}
      editable={editable}
      menu={others.length > 0 && <MoveMenu {...props} groups={others} />}
      open={() => openRecord(props, collection, record)}
      remove={allows(view, context, 'delete') ? remove : undefined}
      press={(button) => pressButton(collection, record, button)}
      onPointerDown={moves ? (event) => drag(event, props) : undefined}
    />
  );
}
