// What a search view offers.
import { type Arch, type Attributes, elements } from '../core/arch.js';
import { isDate } from '../core/format.js';
import { evaluateDict } from '../core/python.js';
import type { FieldInfo, Fields, Values } from '../core/types.js';
import type { View } from '../views/types.js';

export interface Item {
  /** Its place in the view. */
  key: number;
  kind: 'field' | 'filter' | 'group';
  label: string;
  attrs: Attributes;
  arch: Arch;
  /** Filters of one section are joined by "or". */
  section: number;
  /** The field that is searched, or the date of a filter by periods. */
  field?: FieldInfo;
  /** What a grouping groups by. */
  specs: string[];
}

export function byLabel(fields: Fields): FieldInfo[] {
  return Object.values(fields).toSorted((first, second) => first.string.localeCompare(second.string));
}

/** A date is grouped by month unless the spec says otherwise. */
export function fullSpec(view: View, spec: string): string {
  const field = view.fields[spec];
  return field && isDate(field) ? `${spec}:month` : spec;
}

export function groupSpecs(view: View, written: unknown): string[] {
  const specs = [written || []]
    .flat()
    .flatMap((spec) => String(spec).split(','))
    .map((spec) => spec.trim());
  return specs.filter((spec) => view.fields[spec.split(':')[0] ?? '']).map((spec) => fullSpec(view, spec));
}

export function readItems(view: View, scope: Values): Item[] {
  const items: Item[] = [];
  let section = 0;
  const visit = (arch: Arch): void => {
    const { tag, attrs } = arch;
    if (tag !== 'filter') section += 1;
    const field = view.fields[(tag === 'field' ? attrs.name : attrs.date) ?? ''];
    const label = attrs.string ?? field?.string ?? attrs.help ?? attrs.name ?? '';
    const item = { key: items.length, label, attrs, arch, section, field, specs: [] };
    if (tag === 'field' && field) items.push({ ...item, kind: 'field' });
    else if (tag === 'filter') {
      const specs = groupSpecs(view, evaluateDict(attrs.context, scope).group_by);
      items.push({ ...item, kind: specs.length ? 'group' : 'filter', specs });
    } else if (tag !== 'searchpanel') {
      for (const child of elements(arch)) visit(child);
      section += 1;
    }
  };
  visit(view.arch);
  return items;
}
