import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatNumber } from '../../core/numbers.js';
import { call } from '../../core/orm.js';
import type { DataRecord } from '../../records/record.js';
import type { Collection } from '../../records/use-collection.js';
import type { Query } from '../../search/search.js';
import { IconButton } from '../../ui/icon.js';
import { ActionMenus } from '../action-menus.js';
import { HeaderButtons } from '../header-buttons.js';
import type { MenuTarget } from '../types.js';
import type { Selection } from './row.js';

export interface SelectedIds extends Selection {
  ids: number[];
  replace(ids: Iterable<number>): void;
}

/** The selection outlasts a turn of the page, and ends with the search. */
export function useSelection(records: readonly DataRecord[], query: Query): SelectedIds {
  const [chosen, setChosen] = useState(new Set<number>());
  const last = useRef<DataRecord | null>(null);
  const replace = (ids: Iterable<number>): void => setChosen(new Set(ids));
  useLayoutEffect(() => replace([]), [JSON.stringify(query.domain)]);
  const has = ({ id }: DataRecord): boolean => chosen.has(id || 0);
  const set: Selection['set'] = (changed, selected) => {
    const ids = new Set(changed.flatMap(({ id }) => id || []));
    setChosen(selected ? chosen.union(ids) : chosen.difference(ids));
  };
  const toggle: Selection['toggle'] = (record, extend) => {
    const ends = [record, extend ? last.current : record]
      .map((end) => records.indexOf(end ?? record))
      .filter((index) => index >= 0);
    last.current = record;
    set(records.slice(Math.min(...ends), Math.max(...ends) + 1), !has(record));
  };
  return { ids: [...chosen], has, set, toggle, replace };
}

interface BarProps {
  selection: SelectedIds;
  collection: Collection;
  target: MenuTarget;
  /** A list that only picks has no actions. */
  plain: boolean;
}

export function SelectionBar({ selection, collection, target, plain }: BarProps): VNode {
  const { value: page, records, order } = collection;
  const total = page?.groups?.reduce((sum, { count }) => sum + count, 0) ?? page?.count ?? 0;
  const selectAll = async (): Promise<void> =>
    selection.replace(
      await call<number[]>(target.view.model, 'search', [target.domain], { order, context: target.context }),
    );
  return (
    <div class="selection-bar">
      <span class="o_list_selection_box">
        <span role="status">
          <strong>{formatNumber(selection.ids.length, 0)}</strong> selected
        </span>
        {selection.ids.length < total && records.every(selection.has) && (
          <button type="button" class="link o_list_select_domain" onClick={selectAll}>
            Select all {formatNumber(total, 0)}
          </button>
        )}
        <IconButton icon="X" label="Clear the selection" onClick={() => selection.replace([])} />
      </span>
      {!plain && <HeaderButtons target={target} always={false} />}
      {!plain && <ActionMenus target={target} />}
    </div>
  );
}
