import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  type ChartDataset,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PieController,
  PointElement,
  Tooltip,
} from 'chart.js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { languageTag } from '../../core/locale.js';
import type { Measure } from '../analysis/measures.js';
import type { Total } from '../analysis/totals.js';
import type { Choices, Plot } from './series.js';

Chart.register(ArcElement, BarController, BarElement, CategoryScale, Filler, Legend);
Chart.register(LinearScale, LineController, LineElement, PieController, PointElement, Tooltip);

const PALETTE = '#2a8078 #e0a030 #4a90cf #d9695a #8a72c4 #7fb069 #d483b0 #5bbcc4 #a5794f #7c8885'.split(' ');
const MOST_IN_LEGEND = 30;
const colorAt = (index: number): string => PALETTE[index % PALETTE.length] ?? '';

interface ChartProps {
  plot: Plot;
  measure: Measure;
  choices: Choices;
  onPick?(total: Total): unknown;
}

function datasetOf(
  { label, values }: Plot['series'][number],
  index: number,
  { plot, choices }: ChartProps,
): ChartDataset {
  const color = colorAt(index);
  const data = { label, data: values };
  if (choices.mode === 'pie') return { ...data, backgroundColor: values.map((_value, slice) => colorAt(slice)) };
  if (choices.mode === 'bar') return { ...data, backgroundColor: color, borderRadius: 3, maxBarThickness: 96 };
  const isFilled = choices.stacked || plot.series.length === 1;
  const fill = isFilled && (index ? '-1' : 'origin');
  return {
    ...data,
    borderColor: color,
    backgroundColor: `${color}33`,
    pointBackgroundColor: color,
    borderWidth: 2,
    pointHitRadius: 12,
    fill,
  };
}

function configurationOf(props: ChartProps, style: CSSStyleDeclaration): ChartConfiguration {
  const { plot, measure, choices, onPick } = props;
  const { mode, stacked } = choices;
  const named = mode === 'pie' ? plot.labels.length : plot.series.length;
  const scales = {
    x: { stacked, grid: { display: false } },
    y: {
      stacked,
      beginAtZero: true,
      border: { display: false },
      grid: { color: style.getPropertyValue('--line') },
      title: { display: true, text: measure.label },
      ticks: { precision: measure.aggregator.startsWith('count') ? 0 : undefined },
    },
  };
  return {
    type: mode as 'bar',
    data: { labels: plot.labels, datasets: plot.series.map((series, index) => datasetOf(series, index, props)) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: languageTag(),
      scales: mode === 'pie' ? {} : scales,
      onHover: (_event, under, { canvas }) =>
        void canvas.classList.toggle('is-linked', Boolean(onPick && under.length)),
      onClick: (_event, [under]) => {
        const total = under && plot.series[under.datasetIndex]?.totals[under.index];
        if (total?.count) onPick?.(total);
      },
      plugins: {
        legend: {
          display: (named > 1 || mode === 'pie') && named <= MOST_IN_LEGEND,
          position: 'bottom',
          labels: { usePointStyle: true, boxHeight: 8, padding: 18 },
        },
        tooltip: {
          padding: 10,
          callbacks: { label: ({ dataset, raw }) => ` ${dataset.label}: ${measure.format(Number(raw))}` },
        },
      },
    },
  };
}

/** The canvas holds the same figures as a table, for those who cannot see it. */
export function ChartCanvas(props: ChartProps): VNode {
  const { plot, measure } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return undefined;
    const style = getComputedStyle(canvas.current);
    Chart.defaults.font.family = style.fontFamily;
    Chart.defaults.color = style.getPropertyValue('--muted');
    const chart = new Chart(canvas.current, configurationOf(props, style));
    return () => chart.destroy();
  }, [plot]);
  return (
    <div class="graph-frame">
      <canvas ref={canvas}>
        <table>
          <tr>
            <td />
            {plot.series.map(({ label }, index) => (
              <th key={index}>{label}</th>
            ))}
          </tr>
          {plot.labels.map((label, point) => (
            <tr key={point}>
              <th>{label}</th>
              {plot.series.map(({ values }, index) => (
                <td key={index}>{measure.format(values[point] ?? 0)}</td>
              ))}
            </tr>
          ))}
        </table>
      </canvas>
    </div>
  );
}
