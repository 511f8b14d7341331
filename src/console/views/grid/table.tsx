import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { elements, flag } from '../../core/arch.js';
import { parseHours, parseNumber } from '../../core/numbers.js';
import { classes } from '../../ui/classes.js';
import { IconButton } from '../../ui/icon.js';
import { notify } from '../../ui/notifications.js';
import { allows } from '../abilities.js';
import { pathOf, showRecords, type Total } from '../analysis/totals.js';
import type { ViewProps } from '../types.js';
import { adjust } from './adjust.js';
import type { Column, Sheet } from './sheet.js';

interface TableProps {
  props: ViewProps;
  sheet: Sheet;
  reload(): Promise<void>;
}

const labelOf = (keys: Total['keys']): string => keys.map(({ label }) => label).join(' / ') || 'All';

function Cell({ props, sheet, reload, row, column }: TableProps & { row: Total; column: Column }): VNode {
  const { view, query } = props;
  const { measure } = sheet;
  const { editable, adjust_name: adjuster } = view.arch.attrs;
  const total = sheet.cell(row.keys, column);
  const text = total ? measure.format(total.values[measure.name] ?? 0) : '';
  const title = `${labelOf(row.keys)}, ${column.heading[1]}`;
  const [typed, setTyped] = useState<string>();
  const mayEdit = flag(editable, Boolean(adjuster)) && allows(view, query.context, 'edit') && !sheet.isLocked(total);
  const save = async (entered: string): Promise<void> => {
    const isTime = elements(view.arch, 'field').some(
      ({ attrs }) => attrs.name === measure.name && attrs.widget?.includes('time'),
    );
    const amount = entered.trim() ? (isTime ? parseHours : parseNumber)(entered) : 0;
    try {
      if (amount === undefined) return notify(`${entered} is not a number.`, { type: 'warning' });
      await adjust({ props, sheet, row, column, amount, reload });
    } finally {
      // The user may have typed on in the meantime.
      setTyped((latest) => (latest === entered ? undefined : latest));
    }
  };
  return (
    <td class={classes('grid-cell', column.isNow && 'is-now')}>
      {total && (
        <IconButton
          icon="Search"
          label={`Records of ${title}`}
          onClick={() => showRecords(props, [...row.conditions, ...column.conditions], title)}
        />
      )}
      {mayEdit && (adjuster || total?.count === 1 || allows(view, query.context, 'create')) ? (
        <input
          aria-label={title}
          inputMode="decimal"
          value={typed ?? text}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          onChange={({ currentTarget }) => save(currentTarget.value)}
        />
      ) : (
        <span>{text}</span>
      )}
    </td>
  );
}

export function GridTable(table: TableProps): VNode {
  const { columns, rows, sections, measure, cell } = table.sheet;
  const { attrs } = table.props.view.arch;
  const amount = (keys: Total['keys'], column?: Column): number => cell(keys, column)?.values[measure.name] ?? 0;
  const lineTotal = (keys: Total['keys']): VNode | false =>
    !flag(attrs.hide_line_total) && <td class="is-total">{measure.format(amount(keys))}</td>;
  const totalRow = (label: string, keys: Total['keys']): VNode => (
    <tr key={pathOf(keys)} class="is-total grid-section">
      <th scope="row">{label}</th>
      {columns.map((column, index) => (
        <td key={index}>{measure.format(amount(keys, column))}</td>
      ))}
      {lineTotal(keys)}
    </tr>
  );
  const line = (row: Total): VNode => (
    <tr key={pathOf(row.keys)}>
      <th scope="row" class={classes(sections.length > 0 && 'is-nested')}>
        {labelOf(row.keys.slice(sections.length ? 1 : 0))}
      </th>
      {columns.map((column) => (
        <Cell key={column.key} {...table} row={row} column={column} />
      ))}
      {lineTotal(row.keys)}
    </tr>
  );
  const section = ({ keys }: Total): VNode[] => [
    totalRow(labelOf(keys), keys),
    ...rows.filter((row) => row.keys[0]?.value === keys[0]?.value).map(line),
  ];
  const highest = Math.max(...columns.map((column) => amount([], column))) || 1;
  return (
    <div class="figures-frame is-wide">
      <table class="figures o_grid">
        <thead>
          <tr>
            <td />
            {columns.map(({ heading, isNow }, index) => (
              <th key={index} scope="col" class={classes(isNow && 'is-now')}>
                <small>{heading[0]}</small> {heading[1]}
              </th>
            ))}
            {!flag(attrs.hide_line_total) && <th scope="col">Total</th>}
          </tr>
        </thead>
        <tbody>{sections.length ? sections.flatMap(section) : rows.map(line)}</tbody>
        <tfoot>
          {!flag(attrs.hide_column_total) && totalRow('Total', [])}
          {flag(attrs.barchart_total) && (
            <tr class="grid-bars">
              <td />
              {columns.map((column, index) => (
                <td key={index}>
                  <div style={{ height: `${(Math.max(amount([], column), 0) / highest) * 4}rem` }} />
                </td>
              ))}
              {!flag(attrs.hide_line_total) && <td />}
            </tr>
          )}
        </tfoot>
      </table>
    </div>
  );
}
