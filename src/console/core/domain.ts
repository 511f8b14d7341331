import type { Domain } from './types.js';

const ARITY: Record<string, number> = { '&': 2, '|': 2, '!': 1 };

/** The `&` that are implied between the terms of a domain. Put before it, they make it one term. */
function impliedAnds(domain: Domain): string[] {
  const terms = domain.reduce<number>(
    (count, item) => count + 1 - (typeof item === 'string' ? (ARITY[item] ?? 0) : 0),
    0,
  );
  return Array<string>(Math.max(terms - 1, 0)).fill('&');
}

/** An empty domain matches everything, and so does any union with it. */
export function anyOf(domains: readonly Domain[]): Domain {
  if (!domains.length || domains.some((domain) => !domain.length)) return [];
  return [
    ...Array<string>(domains.length - 1).fill('|'),
    ...domains.flatMap((domain) => [...impliedAnds(domain), ...domain]),
  ];
}

/** `anyOf` as Python. A domain that has a `source` keeps it, so that `uid` and today's date stay open. */
export function anyOfText(parts: readonly { domain: Domain; source?: string }[]): string {
  const union = anyOf(parts.map(({ domain }) => domain));
  if (!union.length || !parts.some(({ source }) => source)) return pythonText(union);
  const lists = parts.flatMap(({ domain, source }) => [
    pythonText(impliedAnds(domain)),
    source ? `(${source.trim()})` : pythonText(domain),
  ]);
  return [pythonText(union.slice(0, parts.length - 1)), ...lists].filter((list) => list !== '[]').join(' + ');
}

/** Plain data as Python source. */
export function pythonText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(pythonText).join(', ')}]`;
  if (value === null || value === undefined) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value !== 'object') return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${pythonText(key)}: ${pythonText(item)}`)
    .join(', ')}}`;
}
