// What the search bar offers for the text that was typed.
import { parseMoment, toStored } from '../core/dates.js';
import { formatValue, isDate, isNumeric } from '../core/format.js';
import { parseNumber } from '../core/numbers.js';
import { call } from '../core/orm.js';
import { evaluateDomain } from '../core/python.js';
import type { FieldInfo } from '../core/types.js';
import type { Suggestion } from '../ui/combobox.js';
import type { Item } from './items.js';
import type { Search } from './search.js';

type Match = [value: unknown, label: string];

const BOOLEANS: Match[] = [
  [true, 'Yes'],
  [false, 'No'],
];
const RECORDS_A_FIELD = 3;

/** The values of this field that the text can stand for. */
function matchesOf(field: FieldInfo, text: string): Match[] {
  const options = field.type === 'boolean' ? BOOLEANS : field.selection;
  if (options && field.type !== 'reference')
    return options.filter(([, label]) => label.toLowerCase().includes(text.toLowerCase()));
  if (isNumeric(field)) {
    const number = parseNumber(text);
    return number === undefined || (field.type === 'integer' && !Number.isInteger(number)) ? [] : [[number, text]];
  }
  if (!isDate(field)) return [[text, text]];
  const day = parseMoment(text)?.startOf('day');
  if (!day) return [];
  const [start, end] = [day, day.plus({ days: 1 })].map((moment) => toStored(moment, field.type));
  return [[field.type === 'date' ? start : [start, end], formatValue({ ...field, type: 'date' }, start)]];
}

async function recordsNamed(search: Search, { field, attrs }: Item, text: string): Promise<Match[]> {
  if (!field?.relation || field.type === 'one2many') return [];
  const domain = evaluateDomain(attrs.domain, search.scope);
  // A user who may not read the related model can still search it by name.
  return call<Match[]>(field.relation, 'name_search', [text, domain, 'ilike', RECORDS_A_FIELD]).catch(() => []);
}

export async function suggest(search: Search, text: string): Promise<Suggestion[]> {
  if (!text) return [];
  const lists = search.offered('field').map(async (item): Promise<Suggestion[]> => {
    const { key } = item;
    const loose = matchesOf(item.field as FieldInfo, text).map(([value, label]) => ({
      label: (
        <>
          <span class="text-muted">{item.label}:</span> <strong>{label}</strong>
        </>
      ),
      pick: () => search.add({ kind: 'field', key, value, label }),
    }));
    const exact = (await recordsNamed(search, item, text)).map(
      ([value, label]): Suggestion => ({
        label,
        kind: 'nested',
        pick: () => search.add({ kind: 'field', key, value, label, exact: true }),
      }),
    );
    return [...loose, ...exact];
  });
  return (await Promise.all(lists)).flat();
}
