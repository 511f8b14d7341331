import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import {
  daysUntil,
  formatDate,
  formatDateTime,
  fromStored,
  now,
  parseMoment,
  relativeDays,
  toStored,
} from '../core/dates.js';
import type { FieldNode } from '../records/shape.js';
import { classes } from '../ui/classes.js';
import { Icon } from '../ui/icon.js';
import { TextEditor } from './text-editor.js';
import type { Widget, WidgetProps } from './types.js';

type Props = WidgetProps<string | false>;

const DATES = ['date', 'datetime'];

function hasTime({ field, widgetName, options }: FieldNode): boolean {
  return field.type === 'datetime' && widgetName !== 'date' && options.show_time !== false;
}

function format(value: string | false, node: FieldNode): string {
  if (!value) return '';
  return hasTime(node) ? formatDateTime(value, node.options.show_seconds === true) : formatDate(value);
}

/** The text is in the user's format, which a browser's date input cannot promise. That lends only its calendar. */
function DateEditor(props: Props): VNode {
  const { value, node, readonly, update } = props;
  const calendar = useRef<HTMLInputElement>(null);
  if (readonly) return <span>{format(value, node)}</span>;
  const parse = (text: string): string | false | undefined => {
    const moment = parseMoment(text);
    return text.trim() ? moment && toStored(moment, node.field.type) : false;
  };
  const kind = hasTime(node) ? { type: 'datetime-local' as const } : { type: 'date' as const };
  const native = value ? fromStored(value).toFormat(hasTime(node) ? "yyyy-MM-dd'T'HH:mm" : 'yyyy-MM-dd') : '';
  const picker = (
    <>
      <button
        type="button"
        class="icon-button"
        tabIndex={-1}
        aria-label={`Choose ${node.label} from a calendar`}
        onClick={() => calendar.current?.showPicker()}
      >
        <Icon name="Calendar" />
      </button>
      <input
        ref={calendar}
        {...kind}
        class="calendar-anchor"
        tabIndex={-1}
        aria-hidden="true"
        value={native}
        onChange={({ currentTarget }) => update(parse(currentTarget.value.replace('T', ' ')) ?? false)}
      />
    </>
  );
  const example = format(toStored(now(), node.field.type), node);
  return (
    <TextEditor
      of={props}
      text={format(value, node)}
      parse={parse}
      expected={`Enter a date, such as ${example}.`}
      after={picker}
    />
  );
}

/** The field at the other end of a range. The names are those of Odoo 17, and of the versions before. */
function otherEnd({ options }: FieldNode): { name: unknown; isStart: boolean } {
  const start = options.start_date_field;
  return { name: start ?? options.end_date_field, isStart: Boolean(start) };
}

function DateRange(props: Props): VNode {
  const { node, record, control } = props;
  const { name, isStart } = otherEnd(node);
  const field = record.shape.fields[String(name)];
  if (!field) return <DateEditor {...props} />;
  const other: Props = {
    ...props,
    node: { ...node, name: field.name, field, label: field.string },
    value: record.values[field.name] as string | false,
    control: {
      ...control,
      id: `${control.id}-other`,
      'aria-label': field.string,
      'aria-invalid': record.errors.has(field.name),
    },
    update: (value) => record.update({ [field.name]: value }),
  };
  const [first, last] = isStart ? [other, props] : [props, other];
  return (
    <span class="date-range">
      <DateEditor {...first} />
      {(!props.readonly || last.value) && <Icon name="ArrowRight" class="text-muted" />}
      <DateEditor {...last} />
    </span>
  );
}

function RemainingDays(props: Props): VNode {
  const { value, readonly } = props;
  if (!readonly || !value) return <DateEditor {...props} />;
  const days = daysUntil(value);
  return (
    <span class={classes(days < 0 && 'text-danger', days === 0 && 'text-warning')} title={formatDate(value)}>
      {Math.abs(days) > 99 ? formatDate(value) : relativeDays(value)}
    </span>
  );
}

export const date: Widget = { component: DateEditor, types: DATES, format };
export const dateRange: Widget = { component: DateRange, types: DATES, format, needs: (node) => [otherEnd(node).name] };
export const remainingDays: Widget = { component: RemainingDays, types: DATES };
