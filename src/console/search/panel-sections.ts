// The fields of a search panel, and the values that each offers.
import { type Attributes, elements, flag } from '../core/arch.js';
import { formatValue } from '../core/format.js';
import { call } from '../core/orm.js';
import { evaluateDomain, holds } from '../core/python.js';
import type { Domain, FieldInfo, Fields, Named, Values } from '../core/types.js';
import type { Search } from './search.js';

export interface Section {
  field: FieldInfo;
  attrs: Attributes;
  multiple: boolean;
}

export interface PanelValue {
  value: unknown;
  label: string;
  /** With those of its children. */
  count: number;
  children: PanelValue[];
  /** With `groupby`: what the value's own record holds in that field. */
  group?: { value: unknown; label: string };
}

export function sectionsOf({ view, scope }: Search): Section[] {
  return elements(elements(view.arch, 'searchpanel')[0], 'field').flatMap(({ attrs }) => {
    const field = view.fields[attrs.name ?? ''];
    return field && !holds(attrs.invisible, scope) ? [{ field, attrs, multiple: attrs.select === 'multi' }] : [];
  });
}

export function showsPanel(search: Search, viewType: string): boolean {
  const types = elements(search.view.arch, 'searchpanel')[0]?.attrs.view_types ?? 'list,kanban';
  return (
    sectionsOf(search).length > 0 &&
    types
      .replace('tree', 'list')
      .split(/\s*,\s*/)
      .includes(viewType)
  );
}

export function panelDefaults(search: Search): Record<string, unknown[]> {
  const wanted = (name: string): unknown[] => [search.action.context[`searchpanel_default_${name}`] || []].flat();
  return Object.fromEntries(sectionsOf(search).map(({ field }) => [field.name, wanted(field.name)]));
}

/** The values of a many2many that are in different groups must all match, so each group has its own `field:group` key. */
export function panelKey({ field }: Section, { group }: PanelValue): string {
  return group && field.type === 'many2many' ? `${field.name}:${group.value}` : field.name;
}

export function fieldOfKey(key: string): string {
  return key.split(':')[0] ?? '';
}

export function pickedIn({ state }: Search, name: string): unknown[] {
  return Object.entries(state.panel).flatMap(([key, values]) => (fieldOfKey(key) === name ? values : []));
}

export function panelDomain({ state }: Search, without?: string): Domain {
  return Object.entries(state.panel).flatMap(([key, values]) =>
    values.length && fieldOfKey(key) !== without ? [[fieldOfKey(key), 'in', values]] : [],
  );
}

type Row = Named & Pick<PanelValue, 'group'> & { parent?: number };

function groupOf(field: FieldInfo, raw: unknown): PanelValue['group'] {
  const [value, name] = [raw].flat();
  return { value, label: value ? String(name ?? formatValue(field, value)) : 'Other' };
}

async function readOptions(search: Search, { field, attrs, multiple }: Section, used: unknown[]): Promise<Row[]> {
  const model = field.relation ?? '';
  const wanted = multiple ? [attrs.groupby] : flag(attrs.hierarchize, true) ? ['parent_id', 'x_parent_id'] : [];
  const fields = wanted[0] ? await call<Fields>(model, 'fields_get', [wanted]) : {};
  const parent = multiple ? undefined : Object.keys(fields).find((name) => fields[name]?.relation === model);
  const grouping = multiple ? fields[attrs.groupby ?? ''] : undefined;
  const picked = Object.fromEntries(
    sectionsOf(search).map(({ field: { name } }) => [name, search.state.panel[name]?.[0] ?? false]),
  );
  const inUse = flag(attrs.expand) ? [] : [['id', parent ? 'parent_of' : 'in', used]];
  const domain = [...inUse, ...evaluateDomain(attrs.domain, { ...search.scope, ...picked })];
  const limit = Number(attrs.limit ?? 200) || Infinity;
  const keywords = { limit: limit < Infinity && limit + 1, ...(!grouping && { load: false }) };
  const names = ['display_name', parent, grouping && attrs.groupby].filter(Boolean);
  const rows = await call<Named[]>(model, 'search_read', [domain, names], keywords);
  if (rows.length > limit) throw new Error(`There are more than ${limit} values. Narrow the search to see them.`);
  return rows.map((row) => ({
    ...row,
    parent: parent ? ([row[parent]].flat()[0] as number) : undefined,
    group: grouping && groupOf(grouping, row[attrs.groupby ?? '']),
  }));
}

export async function readValues(search: Search, section: Section): Promise<PanelValue[]> {
  const { name, relation, selection = [] } = section.field;
  const { domain, context } = search.query(name);
  const groups = await call<Values[]>(search.view.model, 'read_group', [domain, [], [name]], { context, lazy: false });
  const counts = new Map(groups.map((group) => [[group[name]].flat()[0], group.__count as number]));
  const used = [...counts.keys(), ...pickedIn(search, name)].filter(Boolean);
  if (!relation) {
    const offered = selection.filter(([value]) => flag(section.attrs.expand) || used.includes(value));
    return offered.map(([value, label]) => ({ value, label, count: counts.get(value) ?? 0, children: [] }));
  }
  const rows = await readOptions(search, section, used);
  const branch = ({ id, display_name: label, group }: Row, above = ''): PanelValue => {
    const children = rows.filter(({ parent }) => parent === id).map((child) => branch(child, label));
    const count = children.reduce((sum, child) => sum + child.count, counts.get(id) ?? 0);
    return { value: id, label: above ? label.replace(`${above} / `, '') : label, count, children, group };
  };
  return rows.filter(({ parent }) => !rows.some(({ id }) => id === parent)).map((row) => branch(row));
}
