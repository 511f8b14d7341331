// The file that each record goes into, and an order in which all that a record names comes before it.
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import { type Item, keyOf } from './collection.js';
import type { Written } from './values.js';

export interface Draft {
  item: Item;
  fields: Written[];
}

export const REMOVALS = 'data/removals.xml';
const LINKS = 'data/links.xml';
export const STEPS = 'data/steps.xml';

/** In loading order, each with its models in order. A `*` stands for the name of a model. */
const FILES: readonly [path: string, ...models: string[]][] = [
  ['security/groups.xml', 'ir.module.category', 'res.groups'],
  ['models/models.xml', 'ir.model'],
  ['models/*.xml'],
  ['models/derived_fields.xml'],
  [REMOVALS],
  ['security/access.xml', 'ir.model.access', 'ir.rule'],
  ['data/*.xml'],
  ['data/defaults.xml', 'ir.default'],
  ['actions/windows.xml', 'ir.actions.act_window', 'ir.actions.act_url', 'ir.actions.client'],
  ['actions/reports.xml', 'report.paperformat', 'ir.actions.report'],
  ['actions/mail_templates.xml', 'mail.template'],
  ['actions/server_actions.xml', 'base.automation', 'ir.actions.server', 'ir.cron'],
  ['views/*.xml'],
  ['views/pages.xml', 'website.page', 'website.menu'],
  ['views/menus.xml', 'ir.actions.act_window.view', 'ir.filters', 'ir.ui.menu'],
  [LINKS],
  [STEPS],
];

interface Berth {
  path: string;
  /** Compared from the left. */
  rank: (number | string)[];
}

export function rankOfFile(pattern: string): number {
  return FILES.findIndex(([path]) => path === pattern);
}

/** How many required links lead away from a model, at most. What a record requires must come first. */
function depthOf(model: Model, path: Model[] = []): number {
  const required = [...model.fields.values()].filter((field) => field.relational && field.spec.required && field.store);
  const further = required.map(({ comodel }) => comodel).filter((one) => one !== model && !path.includes(one));
  return Math.max(0, ...further.map((one) => 1 + depthOf(one, [...path, model])));
}

function berthOf(record: Recordset): Berth {
  const berth = (pattern: string, name: string, ...rest: number[]): Berth => ({
    path: pattern.replace('*', name.replace(/\W/g, '_')),
    rank: [rankOfFile(pattern), pattern === 'data/*.xml' ? depthOf(record.model) : 0, name, ...rest],
  });
  const { model, id } = record;
  if (/^ir\.model\.fields/.test(model.name)) {
    const field = model.name === 'ir.model.fields' ? record : record.related('field_id');
    const rest = [field.id, Number(field !== record), id];
    const isDerived = field.get('related') || field.get('compute') || /^(one2many|monetary)$/.test(field.text('ttype'));
    return isDerived
      ? berth('models/derived_fields.xml', '', ...rest)
      : berth('models/*.xml', field.text('model'), ...rest);
  }
  if (model.name === 'ir.ui.view') return berth('views/*.xml', record.text('model') || 'templates', id);
  const file = FILES.find(([, ...models]) => models.includes(model.name));
  return file ? berth(file[0], '', file.indexOf(model.name), id) : berth('data/*.xml', model.name, id);
}

function compareRanks(first: Berth['rank'], second: Berth['rank']): number {
  const index = first.findIndex((part, at) => part !== second[at]);
  return index < 0 ? 0 : (first[index] ?? 0) < (second[index] ?? 0) ? -1 : 1;
}

/** These can be set once their record exists. A model's order must be, since it names the fields that come after. */
function canWait({ field }: Written): boolean {
  return field.relational && !field.spec.required && String(field) !== 'ir.ui.view.inherit_id';
}

export interface DataFile {
  rank: number;
  drafts: Draft[];
}

/** A record moves up within its file if another cannot do without it. Any other link that points ahead goes to a last file. */
export function arrange(drafts: readonly Draft[]): Map<string, DataFile> {
  const berths = drafts.map((draft) => ({ draft, ...berthOf(draft.item.record) }));
  berths.sort((first, second) => compareRanks(first.rank, second.rank));
  const waiting = new Map(berths.map((berth) => [keyOf(berth.draft.item.record), berth]));
  const begun = new Set<string>();
  const files = new Map<string, DataFile>();
  const put = (path: string, rank: number, draft: Draft): void => {
    if (!files.get(path)?.drafts.push(draft)) files.set(path, { rank, drafts: [draft] });
  };
  const place = (key: string, within?: string): void => {
    const berth = waiting.get(key);
    if (!berth || begun.has(key) || (within && berth.path !== within)) return;
    begun.add(key);
    const { item, fields } = berth.draft;
    const required = fields.filter((one) => !canWait(one)).flatMap(({ refers }) => refers);
    for (const target of required) place(keyOf(target), berth.path);
    const isLate = (one: Written): boolean =>
      String(one.field) === 'ir.model.order' ||
      (canWait(one) && one.refers.some((target) => waiting.has(keyOf(target))));
    const late = fields.filter(isLate);
    put(berth.path, Number(berth.rank[0]), { item, fields: fields.filter((one) => !late.includes(one)) });
    if (late.length) put(LINKS, rankOfFile(LINKS), { item, fields: late });
    waiting.delete(key);
  };
  for (const key of [...waiting.keys()]) place(key);
  return files;
}
