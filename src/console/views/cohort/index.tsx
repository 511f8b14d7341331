import './cohort.css';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatShortest } from '../../core/numbers.js';
import type { Domain } from '../../core/types.js';
import { useLoad } from '../../core/use-load.js';
import { classes } from '../../ui/classes.js';
import { useFavouriteChoices } from '../analysis/favourite.js';
import { COUNT, type Measure, MeasureMenu, measuresOf } from '../analysis/measures.js';
import { downloadSheet, type SheetCell } from '../analysis/spreadsheet.js';
import { isLinked, showRecords } from '../analysis/totals.js';
import { Layout, NoRecords } from '../layout.js';
import { type Unit, unitOption } from '../periods.js';
import { contextChoices, useViewState } from '../state.js';
import { Loaded, Segments, Tool, Toolbar, Truncated } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { type Cohort, MOST_COHORTS, offsetsOf, readCohorts, shareAt } from './cohorts.js';

const INTERVALS: Unit[] = ['day', 'week', 'month', 'year'];

interface TableProps {
  props: ViewProps;
  cohorts: Cohort[];
  measure: Measure;
  interval: Unit;
}

const percent = (share: number | undefined): string =>
  share === undefined ? '' : `${formatShortest(share * 100, 1)}%`;
const signed = (offset: number): string => (offset < 0 ? `${offset}` : `+${offset}`);

function sheetOf({ props, cohorts, measure }: TableProps): SheetCell[][] {
  const offsets = offsetsOf(props);
  const shares = (some: Cohort[]): SheetCell[] =>
    offsets
      .map((_offset, column) => shareAt(some, column))
      .map((value) => (value === undefined ? null : { value, format: '0.0%' }));
  return [
    ['', measure.label, ...offsets.map(signed)].map((value) => ({ value, bold: true })),
    ...cohorts.map((cohort) => [{ value: cohort.label }, { value: cohort.value }, ...shares([cohort])]),
    [{ value: 'All', bold: true }, { value: cohorts.reduce((sum, { value }) => sum + value, 0) }, ...shares(cohorts)],
  ];
}

function CohortTable({ props, cohorts, measure, interval }: TableProps): VNode {
  const { fields, arch } = props.view;
  const offsets = offsetsOf(props);
  const isChurn = arch.attrs.mode === 'churn';
  const link = (text: string, conditions: Domain, title: string): ComponentChildren =>
    text && isLinked(props) ? (
      <button type="button" onClick={() => showRecords(props, conditions, title)}>
        {text}
      </button>
    ) : (
      text
    );
  return (
    <div class="figures-frame is-wide">
      <table class={classes('figures o_cohort', isChurn && 'is-churn')}>
        <thead>
          <tr>
            <th rowSpan={2}>{fields[arch.attrs.date_start ?? '']?.string}</th>
            <th rowSpan={2}>{measure.label}</th>
            <th colSpan={offsets.length}>
              {isChurn ? 'Churn' : 'Retention'} by {interval}: {fields[arch.attrs.date_stop ?? '']?.string}
            </th>
          </tr>
          <tr>
            {offsets.map((offset) => (
              <th key={offset} class="cohort-share">
                {signed(offset)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {cohorts.map((cohort) => (
            <tr key={cohort.label}>
              <th scope="row">{cohort.label}</th>
              <td>{link(measure.format(cohort.value), cohort.conditions, cohort.label)}</td>
              {cohort.cells.map((cell, column) => (
                <td
                  key={column}
                  class="cohort-share"
                  style={{ '--share': shareAt([cohort], column) }}
                  title={cell && measure.format(cell.value)}
                >
                  {cell &&
                    link(
                      percent(shareAt([cohort], column)),
                      cell.conditions,
                      `${cohort.label} ${signed(offsets[column] ?? 0)}`,
                    )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">All</th>
            <td>{measure.format(cohorts.reduce((sum, { value }) => sum + value, 0))}</td>
            {offsets.map((offset, column) => (
              <td key={offset} class="cohort-share">
                {percent(shareAt(cohorts, column))}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}

export function CohortView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { attrs } = view.arch;
  const given = contextChoices<{ measure: string; interval: string }>(query.context, 'cohort');
  const [state, change] = useViewState(
    props,
    () => ({ measure: attrs.measure, interval: attrs.interval, ...given }),
    given,
  );
  const measures = useMemo(() => measuresOf(view, query.context), [view]);
  const measure = measures.find(({ name }) => name === state.measure) ?? COUNT;
  const interval = INTERVALS.find((unit) => unit === state.interval) ?? 'month';
  useFavouriteChoices(props, { measure: measure.name, interval });
  const loading = useLoad(
    async (): Promise<TableProps> => ({
      props,
      measure,
      interval,
      cohorts: await readCohorts(props, interval, measure),
    }),
    [query, measure, interval],
  );
  const { value: table } = loading;
  return (
    <Layout view={view} host={host}>
      <Toolbar>
        <MeasureMenu measures={measures} chosen={[measure.name]} onPick={(name) => change({ measure: name })} />
        <Segments
          label="Interval"
          options={INTERVALS.map(unitOption)}
          value={interval}
          onPick={(unit) => change({ interval: unit })}
        />
        <Tool icon="Download" label="Download" onClick={() => table && downloadSheet(props, sheetOf(table))} />
      </Toolbar>
      {table?.cohorts.length === MOST_COHORTS && <Truncated limit={MOST_COHORTS} things="cohorts, the newest," />}
      <Loaded loading={loading}>
        {(shown) => (shown.cohorts.length ? <CohortTable {...shown} /> : <NoRecords host={host} />)}
      </Loaded>
    </Layout>
  );
}
