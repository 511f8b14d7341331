// Nearly all xpaths in views are plain paths. A walk answers them in linear time, where the library takes quadratic time.
import { attribute, children, descendants, type Element } from './xml.js';

type Predicate = (siblings: Element[]) => Element[];

interface Step {
  /** It follows `//`. */
  deep: boolean;
  tag: string;
  predicates: Predicate[];
}

const PREDICATE = /\[\s*(?:(\d+|last\(\))|@([\w-]+)\s*=\s*('[^']*'|"[^"]*")|hasclass\(('[^']*'|"[^"]*")\))\s*\]/g;
const STEP = new RegExp(`(//?)([a-zA-Z][\\w-]*|\\*)((?:${PREDICATE.source})*)`, 'gy');

export function hasClass(element: Element, name: string): boolean {
  return (attribute(element, 'class') ?? '').split(/\s+/).includes(name);
}

function predicateOf([, position, name, value = '', className = '']: RegExpMatchArray): Predicate {
  if (position === 'last()') return (siblings) => siblings.slice(-1);
  if (position) return (siblings) => siblings.filter((_, index) => index + 1 === Number(position));
  if (name) return (siblings) => siblings.filter((element) => attribute(element, name) === value.slice(1, -1));
  return (siblings) => siblings.filter((element) => hasClass(element, className.slice(1, -1)));
}

/** The steps of an absolute path that tests only tags, attributes, classes and positions. */
export function simpleSteps(expression: string): Step[] | undefined {
  const found = [...expression.matchAll(STEP)];
  if (!found.length || found.map(([text]) => text).join('') !== expression) return undefined;
  return found.map(([, slashes, tag = '', predicates = '']) => ({
    deep: slashes === '//',
    tag,
    predicates: [...predicates.matchAll(PREDICATE)].map(predicateOf),
  }));
}

function matches({ deep, tag, predicates }: Step, siblings: Element[], found: Set<Element>, seen: Set<Element>): void {
  const tagged = siblings.filter((element) => tag === '*' || element.tagName === tag);
  for (const element of predicates.reduce((kept, predicate) => predicate(kept), tagged)) found.add(element);
  for (const element of deep ? siblings : []) {
    if (!element.firstChild || seen.has(element)) continue;
    seen.add(element);
    matches({ deep, tag, predicates }, children(element), found, seen);
  }
}

/** The first match in document order. */
export function selectSimple(root: Element, steps: readonly Step[]): Element | undefined {
  let found: Set<Element> | undefined;
  for (const step of steps) {
    const levels = found ? [...found].map(children) : [[root]];
    const seen = new Set<Element>();
    found = new Set();
    for (const siblings of levels) matches(step, siblings, found, seen);
  }
  if (!found || found.size < 2) return found?.values().next().value;
  return [root, ...descendants(root)].find((element) => found.has(element));
}
