// One page of the records of a list or a kanban, or of their groups.
import { formatValue, isDate, isMany, isNumeric } from '../core/format.js';
import { call } from '../core/orm.js';
import type { Context, Domain, FieldInfo, Values } from '../core/types.js';
import { DataRecord } from './record.js';
import { type Shape, specificationOf } from './shape.js';

export interface Source {
  shape: Shape;
  context: Context;
  order: string;
  /** Records a page, and groups a page. */
  limit: number;
  groupsLimit: number;
  /** By the path of a group: its page, and whether the user opened or closed it. */
  pages: Map<string, { open?: boolean; offset?: number; limit?: number }>;
  /** Whether a group is open until the user says otherwise. */
  opens(group: Group, index: number): boolean;
  /** Further conditions on the records of one group. */
  narrow?(path: string): Domain;
}

export interface Group {
  path: string;
  depth: number;
  field: FieldInfo;
  /** As the field would be written: an id for a relation. */
  value: unknown;
  label: string;
  count: number;
  /** The row of `read_group`, which holds the totals by field name. */
  row: Values;
  domain: Domain;
  /** Absent while the group is closed. */
  content?: Page;
}

export interface Page {
  path: string;
  offset: number;
  limit: number;
  /** How many records, or groups, there are on all pages. */
  count: number;
  records: DataRecord[];
  groups?: Group[];
}

export function groupLabel(field: FieldInfo, value: unknown): string {
  if (field.type === 'boolean') return formatValue(field, value);
  if (value === false || value === null) return 'None';
  if (isDate(field)) return String(value);
  return formatValue(isMany(field) ? { ...field, type: 'many2one' } : field, value);
}

/** The fields that groups show a total of. */
function totalled({ nodes, fields }: Shape): FieldInfo[] {
  return [...nodes.keys()]
    .flatMap((name) => fields[name] ?? [])
    .filter((field) => isNumeric(field) && field.aggregator && field.name !== 'id');
}

function totalSpec({ nodes }: Shape, { name, aggregator }: FieldInfo): string {
  const attrs = nodes.get(name)?.[0]?.attrs ?? {};
  return `${name}:${['sum', 'avg', 'min', 'max'].find((kind) => attrs[kind] !== undefined) ?? aggregator}`;
}

async function readRecords(source: Source, domain: Domain, page: Page): Promise<Page> {
  const { shape, context, order } = source;
  const { offset, limit } = page;
  const keywords = {
    domain: [...domain, ...(source.narrow?.(page.path) ?? [])],
    specification: specificationOf(shape, context),
    offset,
    limit,
    order,
    context: { ...context, bin_size: true },
  };
  const { length, records } = await call<{ length: number; records: Values[] }>(
    shape.model,
    'web_search_read',
    [],
    keywords,
  );
  return { ...page, count: length, records: records.map((row) => new DataRecord(shape, context, row)) };
}

async function readGroups(
  source: Source,
  domain: Domain,
  groupBy: readonly string[],
  page: Page,
  depth: number,
): Promise<Page> {
  const { shape, context } = source;
  const [spec = '', ...deeper] = groupBy;
  const field = shape.fields[spec.split(':')[0] ?? ''];
  if (!field) throw new Error(`The records cannot be grouped by ${spec}, since they have no such field.`);
  const totals = totalled(shape).filter(({ name }) => name !== field.name);
  const sortable = [field, ...totals].map(({ name }) => name);
  const orderby = source.order
    .split(',')
    .filter((term) => sortable.includes(term.trim().split(' ')[0] ?? '') && !/^\s*(x_)?(studio_)?sequence\b/.test(term))
    .join();
  const keywords = {
    domain,
    fields: totals.map((total) => totalSpec(shape, total)),
    groupby: [spec],
    offset: page.offset,
    limit: page.limit,
    orderby,
    context,
  };
  const reply = await call<{ length: number; groups: Values[] }>(shape.model, 'web_read_group', [], keywords);
  const groups = reply.groups.map(async (row, index): Promise<Group> => {
    const key = row[spec];
    const value = Array.isArray(key) ? key[0] : key;
    const path = `${page.path}/${spec}=${JSON.stringify(value)}`;
    const count = (row[`${field.name}_count`] ?? row.__count) as number;
    const group: Group = {
      path,
      depth,
      field,
      value,
      label: groupLabel(field, key),
      count,
      row,
      domain: row.__domain as Domain,
    };
    const isOpen = source.pages.get(path)?.open ?? source.opens(group, index);
    if (!isOpen) return group;
    const nothing = { path, offset: 0, limit: source.limit, count, records: [] };
    return { ...group, content: count ? await readPage(source, group.domain, deeper, path, depth + 1) : nothing };
  });
  return { ...page, count: reply.length, groups: await Promise.all(groups) };
}

export async function readPage(
  source: Source,
  domain: Domain,
  groupBy: readonly string[],
  path = '',
  depth = 0,
): Promise<Page> {
  const { offset = 0, limit = groupBy.length ? source.groupsLimit : source.limit } = source.pages.get(path) ?? {};
  const blank = { path, offset, limit, count: 0, records: [] };
  const page = await (groupBy.length
    ? readGroups(source, domain, groupBy, blank, depth)
    : readRecords(source, domain, blank));
  if (!offset || offset < page.count) return page;
  // The last records of the last page are gone.
  source.pages.set(path, { ...source.pages.get(path), offset: 0 });
  return readPage(source, domain, groupBy, path, depth);
}

/** The page and those of its open groups. */
export function pagesOf(page: Page | undefined): Page[] {
  return page ? [page, ...(page.groups ?? []).flatMap(({ content }) => pagesOf(content))] : [];
}

export function recordsOf(page: Page | undefined): DataRecord[] {
  return pagesOf(page).flatMap(({ records }) => records);
}

/** The context in which a new record belongs to the group. */
export function groupDefaults({ field, value }: Group): Context {
  if (isDate(field) || field.type === 'one2many') return {};
  return { [`default_${field.name}`]: isMany(field) ? [[6, 0, value ? [value] : []]] : value };
}
