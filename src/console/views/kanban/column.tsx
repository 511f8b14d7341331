import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { openForm } from '../../actions/dialogs.js';
import { flag } from '../../core/arch.js';
import { call } from '../../core/orm.js';
import type { Context } from '../../core/types.js';
import type { Group } from '../../records/collection.js';
import type { Collection } from '../../records/use-collection.js';
import { contextForOthers } from '../../records/values.js';
import { startDrag } from '../../ui/drag.js';
import { Dropdown, MenuItem } from '../../ui/dropdown.js';
import { Icon, IconButton } from '../../ui/icon.js';
import { confirm } from '../../ui/questions.js';
import { activeField, allows } from '../abilities.js';
import type { View } from '../types.js';
import { type columnRights, moveColumn } from './moving.js';

interface ColumnProps {
  view: View;
  context: Context;
  collection: Collection;
  group: Group;
  rights: Awaited<ReturnType<typeof columnRights>>;
  progress: ComponentChildren;
  children: ComponentChildren;
  onAdd?(): void;
}

function ColumnMenu({ view, context, collection, group, rights }: ColumnProps): VNode {
  const { label, value, field, path, domain, count } = group;
  const model = field.relation ?? '';
  const edit = async (): Promise<unknown> =>
    (await openForm({ model, id: value as number, title: label })) && collection.reload();
  const remove = async (): Promise<void> => {
    if (
      !(await confirm('This cannot be undone.', { title: `Delete the column ${label}?`, yes: 'Delete', danger: true }))
    )
      return;
    await call(model, 'unlink', [[value]]);
    await collection.reload();
  };
  const archive = async (method: string, verb: string): Promise<void> => {
    if (
      !(await confirm(`This applies to every record in ${label}.`, { title: `${verb} ${count} records?`, yes: verb }))
    )
      return;
    await call(view.model, method, [await call(view.model, 'search', [domain], { context })], { context });
    await collection.reload();
  };
  const archives =
    count > 0 && activeField(view.fields) && flag(view.arch.attrs.archivable, true) && allows(view, context, 'edit');
  return (
    <Dropdown class="icon-button" title={`Menu of ${label}`} label={<Icon name="Ellipsis" />} align="end">
      <MenuItem icon="ChevronLeft" onSelect={() => collection.turn(path, { open: false })}>
        Fold
      </MenuItem>
      {rights?.edit && Boolean(value) && (
        <MenuItem icon="Pencil" onSelect={edit}>
          Edit
        </MenuItem>
      )}
      {archives && (
        <MenuItem icon="Archive" onSelect={() => archive('action_archive', 'Archive')}>
          Archive all
        </MenuItem>
      )}
      {archives && (
        <MenuItem icon="ArchiveRestore" onSelect={() => archive('action_unarchive', 'Unarchive')}>
          Unarchive all
        </MenuItem>
      )}
      {rights?.remove && Boolean(value) && (
        <MenuItem icon="Trash2" onSelect={remove}>
          Delete
        </MenuItem>
      )}
    </Dropdown>
  );
}

export function Column(props: ColumnProps): VNode {
  const { collection, group, rights, progress, children, onAdd } = props;
  const { label, count, content, path } = group;
  if (!content) {
    return (
      <section class="o_kanban_group o_column_folded" data-path={path}>
        <button type="button" aria-expanded="false" onClick={() => collection.turn(path, { open: true })}>
          <span class="o_column_title">{label}</span> <span class="count">{count}</span>
        </button>
      </section>
    );
  }
  const drag = (event: PointerEvent): void =>
    startDrag(event, {
      item: '.o_kanban_group',
      zone: '.o_kanban_renderer',
      sideways: true,
      onDrop: ({ index }) => moveColumn(collection, group, index),
    });
  const left = content.count - content.limit;
  return (
    <section class="o_kanban_group" data-path={path} aria-label={label}>
      <header class="o_kanban_header">
        <h2 class="o_column_title" title={label} onPointerDown={rights?.move && group.value ? drag : undefined}>
          {label}
        </h2>
        <span class="count">{count}</span>
        <ColumnMenu {...props} />
        {onAdd && <IconButton icon="Plus" class="o_kanban_quick_add" label={`Add to ${label}`} onClick={onAdd} />}
        {progress}
      </header>
      {children}
      {left > 0 && (
        <button
          type="button"
          class="btn btn-link o_kanban_load_more"
          onClick={() => collection.turn(path, { limit: content.limit + 40 })}
        >
          Show more ({left} left)
        </button>
      )}
    </section>
  );
}

export function NewColumn({
  model,
  context,
  onCreated,
}: {
  model: string;
  context: Context;
  onCreated(): unknown;
}): VNode {
  const [name, setName] = useState('');
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    await call(model, 'name_create', [name.trim()], { context: contextForOthers(context) });
    setName('');
    await onCreated();
  };
  return (
    <form class="o_column_quick_create" onSubmit={submit}>
      <input
        aria-label="Name of a new column"
        placeholder="+ Add a column"
        required
        pattern=".*\S.*"
        value={name}
        onInput={({ currentTarget }) => setName(currentTarget.value)}
      />
      {name && (
        <button type="submit" class="btn btn-primary">
          Add
        </button>
      )}
    </form>
  );
}
