// The names that a card's template sees.
import { DateTime } from 'luxon';
import { fromStored } from '../../core/dates.js';
import { formatValue, isDate } from '../../core/format.js';
import { session } from '../../core/session.js';
import { isValues, type Values } from '../../core/types.js';
import type { DataRecord } from '../../records/record.js';
import { textOfValue } from '../../records/text.js';
import { plainValue } from '../../records/values.js';

function fieldEntry(record: DataRecord, name: string): Values {
  const [field, value, node] = [record.field(name), record.values[name], record.shape.nodes.get(name)?.[0]];
  return {
    type: field.type,
    string: field.string,
    raw_value: isDate(field) && value ? fromStored(String(value)).toISO() : plainValue(field, value),
    get value(): unknown {
      if (field.type === 'html') return value || '';
      return node ? textOfValue(node, value, record) : formatValue(field, value);
    },
  };
}

function imageAddress(model: string, field: string, id: unknown): string {
  // A person's avatar is their picture, or else their initial.
  const shown = /^res\.(users|partner)$/.test(model)
    ? field.replace(/^image(_small|_medium|_128)?$/, 'avatar_128')
    : field;
  return `/web/image/${model}/${[id].flat()[0] || 0}/${shown}`;
}

const colorIndex = (value: unknown): number => Math.abs(Math.round(Number(value) || 0)) % 12;

/** The template `gantt-popover` has each field under its own name: a many2one as a pair, and a date as Luxon's. */
export function popoverScope(record: DataRecord): Values {
  const entries = Object.entries(record.values).map(([name, value]) => {
    const field = record.field(name);
    if (value && isDate(field)) return [name, fromStored(String(value))];
    return [
      name,
      field.type === 'many2one' && isValues(value) ? [value.id, value.display_name] : plainValue(field, value),
    ];
  });
  return { ...Object.fromEntries(entries), id: record.id, getColor: colorIndex };
}

export function cardScope(record: DataRecord, widget: { editable: boolean; deletable: boolean }): Values {
  const names = Object.keys(record.values);
  return {
    record: {
      ...Object.fromEntries(names.map((name) => [name, fieldEntry(record, name)])),
      id: { raw_value: record.id, value: String(record.id) },
    },
    widget: { ...widget, isHtmlEmpty: (html: unknown) => !html },
    context: record.context,
    user_context: session.user_context,
    read_only_mode: !widget.editable,
    selection_mode: false,
    kanban_image: imageAddress,
    kanban_color: (value: unknown) => `oe_kanban_color_${colorIndex(value)}`,
    kanban_getcolor: colorIndex,
    _t: String,
    luxon: { DateTime },
    $markup: names.filter((name) => record.field(name).type === 'html').map((name) => record.values[name]),
    ...{ Boolean, Date, JSON, Math, Number, String, parseFloat, parseInt },
  };
}
