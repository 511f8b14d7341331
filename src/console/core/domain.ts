import type { Domain } from './types.js';

const ARITY: Record<string, number> = { '&': 2, '|': 2, '!': 1 };

/** The same domain as one term, with the `&` between its terms spelled out. */
function asOneTerm(domain: Domain): Domain {
  const terms = domain.reduce<number>(
    (count, item) => count + 1 - (typeof item === 'string' ? (ARITY[item] ?? 0) : 0),
    0,
  );
  return [...Array<string>(Math.max(terms - 1, 0)).fill('&'), ...domain];
}

/** An empty domain matches everything, and so does any union with it. */
export function anyOf(domains: readonly Domain[]): Domain {
  if (!domains.length || domains.some((domain) => !domain.length)) return [];
  return [...Array<string>(domains.length - 1).fill('|'), ...domains.flatMap(asOneTerm)];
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
