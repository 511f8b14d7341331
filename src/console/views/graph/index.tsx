import './graph.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { isDate } from '../../core/format.js';
import { useLoad } from '../../core/use-load.js';
import { Empty } from '../../ui/states.js';
import { useFavouriteChoices } from '../analysis/favourite.js';
import { COUNT, type Measure, MeasureMenu, measuresOf, writtenFields } from '../analysis/measures.js';
import { fieldOfSpec, isLinked, MOST_GROUPS, readTotals, showRecords, type Total } from '../analysis/totals.js';
import { Layout, NoRecords } from '../layout.js';
import { contextChoices, useViewState } from '../state.js';
import { Loaded, type Option, Segments, Tool, Toolbar, Truncated } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { ChartCanvas } from './chart.js';
import { type Choices, labelOf, plotOf } from './series.js';

const MODES: Option[] = [
  { value: 'bar', label: 'Bar chart', icon: 'ChartColumn' },
  { value: 'line', label: 'Line chart', icon: 'ChartLine' },
  { value: 'pie', label: 'Pie chart', icon: 'ChartPie' },
];
const ORDERS: Option[] = [
  { value: 'desc', label: 'Descending', icon: 'ArrowDownWideNarrow' },
  { value: 'asc', label: 'Ascending', icon: 'ArrowUpNarrowWide' },
];

interface Figures {
  measure: Measure;
  totals: Total[];
  /** By series, what came before the first point. */
  earlier: Total[];
}

function firstChoices({ view, query }: ViewProps): Choices {
  const { attrs } = view.arch;
  const choices = {
    measure: writtenFields(view, query.context, 'measure').at(-1) ?? COUNT.name,
    mode: attrs.type,
    order: attrs.order,
    stacked: flag(attrs.stacked, true),
    cumulated: flag(attrs.cumulated),
    ...contextChoices<Choices>(query.context, 'graph'),
  };
  const mode = MODES.find(({ value }) => value === choices.mode)?.value ?? 'bar';
  return { ...choices, mode, order: String(choices.order ?? '').toLowerCase() };
}

/** With `cumulated_start`, a running total includes what the search's conditions on the axis leave out before it. */
async function readEarlier(
  props: ViewProps,
  [axis, ...others]: string[],
  measure: Measure,
  first?: Total,
): Promise<Total[]> {
  const field = axis ? fieldOfSpec(props, axis) : undefined;
  const start = first?.keys[0]?.value;
  if (!flag(props.view.arch.attrs.cumulated_start) || !field || !isDate(field) || !start) return [];
  const domain = props.query.domain.map((term) => (Array.isArray(term) && term[0] === field.name ? [1, '=', 1] : term));
  return readTotals({ ...props, query: { ...props.query, domain } }, others, [measure], [[field.name, '<', start]]);
}

function Drawing({ props, figures, choices }: { props: ViewProps; figures: Figures; choices: Choices }): VNode {
  const { totals, measure, earlier } = figures;
  const plot = useMemo(() => plotOf(totals, measure, choices, earlier), [figures, choices]);
  const values = plot.series.flatMap((series) => series.values);
  if (!totals.some(({ count }) => count)) return <NoRecords host={props.host} />;
  if (choices.mode === 'pie' && values.some((value) => value < 0) && values.some((value) => value > 0))
    return <Empty icon="ChartPie" title="A pie cannot mix positive and negative values" />;
  const open = ({ conditions, keys }: Total): unknown => showRecords(props, conditions, labelOf(keys));
  return (
    <>
      {totals.filter(({ count }) => count).length === MOST_GROUPS && <Truncated limit={MOST_GROUPS} things="groups" />}
      <ChartCanvas plot={plot} measure={measure} choices={choices} onPick={isLinked(props) ? open : undefined} />
    </>
  );
}

export function GraphView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const given = contextChoices<{ groupbys: string[] }>(query.context, 'graph');
  const [choices, change] = useViewState(props, () => firstChoices(props), given);
  const { mode, order, stacked, cumulated } = choices;
  const measures = useMemo(() => measuresOf(view, query.context), [view]);
  const measure = measures.find(({ name }) => name === choices.measure) ?? COUNT;
  const groupBy = query.groupBy.length
    ? query.groupBy
    : (given.groupbys ?? writtenFields(view, query.context, 'row', 'col'));
  useFavouriteChoices(props, { ...choices });
  const loading = useLoad(async (): Promise<Figures> => {
    // A period without records keeps its place on the axis.
    const gapless = { ...query, context: { fill_temporal: true, ...query.context } };
    const totals = await readTotals({ ...props, query: gapless }, groupBy, [measure]);
    return { measure, totals, earlier: await readEarlier(props, groupBy, measure, totals[0]) };
  }, [query, measure]);
  return (
    <Layout view={view} host={host}>
      <Toolbar>
        <MeasureMenu measures={measures} chosen={[measure.name]} onPick={(name) => change({ measure: name })} />
        <Segments label="Chart" options={MODES} value={mode} onPick={(value) => change({ mode: value })} />
        {mode !== 'line' && (
          <Segments
            label="Order"
            options={ORDERS}
            value={order}
            onPick={(value) => change({ order: value === order ? '' : value })}
          />
        )}
        {mode !== 'pie' && groupBy.length > 1 && (
          <Tool icon="Layers" label="Stacked" pressed={stacked} onClick={() => change({ stacked: !stacked })} />
        )}
        {mode === 'line' && (
          <Tool icon="Sigma" label="Cumulative" pressed={cumulated} onClick={() => change({ cumulated: !cumulated })} />
        )}
      </Toolbar>
      <Loaded loading={loading}>{(figures) => <Drawing props={props} figures={figures} choices={choices} />}</Loaded>
    </Layout>
  );
}
