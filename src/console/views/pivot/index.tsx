import './pivot.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { useLoad } from '../../core/use-load.js';
import { chosenQuery } from '../../search/facets.js';
import { groupSpecs } from '../../search/items.js';
import { useFavouriteChoices } from '../analysis/favourite.js';
import { COUNT, MeasureMenu, measuresOf, writtenFields } from '../analysis/measures.js';
import { downloadSheet } from '../analysis/spreadsheet.js';
import { MOST_GROUPS, pathOf } from '../analysis/totals.js';
import { Layout, NoRecords } from '../layout.js';
import { contextChoices, toggled, useViewState } from '../state.js';
import { Loaded, Tool, Toolbar, Truncated } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { arrange, sheetOf } from './arrangement.js';
import { type Cube, openAxis, readCube } from './cube.js';
import { type PivotState, PivotTable } from './table.js';

type Given = Partial<Record<'measures' | 'row_groupby' | 'column_groupby', string[]>>;

/** `given` tells whether the context's choices have changed since this state began. */
type State = PivotState & { given: string };

/** The search's grouping takes the rows, unless it came with a favourite, which then knows the rows better. */
function rowGroupBy({ view, query, host }: ViewProps, given: Given): string[] {
  const isSaved = `${groupSpecs(view, chosenQuery(host.search).context.group_by)}` === `${query.groupBy}`;
  if (given.row_groupby && (isSaved || !query.groupBy.length)) return given.row_groupby;
  return query.groupBy.length ? query.groupBy : writtenFields(view, query.context, 'row');
}

function firstState(props: ViewProps, given: Given, before: State | undefined): State {
  const { view, query } = props;
  const { attrs } = view.arch;
  const rows = openAxis(rowGroupBy(props, given));
  if (before?.given === JSON.stringify(given)) return { ...before, rows };
  const written = (type: string): string[] => writtenFields(view, query.context, type);
  const [measure, direction = ''] = attrs.default_order?.trim().split(/\s+/) ?? [];
  return {
    given: JSON.stringify(given),
    rows,
    columns: openAxis(given.column_groupby ?? written('col')),
    measures: given.measures ?? [...(flag(attrs.display_quantity) ? [COUNT.name] : []), ...written('measure')],
    sorting: measure ? { path: pathOf([]), measure, descending: /^desc/i.test(direction) } : undefined,
  };
}

export function PivotView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const given = contextChoices<Given>(query.context, 'pivot');
  const [state, change] = useViewState<State>(props, (before) => firstState(props, given, before), [
    given,
    query.groupBy,
  ]);
  const { rows, columns } = state;
  const offered = useMemo(() => measuresOf(view, query.context), [view]);
  const known = state.measures.flatMap((wanted) => offered.filter(({ name }) => name === wanted));
  const measures = known.length ? known : [COUNT];
  const chosen = measures.map(({ name }) => name);
  useFavouriteChoices(props, { measures: chosen, row_groupby: rows.groupBy, column_groupby: columns.groupBy });
  const loading = useLoad(() => readCube(props, rows, columns, measures), [query, rows, columns, state.measures]);
  const cube = loading.value;
  const draw = (shown: Cube): VNode =>
    shown.cell(shown.rows, shown.columns)?.count ? (
      <PivotTable props={props} cube={shown} state={state} change={change} />
    ) : (
      <NoRecords host={host} />
    );
  return (
    <Layout view={view} host={host}>
      <Toolbar>
        <MeasureMenu
          measures={offered}
          chosen={chosen}
          onPick={(name) => change({ measures: toggled(chosen, name) })}
        />
        <Tool
          icon="ArrowLeftRight"
          label="Flip"
          onClick={() => change({ rows: columns, columns: rows, sorting: undefined })}
        />
        <Tool
          icon="Expand"
          label="Expand all"
          onClick={() => change({ rows: openAxis(rows.groupBy), columns: openAxis(columns.groupBy) })}
        />
        <Tool
          icon="Download"
          label="Download"
          onClick={() => cube && downloadSheet(props, sheetOf(cube, arrange(cube, state.sorting)))}
        />
      </Toolbar>
      {cube?.isTruncated && <Truncated limit={MOST_GROUPS} things="groups" />}
      <Loaded loading={loading}>{draw}</Loaded>
    </Layout>
  );
}
