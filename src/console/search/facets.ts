// What the user has chosen, gathered into the chips of the search bar. Each chip is one condition of the search.
import { elements } from '../core/arch.js';
import { anyOf, anyOfText } from '../core/domain.js';
import { isDate } from '../core/format.js';
import { evaluateDict, evaluateDomain } from '../core/python.js';
import type { Context, Domain, FieldInfo, Values } from '../core/types.js';
import type { IconName } from '../ui/icon.js';
import type { Item } from './items.js';
import { periodDomain, periodLabel } from './periods.js';
import type { Choice, Search } from './search.js';

export interface Facet {
  /** The field's label, or else an icon. */
  title?: string;
  icon?: IconName;
  labels: string[];
  choices: Choice[];
}

interface Meaning {
  /** Choices with the same key share a chip, and are joined by "or". */
  key: string;
  title?: string;
  icon?: IconName;
  label: string;
  domain(): Domain;
  /** The domain as it is written, if that is all of it. */
  source?: string;
  context?: Context;
}

const BY_TEXT = /^(char|text|html|many2one|one2many|many2many)$/;

function fieldMeaning(
  { key, label: title, attrs, field }: Item,
  choice: Choice & { kind: 'field' },
  scope: Values,
): Meaning {
  const { name, type } = field as FieldInfo;
  const { value, label, exact } = choice;
  const domain = (): Domain => {
    const isTextual = exact && /like/.test(attrs.filter_domain ?? '');
    if (attrs.filter_domain)
      return evaluateDomain(attrs.filter_domain, { ...scope, self: isTextual ? label : value, raw_value: value });
    if (type === 'datetime' && !attrs.operator && Array.isArray(value))
      return [
        [name, '>=', value[0]],
        [name, '<', value[1]],
      ];
    const usual = exact || !BY_TEXT.test(type) ? '=' : 'ilike';
    const operator = exact && /like/.test(attrs.operator ?? '') ? '=' : attrs.operator;
    return [[name, operator ?? usual, Array.isArray(value) ? value[0] : value]];
  };
  return { key: `field ${key}`, title, label, domain, context: evaluateDict(attrs.context, { ...scope, self: value }) };
}

function filterMeaning(
  { label, attrs, arch, field, section }: Item,
  period: string | undefined,
  scope: Values,
): Meaning {
  const custom = elements(arch, 'filter').find((child) => `custom_${child.attrs.name}` === period)?.attrs;
  const within = (): Domain =>
    custom ? evaluateDomain(custom.domain, scope) : period && field ? periodDomain(period, field) : [];
  return {
    key: `filter ${section}`,
    icon: 'Funnel',
    label: period ? `${label}: ${custom?.string ?? periodLabel(period)}` : label,
    domain: () => [...evaluateDomain(attrs.domain, scope), ...within()],
    source: period ? undefined : attrs.domain,
    context: evaluateDict(attrs.context, scope),
  };
}

export function groupingLabel({ items, view }: Search, spec: string): string {
  const [name = '', interval = ''] = spec.split(':');
  const field = view.fields[name];
  const label =
    items.find(({ specs }) => specs.length === 1 && specs[0]?.split(':')[0] === name)?.label ?? field?.string ?? name;
  return field && isDate(field) ? `${label}: ${interval.replace(/^./, (letter) => letter.toUpperCase())}` : label;
}

function meaningOf(search: Search, choice: Choice, index: number): Meaning | undefined {
  const { scope } = search;
  if (choice.kind === 'group')
    return { key: 'group', icon: 'Layers', label: groupingLabel(search, choice.spec), domain: () => [] };
  if (choice.kind === 'condition')
    return { key: `condition ${index}`, icon: 'Funnel', label: choice.label, domain: () => choice.domain };
  if (choice.kind === 'saved') {
    const saved = search.saved.find(({ id }) => id === choice.id);
    return (
      saved && {
        key: 'saved',
        icon: 'Star',
        label: saved.name,
        domain: () => evaluateDomain(saved.domain, scope),
        source: saved.domain,
        context: evaluateDict(saved.context, scope),
      }
    );
  }
  const item = search.items[choice.key];
  if (item?.kind !== choice.kind) return undefined;
  return choice.kind === 'field' ? fieldMeaning(item, choice, scope) : filterMeaning(item, choice.period, scope);
}

function gathered(search: Search): (Meaning & { choice: Choice })[][] {
  const meanings = search.state.choices.flatMap((choice, index) => {
    const meaning = meaningOf(search, choice, index);
    return meaning ? [{ ...meaning, choice }] : [];
  });
  return [...Map.groupBy(meanings, ({ key }) => key).values()];
}

export function facetsOf(search: Search): Facet[] {
  return gathered(search).map((parts) => ({
    title: parts[0]?.title,
    icon: parts[0]?.icon,
    labels: parts.map(({ label }) => label),
    choices: parts.map(({ choice }) => choice),
  }));
}

/** The domain of the choices as Python, for a favourite. */
export function chosenSource(search: Search): string {
  const texts = gathered(search).map((parts) =>
    anyOfText(parts.map(({ domain, source }) => ({ domain: domain(), source }))),
  );
  return texts.filter((text) => text !== '[]').join(' + ') || '[]';
}

/** What the choices add to the action's own domain and context. */
export function chosenQuery(search: Search): { domain: Domain; context: Context } {
  const facets = gathered(search);
  return {
    domain: facets.flatMap((parts) => anyOf(parts.map(({ domain }) => domain()))),
    context: Object.assign({}, ...facets.flat().map(({ context }) => context)),
  };
}
