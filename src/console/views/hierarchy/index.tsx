import './hierarchy.css';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { call } from '../../core/orm.js';
import { useLoad } from '../../core/use-load.js';
import { shapeOf } from '../../records/shape.js';
import { Icon } from '../../ui/icon.js';
import { allows } from '../abilities.js';
import { cardFields } from '../kanban/card-fields.js';
import { Layout, NewButton, NoRecords } from '../layout.js';
import { cardView, MOST_RECORDS, nameOf, RecordCard } from '../records.js';
import { toggled, useViewState } from '../state.js';
import { Loaded, Truncated } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { type Branch, parentField, readTree } from './tree.js';

function holdsBranch(outer: Branch, inner: Branch): boolean {
  return outer === inner || outer.children.some((child) => holdsBranch(child, inner));
}

export function HierarchyView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { context } = query;
  const parent = parentField(props);
  const card = useMemo(() => cardView(view, 'hierarchy-box'), [view]);
  const shape = useMemo(() => shapeOf(card ?? view, ['display_name', parent, ...cardFields(view)]), [view]);
  const [{ flipped }, change] = useViewState(props, () => ({ flipped: [] as number[] }), query.domain);
  const loading = useLoad(() => readTree(props, shape, flipped), [query, flipped]);
  const { reload } = loading;
  const dragged = useRef<Branch | undefined>(undefined);
  const draggable = flag(view.arch.attrs.draggable) && allows(view, context, 'edit');
  const draw = (branch: Branch): VNode => {
    const { record, count, children } = branch;
    const open = (): unknown => host.openRecord(record.id);
    const dragging = {
      draggable,
      onDragStart: () => Object.assign(dragged, { current: branch }),
      onDragEnd: () => Object.assign(dragged, { current: undefined }),
      // A record cannot go below itself.
      onDragOver: (event: DragEvent) =>
        dragged.current && !holdsBranch(dragged.current, branch) && event.preventDefault(),
      onDrop: () =>
        call(view.model, 'write', [[dragged.current?.record.id], { [parent]: record.id }], { context }).finally(reload),
    };
    return (
      <li key={record.id}>
        <div class="o_hierarchy_node plain-card" {...dragging}>
          {card ? (
            <RecordCard view={card} {...{ record, open, reload }} />
          ) : (
            <button type="button" onClick={open}>
              {nameOf(record)}
            </button>
          )}
          {count > 0 && (
            <button
              type="button"
              class="badge"
              aria-label={`${count} below ${nameOf(record)}`}
              aria-expanded={children.length > 0}
              onClick={() => change({ flipped: toggled(flipped, record.id || 0) })}
            >
              {count}
              <Icon name={children.length ? 'ChevronDown' : 'ChevronRight'} />
            </button>
          )}
        </div>
        {children.length > 0 && <ul>{children.map(draw)}</ul>}
      </li>
    );
  };
  const newButton = allows(view, context, 'create') && host.views.form && (
    <NewButton class="o_hierarchy_button_add" onClick={() => host.openRecord(false)} />
  );
  return (
    <Layout view={view} host={host} buttons={newButton}>
      {loading.value?.isTruncated && <Truncated limit={MOST_RECORDS} things="records of each level" />}
      <Loaded loading={loading}>
        {({ roots }) => (roots.length ? <ul class="hierarchy">{roots.map(draw)}</ul> : <NoRecords host={host} />)}
      </Loaded>
    </Layout>
  );
}
