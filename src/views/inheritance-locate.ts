// Finds the element of a view that an inheritance spec is about.
import xpath from 'xpath';
import { suggestion } from '../orm/errors.js';
import { modernizeXpath } from './dialect/xpath.js';
import { splitTopLevel } from './python-source.js';
import { hasClass, selectSimple, simpleSteps } from './simple-xpath.js';
import { attribute, descendants, type Element, isElement, lineOf, type Node, XmlError } from './xml.js';

const FUNCTIONS: Record<string, xpath.XPathFunction> = {
  hasclass: ({ contextNode }, ...names): boolean => {
    const node = contextNode as unknown as Node;
    return isElement(node) && names.every((name) => hasClass(node, name.stringValue()));
  },
};

/** The first match, or else an `XmlError` that says what was not found. */
export function locate(root: Element, spec: Element): Element {
  return spec.tagName === 'xpath' ? locateByXpath(root, spec) : locateByAttributes(root, spec);
}

function withTag(root: Element, tag: string): Element[] {
  return [root, ...descendants(root)].filter((element) => element.tagName === tag);
}

function locateByAttributes(root: Element, spec: Element): Element {
  const candidates = withTag(root, spec.tagName === 'tree' && !withTag(root, 'tree')[0] ? 'list' : spec.tagName);
  const wanted = [...spec.attributes].filter(({ name, value }) => {
    if (spec.tagName === 'field') return name === 'name';
    return name !== 'position' && name !== 'version' && !(name === 'mode' && /^(inner|outer)$/.test(value));
  });
  if (spec.tagName === 'field' && wanted.length === 0) throw new XmlError('This <field> needs a name.', lineOf(spec));
  const found = candidates.find((element) => wanted.every(({ name, value }) => attribute(element, name) === value));
  if (found) return found;
  const written = wanted.map(({ name, value }) => ` ${name}="${value}"`).join('');
  const near = wanted.map(({ name, value }) => nearValue(candidates, name, value)).find(Boolean);
  const advice = near ?? (candidates.length === 0 ? nearTag(root, spec.tagName) : undefined);
  throw new XmlError(sentences(`The parent view has no <${spec.tagName}${written}>.`, advice), lineOf(spec));
}

function locateByXpath(root: Element, spec: Element): Element {
  const expression = attribute(spec, 'expr')?.trim();
  if (!expression) throw new XmlError('This <xpath> needs an expr.', lineOf(spec));
  const modern = modernizeXpath(expression);
  let found: Node | undefined;
  try {
    found = select(root, expression) ?? (modern === expression ? undefined : select(root, modern));
  } catch (error) {
    throw new XmlError(`The xpath "${expression}" is not valid: ${(error as Error).message}.`, lineOf(spec));
  }
  if (found && isElement(found)) return found;
  if (found)
    throw new XmlError(`The xpath "${expression}" must select an element, not text or an attribute.`, lineOf(spec));
  const message = `The xpath "${expression}" matches nothing in the parent view.`;
  throw new XmlError(sentences(message, xpathAdvice(root, modern)), lineOf(spec));
}

function select(root: Element, expression: string): Node | undefined {
  const steps = simpleSteps(expression);
  if (steps) return selectSimple(root, steps);
  const options = { node: root as unknown as globalThis.Node, functions: FUNCTIONS };
  return (xpath.parse(expression).select1(options) ?? undefined) as Node | undefined;
}

/** A near name for the first step that finds nothing, or else how far the path does lead. */
function xpathAdvice(root: Element, expression: string): string | undefined {
  const steps = splitTopLevel(expression, '/').slice(0, 50);
  const pathTo = (count: number): string => steps.slice(0, count).join('/');
  const failing = steps.findIndex((step, index) => step && !matches(root, pathTo(index + 1)));
  const step = steps[failing] ?? '';
  const tag = /^[\w-]+/.exec(step)?.[0];
  const candidates = tag ? withTag(root, tag) : descendants(root);
  const [, name, , value] = /@([\w-]+)\s*=\s*(['"])(.*?)\2/.exec(step) ?? [];
  const near = name && value ? nearValue(candidates, name, value) : undefined;
  const reached = pathTo(failing).replace(/\/$/, '');
  const advice = near ?? (tag && candidates.length === 0 ? nearTag(root, tag) : undefined);
  return advice ?? (failing > 0 && reached ? `It has ${reached}, but no ${step} there.` : undefined);
}

function matches(root: Element, expression: string): boolean {
  try {
    return select(root, expression) !== undefined;
  } catch {
    // The start of a valid expression need not be valid itself.
    return true;
  }
}

function nearValue(candidates: Element[], name: string, value: string): string | undefined {
  const values = candidates.flatMap((element) => attribute(element, name) ?? []);
  return values.includes(value) ? undefined : suggestion(value, values);
}

function nearTag(root: Element, tag: string): string | undefined {
  return suggestion(tag, new Set([root, ...descendants(root)].map((element) => element.tagName)));
}

function sentences(message: string, advice: string | undefined): string {
  return advice ? `${message} ${advice}` : message;
}
