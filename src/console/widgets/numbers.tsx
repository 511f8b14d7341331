import type { VNode } from 'preact';
import { currencies, language } from '../core/locale.js';
import { formatHours, formatMoney, formatNumber, formatShortest, parseHours, parseNumber } from '../core/numbers.js';
import type { DataRecord } from '../records/record.js';
import type { FieldNode } from '../records/shape.js';
import { currencyField, currencyOf, decimalsOf, textOfValue } from '../records/text.js';
import { TextEditor } from './text-editor.js';
import type { Widget, WidgetProps } from './types.js';

type Props = WidgetProps<number>;

const NUMERIC = ['integer', 'float', 'monetary'];

function plainText(value: number, node: FieldNode): string {
  const isId = node.name === 'id' || node.field.type === 'many2one_reference';
  const isBare = isId || node.options.enable_formatting === false || node.options.format === false;
  return isBare ? String(value).replace('.', language.decimal_point) : formatNumber(value, decimalsOf(node));
}

interface Notation {
  /** The text in the editor. */
  write(value: number, node: FieldNode, record?: DataRecord): string;
  read?(text: string, node: FieldNode): number | undefined;
  /** The text outside the editor, if that differs. */
  show?(value: number, node: FieldNode, record?: DataRecord): string;
  unit?(node: FieldNode, record: DataRecord): { before?: string; after?: string };
  example?: string;
}

function numberWidget({ write, read = parseNumber, show = write, unit, example }: Notation): Widget {
  function Editor(props: Props): VNode {
    const { value, node, record, readonly } = props;
    if (readonly) return <span>{show(value || 0, node, record)}</span>;
    const isWhole = node.field.type === 'integer';
    const parse = (text: string): number | undefined => {
      const number = text.trim() ? read(text, node) : 0;
      return isWhole && !Number.isSafeInteger(number) ? undefined : number;
    };
    const expected = isWhole ? 'Enter a whole number.' : `Enter a number, such as ${example ?? formatNumber(1234.5)}.`;
    const attributes = {
      inputMode: example ? undefined : 'decimal',
      onFocus: ({ currentTarget }: { currentTarget: HTMLInputElement }) => currentTarget.select(),
    };
    return (
      <TextEditor
        of={props}
        text={write(value || 0, node, record)}
        parse={parse}
        expected={expected}
        attributes={attributes}
        {...unit?.(node, record)}
      />
    );
  }
  return { component: Editor, types: NUMERIC, format: (value: number, node, record) => show(value || 0, node, record) };
}

export const number: Widget = numberWidget({ write: plainText });
export const floatTime: Widget = numberWidget({ write: formatHours, read: parseHours, example: '1:30' });

export const monetary: Widget = {
  ...numberWidget({
    write: (value, node, record) => formatNumber(value, currencies.get(currencyOf(node, record) || 0)?.decimal_places),
    show: (value, node, record) => formatMoney(value, !node.options.no_symbol && currencyOf(node, record)),
    unit: (node, record) => {
      const currency = currencies.get(currencyOf(node, record) || 0);
      return currency && !node.options.no_symbol
        ? { [currency.position]: currency.symbol || currency.name }
        : { after: '' };
    },
  }),
  needs: (node) => [currencyField(node)],
};

/** Shifting by a power of ten as text keeps 7% from becoming 0.07000000000000001. */
function fromPercent(text: string): number | undefined {
  const percent = parseNumber(text.replace('%', ''));
  return percent && Number(`${percent.toFixed(10)}e-2`);
}

export const percentage: Widget = numberWidget({
  write: (value) => formatShortest(value * 100),
  show: (value) => `${formatShortest(value * 100)}%`,
  read: fromPercent,
  unit: () => ({ after: '%' }),
});

const factorOf = ({ options }: FieldNode): number => Number(options.factor) || 1;

export const floatFactor: Widget = numberWidget({
  write: (value, node) => plainText(value * factorOf(node), node),
  read: (text, node) => {
    const shown = parseNumber(text);
    return shown && shown / factorOf(node);
  },
});

function ProgressBar(props: Props): VNode {
  const { record, node, readonly, control } = props;
  const { max_value: most, current_value: current, editable } = node.options;
  const value = Number(record.values[String(current)] ?? props.value);
  const max = Number(record.values[String(most)] ?? most ?? 100);
  const Editor = number.component as (props: Props) => VNode;
  return (
    <span class="progress-field">
      <progress value={value} max={max || 1} aria-label={control['aria-label']} />
      {editable && !readonly ? (
        <Editor {...props} />
      ) : (
        <span>
          {formatShortest(value, 0)}
          {most ? ` / ${formatShortest(max, 0)}` : '%'}
        </span>
      )}
    </span>
  );
}

export const progressBar: Widget = {
  component: ProgressBar,
  types: NUMERIC,
  needs: ({ options }) => [options.max_value, options.current_value],
};

export const percentPie: Widget = {
  types: NUMERIC,
  component: ({ value }: Props) => (
    <span class="progress-field">
      <span class="pie" style={{ '--share': `${value}%` }} />
      {formatShortest(value, 0)}%
    </span>
  ),
};

export const statInfo: Widget = {
  needs: (node) => [node.options.label_field, node.field.type === 'monetary' && currencyField(node)],
  component: ({ record, node, value }: WidgetProps) => (
    <span class="o_stat_info">
      <span class="o_stat_value">
        {node.field.type === 'monetary'
          ? formatMoney(Number(value), currencyOf(node, record))
          : textOfValue(node, value)}
      </span>
      <span class="o_stat_text">{String(record.values[String(node.options.label_field)] || node.label)}</span>
    </span>
  ),
};

/** A list draws the grip itself, and elsewhere there is nothing to show. */
export const handle: Widget = { component: () => null, types: ['integer'] };
