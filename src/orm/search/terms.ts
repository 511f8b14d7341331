// The shape of a domain, before any name in it means something.
import type { Domain } from '../definitions.js';
import { suggestion, ValueError } from '../errors.js';
import { brief, isList, NESTING_LIMIT, type Value } from '../values.js';
import { OPERATORS } from './operators.js';

export interface Term {
  path: string;
  operator: string;
  value: Value;
}

export type Tree = boolean | Term | { connective: '&' | '|' | '!'; items: Tree[]; depth: number };

const SPELLINGS = new Map([
  ['<>', '!='],
  ['==', '='],
]);

function malformed(domain: Value, problem: string, hint?: string): ValueError {
  return new ValueError(`The domain ${brief(domain)} ${problem}.`, { hint, code: 'bad-domain' });
}

function parseTerm(item: Value, domain: Domain): Tree {
  if (typeof item === 'boolean') return item;
  const [path, given, value = null] = isList(item) && item.length === 3 ? item : [];
  if (typeof path === 'number' && given === '=') return path === value;
  if (typeof path !== 'string' || typeof given !== 'string') {
    throw malformed(
      domain,
      `holds ${brief(item)}, which is no condition`,
      "Write (field, operator, value), '&', '|' or '!'.",
    );
  }
  const operator = SPELLINGS.get(given) ?? given.toLowerCase();
  if (!OPERATORS.includes(operator)) {
    throw malformed(domain, `uses the unknown operator ${brief(given)}`, suggestion(operator, OPERATORS));
  }
  return { path, operator, value };
}

/** A run of one connective becomes one node, so that a long list of alternatives counts as one level. */
function connect(connective: '&' | '|' | '!', operands: Tree[], domain: Domain): Tree {
  const [first, ...rest] = operands;
  const extend =
    connective !== '!' && typeof first === 'object' && 'connective' in first && first.connective === connective;
  const node = extend ? first : { connective, items: first === undefined ? [] : [first], depth: depthOf(first) + 1 };
  for (const operand of rest) {
    const same = typeof operand === 'object' && 'connective' in operand && operand.connective === connective;
    for (const item of same ? operand.items : [operand]) node.items.push(item);
    node.depth = Math.max(node.depth, depthOf(operand) + (same ? 0 : 1));
  }
  if (node.depth > NESTING_LIMIT) throw malformed(domain, `is nested deeper than the limit of ${NESTING_LIMIT} levels`);
  return node;
}

function depthOf(tree: Tree | undefined): number {
  return typeof tree === 'object' && 'depth' in tree ? tree.depth : 0;
}

export function parseDomain(domain: Value): Tree {
  if (!isList(domain)) throw malformed(domain, 'is not a list');
  const stack: Tree[] = [];
  for (const item of domain.toReversed()) {
    if (item !== '&' && item !== '|' && item !== '!') {
      stack.push(parseTerm(item, domain));
      continue;
    }
    const count = item === '!' ? 1 : 2;
    if (stack.length < count) throw malformed(domain, `has too few conditions after its '${item}'`);
    stack.push(connect(item, stack.splice(-count).reverse(), domain));
  }
  return stack.length > 1 ? connect('&', stack.reverse(), domain) : (stack[0] ?? true);
}

/** The conditions of a domain, without those inside `any`. */
export function termsOf(tree: Tree): Term[] {
  if (typeof tree === 'boolean') return [];
  return 'items' in tree ? tree.items.flatMap(termsOf) : [tree];
}

/** The same domain with no `&` left out, so that it can be the operand of a connective. */
function whole(domain: Domain): Domain {
  parseDomain(domain);
  const connectives = domain.filter((item) => item === '&' || item === '|').length;
  const conditions = domain.filter((item) => typeof item !== 'string').length;
  return conditions ? [...Array(conditions - connectives - 1).fill('&'), ...domain] : [[1, '=', 1]];
}

/** A domain that holds where one of these does. */
export function anyOf(domains: readonly Domain[]): Domain {
  if (!domains.length) return [[0, '=', 1]];
  return [...Array(domains.length - 1).fill('|'), ...domains.flatMap(whole)];
}

export function allOf(domains: readonly Domain[]): Domain {
  const parts = domains.filter((domain) => domain.length);
  return [...parts.slice(1).map(() => '&'), ...parts.flatMap(whole)];
}

export function isAlwaysTrue(domain: Value | undefined): boolean {
  return isList(domain) && domain.length < 2 && parseDomain(domain) === true;
}
