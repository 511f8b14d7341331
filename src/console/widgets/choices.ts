// The options of a selection, or the records of a relation, for the widgets that show them all.
import { call } from '../core/orm.js';
import type { Named } from '../core/types.js';
import { useLoad } from '../core/use-load.js';
import type { WidgetProps } from './types.js';

export interface Option {
  key: string;
  label: string;
  /** As the record holds it. */
  value: unknown;
  isCurrent: boolean;
}

const MOST = 200;

/** `extra` names further fields to read of each related record. */
export function useOptions(
  { record, node, value }: Pick<WidgetProps, 'record' | 'node' | 'value'>,
  wanted = true,
  extra: string[] = [],
): Option[] {
  const { relation, selection = [], type } = node.field;
  const domain = relation && wanted ? record.domainOf(node) : undefined;
  const { value: rows = [], error } = useLoad(async () => {
    return domain
      ? call<Named[]>(relation ?? '', 'search_read', [domain, ['display_name', ...extra]], {
          limit: MOST,
          context: record.contextOf(node),
        })
      : [];
  }, [JSON.stringify(domain)]);
  if (error && (error as Error).name !== 'AccessError') throw error;
  if (!relation)
    return selection.map(([key, label]) => ({ key: String(key), label, value: key, isCurrent: key === value }));
  const current = type === 'many2one' && (value as Named | false);
  const all = current && !rows.some(({ id }) => id === current.id) ? [...rows, current] : rows;
  return all.map((row) => ({
    key: String(row.id),
    label: row.display_name,
    value: row,
    isCurrent: current !== false && row.id === current.id,
  }));
}
