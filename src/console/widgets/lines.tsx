// An x2many as the list or the cards that its field embeds.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { lazy } from '../core/lazy.js';
import type { Lines } from '../records/lines.js';
import type { DataRecord } from '../records/record.js';
import { embeddedType, embeddedView } from '../records/shape.js';
import { Icon } from '../ui/icon.js';
import { Pager } from '../ui/pager.js';
import { cardFields } from '../views/kanban/card-fields.js';
import { lineActions } from './lines-actions.js';
import { LineTable, type PartProps } from './lines-table.js';
import type { Widget, WidgetProps } from './types.js';

const Card = lazy(async () => (await import('../views/kanban/card.js')).Card);

function LineCards({ view, actions: { mayAdd, mayEdit, add, open, remove, press }, shown }: PartProps): VNode {
  return (
    <div class="o_kanban_renderer o_kanban_ungrouped">
      {shown.map((line) => (
        <Card
          key={line.key}
          view={view}
          record={line}
          editable={mayEdit}
          open={() => open(line)}
          remove={remove && (() => remove(line))}
          press={(button) => press(line, button)}
        />
      ))}
      {mayAdd && (
        <button type="button" class="btn add-card" onClick={() => add()}>
          <Icon name="Plus" /> Add
        </button>
      )}
    </div>
  );
}

function EmbeddedLines(props: WidgetProps<Lines>): VNode | null {
  const { node, value: lines } = props;
  const view = embeddedView(node, embeddedType(node));
  const [turned, setPage] = useState({ offset: 0, limit: Number(view?.arch.attrs.limit) || 40 });
  const page = turned.offset < lines.length ? turned : { ...turned, offset: 0 };
  const onPage = lines.records.slice(page.offset, page.offset + page.limit);
  useEffect(() => void lines.load(onPage), [lines.records, page.offset, page.limit]);
  if (!view) return null;
  const reveal = (line: DataRecord): void =>
    setPage({ ...page, offset: Math.floor(lines.records.indexOf(line) / page.limit) * page.limit });
  const Part = view.type === 'kanban' ? LineCards : LineTable;
  return (
    <>
      {lines.length > page.limit && <Pager {...page} count={lines.length} onTurn={setPage} />}
      <Part
        {...props}
        view={view}
        actions={lineActions(props, view)}
        shown={onPage.filter(({ isLoaded }) => isLoaded)}
        reveal={reveal}
      />
    </>
  );
}

export const lines: Widget = {
  component: EmbeddedLines,
  types: ['one2many', 'many2many'],
  embeds: true,
  related: (node) => {
    const cards = embeddedView(node, 'kanban');
    return cards ? cardFields(cards) : [];
  },
};
