import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import { type Loading, useLoad } from '../core/use-load.js';
import type { ViewProps } from '../views/types.js';
import { type Page, readPage, recordsOf, type Source } from './collection.js';
import type { DataRecord } from './record.js';

interface Memory {
  pages: Source['pages'];
  /** The search that the pages are of. */
  search?: string;
  /** What was last shown. It is shown again at once on the way back, while it is read afresh. */
  shown?: Page;
}

export interface Collection extends Loading<Page> {
  groupBy: string[];
  order: string;
  /** Every record that is shown. */
  records: DataRecord[];
  /** Opens or closes a group, or turns to another page. */
  turn(path: string, change: { open?: boolean; offset?: number; limit?: number }): Promise<void>;
  /** Draws again, after the page was changed in place. */
  redraw(): void;
}

type Options = Pick<Source, 'shape' | 'limit' | 'opens' | 'narrow'> & { order?: string; deepest?: number };

/** The records of a list or a kanban. The component is drawn again whenever one of them changes. */
export function useCollection({ view, query, host }: ViewProps, options: Options): Collection {
  const { attrs } = view.arch;
  const asked = query.groupBy.length
    ? query.groupBy
    : (attrs.default_group_by?.split(',').map((name) => name.trim()) ?? []);
  const groupBy = asked.filter(Boolean).slice(0, options.deepest);
  const order = query.order || attrs.default_order || options.order || '';
  const memory = useMemo(() => {
    host.memory[view.type] ??= { pages: new Map() };
    return host.memory[view.type] as Memory;
  }, [view]);
  const search = JSON.stringify([query.domain, groupBy, order]);
  const loading = useLoad(() => {
    if (memory.search !== search) for (const page of memory.pages.values()) page.offset = 0;
    memory.search = search;
    const source = {
      ...options,
      order,
      context: query.context,
      groupsLimit: Number(attrs.groups_limit) || 80,
      pages: memory.pages,
    };
    return readPage(source, query.domain, groupBy);
  }, [query]);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  memory.shown = loading.value ?? (loading.pending && memory.search === search ? memory.shown : undefined);
  const records = recordsOf(memory.shown);
  useLayoutEffect(() => {
    const watches = records.map((record) => record.watch(redraw));
    return () => {
      for (const stop of watches) stop();
    };
  });
  const turn: Collection['turn'] = (path, change) => {
    memory.pages.set(path, { ...memory.pages.get(path), ...change });
    return loading.reload();
  };
  return { ...loading, value: memory.shown, groupBy, order, records, turn, redraw };
}
