import type { VNode } from 'preact';
import type { Values } from '../../core/types.js';
import { type Group, recordsOf } from '../../records/collection.js';
import type { DataRecord } from '../../records/record.js';
import type { FieldNode } from '../../records/shape.js';
import { currencyOf, textOfValue } from '../../records/text.js';
import type { Rows } from './row.js';

/** A record, or a group with the number of its records. */
export interface Part {
  values: Values;
  count?: number;
}

type Aggregate = (terms: [value: number, weight: number][]) => number;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

const AGGREGATES: Record<string, Aggregate> = {
  sum: (terms) => sum(terms.map(([value]) => value)),
  avg: (terms) => sum(terms.map(([value, weight]) => value * weight)) / sum(terms.map(([, weight]) => weight)),
  min: (terms) => Math.min(...terms.map(([value]) => value)),
  max: (terms) => Math.max(...terms.map(([value]) => value)),
};

export function aggregateOf(node: FieldNode | undefined): string | undefined {
  return Object.keys(AGGREGATES).find((name) => node?.attrs[name] !== undefined);
}

/** A group whose records are all on show is added up here, so that its totals follow an edit. */
export function groupTotals({ row, content }: Group): Values {
  const [first] = content?.records ?? [];
  if (!first || content?.records.length !== content?.count) return row;
  const total = (name: string): unknown => {
    const aggregate = AGGREGATES[aggregateOf(first.shape.nodes.get(name)?.[0]) ?? first.field(name).aggregator ?? ''];
    const isTotal = typeof row[name] === 'number' && name in first.values;
    return isTotal && aggregate
      ? aggregate(recordsOf(content).map(({ values }) => [Number(values[name]), 1]))
      : row[name];
  };
  return Object.fromEntries(Object.keys(row).map((name) => [name, total(name)]));
}

/** Amounts in different currencies have no total. */
export function totalText(node: FieldNode, total: number, records: readonly DataRecord[]): string {
  const currencies = new Set(
    node.widgetName === 'monetary' ? records.map((record) => currencyOf(node, record)).filter(Boolean) : [],
  );
  return currencies.size > 1
    ? '—'
    : textOfValue(
        node,
        total,
        records.find((record) => currencyOf(node, record)),
      );
}

export function Totals({
  rows,
  parts,
  records,
}: {
  rows: Rows;
  parts: readonly Part[];
  records: readonly DataRecord[];
}): VNode | null {
  const { shown } = rows.columns;
  if (!parts.length || !shown.some(({ node }) => aggregateOf(node))) return null;
  const total = (node: FieldNode | undefined): VNode | undefined => {
    const kind = aggregateOf(node);
    if (!node || !kind || parts.some(({ values }) => values[node.name] === undefined)) return undefined;
    const terms = parts
      .filter(({ count }) => count !== 0)
      .map(({ values, count = 1 }): [number, number] => [Number(values[node.name]), count]);
    return (
      <span title={node.attrs[kind]}>
        {kind !== 'sum' && <small>{kind} </small>}
        {totalText(node, AGGREGATES[kind]?.(terms) || 0, records)}
      </span>
    );
  };
  return (
    <tfoot>
      <tr>
        {rows.selection && <td />}
        {shown.map((column, index) => (
          <td key={index} class={column.class}>
            {total(column.node)}
          </td>
        ))}
        <td />
      </tr>
    </tfoot>
  );
}
