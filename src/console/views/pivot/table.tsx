import type { VNode } from 'preact';
import { classes } from '../../ui/classes.js';
import { Icon } from '../../ui/icon.js';
import type { Measure } from '../analysis/measures.js';
import { isLinked, showRecords } from '../analysis/totals.js';
import type { ViewProps } from '../types.js';
import { arrange, type Sorting } from './arrangement.js';
import type { Axis, Cube, Header } from './cube.js';
import { HeaderButton } from './header.js';

export interface PivotState {
  rows: Axis;
  columns: Axis;
  measures: string[];
  sorting?: Sorting;
}

interface TableProps {
  props: ViewProps;
  cube: Cube;
  state: PivotState;
  change(part: Partial<PivotState>): void;
}

export function PivotTable({ props, cube, state, change }: TableProps): VNode {
  const { sorting } = state;
  const { head, columns, rows } = arrange(cube, sorting);
  const button = (side: 'rows' | 'columns', header: Header): VNode => (
    <HeaderButton view={props.view} axis={state[side]} header={header} onChange={(axis) => change({ [side]: axis })} />
  );
  const measureHeader = ({ path }: Header, { name, label }: Measure): VNode => {
    const own = sorting?.path === path && sorting.measure === name ? sorting : undefined;
    return (
      <th
        key={path + name}
        scope="col"
        class="pivot-measure"
        aria-sort={own && (own.descending ? 'descending' : 'ascending')}
      >
        <button
          type="button"
          onClick={() => change({ sorting: { path, measure: name, descending: !own?.descending } })}
        >
          {own && <Icon name={own.descending ? 'ArrowDown' : 'ArrowUp'} />} {label}
        </button>
      </th>
    );
  };
  const cell = (row: Header, column: Header, { name, format }: Measure): VNode => {
    const value = cube.cell(row, column)?.values[name];
    const text = value === undefined ? '' : format(value);
    const title = [row, column].flatMap(({ depth, label }) => (depth ? label : [])).join(', ');
    const open = (): unknown => showRecords(props, [...row.conditions, ...column.conditions], title);
    return (
      <td
        key={column.path + name}
        class={classes('o_pivot_cell_value', !column.depth && columns.length > 1 && 'is-total')}
      >
        {text && isLinked(props) ? (
          <button type="button" onClick={open}>
            {text}
          </button>
        ) : (
          text
        )}
      </td>
    );
  };
  return (
    <div class="figures-frame">
      <table class="figures o_pivot">
        <thead>
          {head.map((line, depth) => (
            <tr key={depth}>
              {!depth && <td class="pivot-corner" rowSpan={head.length + 1} />}
              {line.map(({ header, span }, index) => (
                <th
                  key={header?.path ?? index}
                  colSpan={span * cube.measures.length}
                  class={classes(!header && 'pivot-gap')}
                >
                  {header
                    ? button('columns', header)
                    : depth === head.length - 1 && index === line.length - 1 && 'Total'}
                </th>
              ))}
            </tr>
          ))}
          <tr>{columns.flatMap((column) => cube.measures.map((measure) => measureHeader(column, measure)))}</tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.path} class={classes((!row.depth || row.children.length > 0) && 'is-total')}>
              <th scope="row" style={{ paddingInlineStart: `${0.6 + row.depth * 1.2}rem` }}>
                {button('rows', row)}
              </th>
              {columns.flatMap((column) => cube.measures.map((measure) => cell(row, column, measure)))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
