// Invented records, as `web_search_read` would give them. They are the same each time.
import { now, toStored } from '../../core/dates.js';
import type { FieldInfo, Values } from '../../core/types.js';
import type { View } from '../types.js';

const COUNT = 16;
const PEOPLE = ['Ada Moreau', 'Ben Okafor', 'Carla Reyes', 'Dev Patel', 'Elin Berg'];
export const WORDS = ['Amber', 'Birch', 'Cedar', 'Delta', 'Ember', 'Fjord', 'Grove', 'Heath'];

const nameOf = (model: string, index: number): string =>
  (/^res\.(users|partner)$|employee/.test(model) ? PEOPLE[index % PEOPLE.length] : WORDS[index % WORDS.length]) ?? '';

function textOf({ name }: FieldInfo, model: string, index: number): string | false {
  if (name.includes('email')) return `${nameOf('res.users', index).replace(' ', '.').toLowerCase()}@example.com`;
  if (/phone|mobile/.test(name)) return `+1 555 01${10 + index}`;
  return /name|title|subject/.test(name) ? nameOf(model, index) : `REF${1001 + index}`;
}

function momentOf({ name, type }: FieldInfo, { arch, type: viewType }: View, index: number): string {
  const isStop = name === arch.attrs.date_stop;
  if (viewType === 'gantt')
    return toStored(
      now()
        .startOf('month')
        .plus({ days: ((index * 7) % 22) + (isStop ? 3 + (index % 4) : 0) }),
      type,
    );
  if (viewType === 'calendar') {
    const day = now().plus({ days: index < 9 ? index - 4 : 3 * (index - 12) });
    return toStored(day.startOf('day').set({ hour: 8 + ((index * 3) % 8) + (isStop ? 2 : 0) }), type);
  }
  const start =
    viewType === 'grid' ? now().minus({ days: index % 7 }) : now().minus({ months: index % 5, days: index });
  return toStored(start.plus({ months: isStop ? index % 4 : 0 }), type);
}

function inventValue(field: FieldInfo, view: View, index: number): unknown {
  const seed = [...field.name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1009, index * 37 + 11);
  const { type, selection = [], relation = '' } = field;
  if (type === 'char' || type === 'text') return textOf(field, view.model, index);
  if (type === 'integer') return field.name.includes('color') ? 0 : (seed % 40) + 1;
  if (type === 'float' || type === 'monetary') return (seed % 90) + 10;
  if (type === 'date' || type === 'datetime') return momentOf(field, view, index);
  if (type === 'selection') return selection[seed % selection.length]?.[0] ?? false;
  if (type === 'many2one' && relation === view.model) {
    const parent = Math.ceil(index / 4);
    return parent > 0 && { id: parent, display_name: nameOf(relation, parent - 1) };
  }
  if (type === 'many2one')
    return relation !== 'res.currency' && { id: (seed % 4) + 1, display_name: nameOf(relation, seed % 4) };
  if (type === 'boolean') return /^(x_)?active$/.test(field.name) || seed % 2 === 0;
  return type.endsWith('2many') ? [] : false;
}

export function sampleRows(view: View): Values[] {
  return Array.from({ length: COUNT }, (_item, index) => ({
    ...Object.fromEntries(Object.values(view.fields).map((field) => [field.name, inventValue(field, view, index)])),
    id: index + 1,
  }));
}
