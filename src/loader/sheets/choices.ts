// The columns that a file of records may have, and which of them a heading means.
import type { Recordset } from '../../orm/recordset.js';
import { splitHeading } from '../../orm/transfer/columns.js';

export interface ColumnChoice {
  /** As `load` takes it, such as `x_type_id/id`. */
  name: string;
  label: string;
}

type Described = Record<string, { string: string; readonly?: boolean; relation?: string; relation_field?: string }>;

const IDS: ColumnChoice[] = [
  { name: 'id', label: 'External ID' },
  { name: '.id', label: 'Database ID' },
];

function below(parent: ColumnChoice, choices: ColumnChoice[]): ColumnChoice[] {
  return choices.map(({ name, label }) => ({ name: `${parent.name}/${name}`, label: `${parent.label} / ${label}` }));
}

/** `owner` is the field that ties these records to the one whose lines they are. */
export function columnChoices(records: Recordset, owner?: string): ColumnChoice[] {
  const fields = Object.entries(records.call('fields_get') as Described)
    .filter(([name, field]) => !field.readonly && name !== owner && !(owner && field.relation_field))
    .sort(([, first], [, second]) => first.string.localeCompare(second.string));
  const choices = fields.flatMap(([name, { string: label, relation }]) => {
    const own = { name, label };
    const inverse = records.model.field(name).spec.relationField;
    if (relation && inverse) return owner ? [] : below(own, columnChoices(records.env.model(relation), inverse));
    return records.model.field(name).relational ? [own, ...below(own, IDS)] : [own];
  });
  return [...IDS, ...choices];
}

/** Without case, accents, spaces and punctuation, as people's headings differ in these. */
function plain(heading: string): string {
  return heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}/]/gu, '');
}

/** Gives the choice that a heading means. A technical name wins over a label, and a label over a name without `x_`. */
export function headingMatcher(choices: ColumnChoice[]): (heading: string) => string | undefined {
  const names = new Set(choices.map(({ name }) => name));
  const fields = choices.filter(({ name }) => !name.endsWith('.id'));
  const spellings = [
    ...choices.map(({ name, label }) => [plain(label), name] as const),
    ...fields.map(({ name }) => [plain(name), name] as const),
    ...fields.map(
      ({ name }) => [plain(name.replace(/(^|\/)x_(studio_)?/g, '$1').replace(/_ids?\b/g, '')), name] as const,
    ),
  ];
  const loose = new Map(spellings.filter(([spelling]) => spelling).reverse());
  return (heading) => {
    const written = splitHeading(heading.trim()).join('/');
    return names.has(written) ? written : loose.get(plain(heading));
  };
}
