import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { doAction } from '../../actions/run.js';
import { flag } from '../../core/arch.js';
import { useLoad } from '../../core/use-load.js';
import { type Group, groupDefaults } from '../../records/collection.js';
import type { DataRecord } from '../../records/record.js';
import { shapeOf } from '../../records/shape.js';
import { useCollection } from '../../records/use-collection.js';
import { classes } from '../../ui/classes.js';
import { Pager } from '../../ui/pager.js';
import { Failure, Spinner } from '../../ui/states.js';
import { allows } from '../abilities.js';
import { ActionMenus } from '../action-menus.js';
import { HeaderButtons } from '../header-buttons.js';
import { Layout, NewButton, NoRecords } from '../layout.js';
import type { MenuTarget, ViewProps } from '../types.js';
import { BoardCard } from './board-card.js';
import { cardFields } from './card-fields.js';
import { Column, NewColumn } from './column.js';
import { columnRights, isAssignable, sequenceField } from './moving.js';
import { barOf, Progress, partDomain, readCounts } from './progress.js';
import { QuickCreate } from './quick-create.js';

const MOST_OPEN_COLUMNS = 10;

export function KanbanView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { attrs } = view.arch;
  const { context } = query;
  const shape = useMemo(() => shapeOf(view, [...cardFields(view), sequenceField(view)]), [view]);
  const bar = useMemo(() => barOf(view), [view]);
  // The part of its bar that each column is narrowed to.
  const parts = useMemo(() => new Map<string, string | undefined>(), []);
  const collection = useCollection(props, {
    shape,
    limit: Number(attrs.limit) || 40,
    deepest: 1,
    opens: ({ row }, index) => !row.__fold && index < MOST_OPEN_COLUMNS,
    narrow: (path) => (bar && parts.get(path) ? partDomain(bar, parts.get(path) ?? '') : []),
  });
  const {
    value: page,
    records,
    reload,
    groupBy: [groupBy],
  } = collection;
  const groups = page?.groups;
  const field = view.fields[groupBy?.split(':')[0] ?? ''];
  const { value: counts } = useLoad(
    async () => bar && groupBy && groups && readCounts(view, query, groupBy, bar),
    [page, records.reduce((sum, { reads }) => sum + reads, 0)],
  );
  const { value: rights } = useLoad(() => columnRights(view, field), [field]);
  const [adding, setAdding] = useState<string>();
  const creates = allows(view, context, 'create');
  const addsQuickly = creates && field && flag(attrs.quick_create, true) && isAssignable(view, field);
  const card = (record: DataRecord, group?: Group): VNode => (
    <BoardCard key={record.key} {...props} collection={collection} record={record} group={group} />
  );
  const column = (group: Group): VNode => {
    const { path } = group;
    const choose = (part: string | undefined): unknown => parts.set(path, part) && reload();
    const progress = bar && (
      <Progress bar={bar} group={group} counts={counts || undefined} chosen={parts.get(path)} onChoose={choose} />
    );
    return (
      <Column
        key={path}
        {...{ view, context, collection, group, rights, progress }}
        onAdd={addsQuickly ? () => setAdding(path) : undefined}
      >
        {adding === path && (
          <QuickCreate
            view={view}
            context={{ ...context, ...groupDefaults(group) }}
            onCreated={reload}
            onClose={() => setAdding(undefined)}
          />
        )}
        {group.content?.records.map((record) => card(record, group))}
      </Column>
    );
  };
  const create = (): unknown => {
    const first = addsQuickly && groups?.find(({ content }) => content);
    if (attrs.on_create && attrs.on_create !== 'quick_create')
      return doAction(attrs.on_create, { context, onClose: reload });
    return first && (attrs.on_create || !host.views.form) ? setAdding(first.path) : host.openRecord(false);
  };
  const target: MenuTarget = {
    view,
    context,
    domain: query.domain,
    ids: [],
    values: [],
    reload,
    onCopied: reload,
    onDeleted: reload,
  };
  const mayCreate = creates && (host.views.form || attrs.on_create || (addsQuickly && groups?.length));
  return (
    <Layout
      view={view}
      host={host}
      class={attrs.class}
      menus={<ActionMenus target={target} />}
      buttons={
        <>
          <HeaderButtons target={target} always />
          {mayCreate ? <NewButton class="o-kanban-button-new" onClick={create} /> : null}
        </>
      }
      pager={
        page && (!groups || page.count > page.limit) && <Pager {...page} onTurn={(next) => collection.turn('', next)} />
      }
    >
      {Boolean(collection.error) && <Failure error={collection.error} retry={reload} />}
      {!page && collection.pending && <Spinner />}
      {page && (
        <div
          class={classes(
            'o_kanban_renderer',
            groups ? 'o_kanban_grouped' : 'o_kanban_ungrouped',
            !page.count && 'is-empty',
          )}
        >
          {groups ? groups.map(column) : records.map((record) => card(record))}
          {groups && rights?.create && <NewColumn model={field?.relation ?? ''} context={context} onCreated={reload} />}
        </div>
      )}
      {page && !page.count && <NoRecords host={host} />}
    </Layout>
  );
}
