import { useLayoutEffect, useMemo, useReducer } from 'preact/hooks';
import { type Loading, useLoad } from '../core/use-load.js';
import type { ViewProps } from '../views/types.js';
import { type Page, readPage, recordsOf, type Source } from './collection.js';
import type { DataRecord } from './record.js';

interface Memory {
  pages: Source['pages'];
  /** The search that the pages are of. */
  search?: string;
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
  const loading = useLoad(() => {
    const search = JSON.stringify([query.domain, groupBy, order]);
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
  const records = recordsOf(loading.value);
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
  return { ...loading, groupBy, order, records, turn, redraw };
}
