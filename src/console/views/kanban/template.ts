// Runs the QWeb directives of a card template, which leaves plain elements.
import { type Arch, type Attributes, textOf } from '../../core/arch.js';
import { isValues, type Values } from '../../core/types.js';
import { evaluateScript } from './expression.js';

type Content = Arch['children'];
export type Templates = Map<string, Arch>;

/** The tag of an element that stands for stored HTML, which is in its attribute `html`. */
export const STORED_HTML = 'stored-html';
const DEEPEST_CALL = 20;

interface Run {
  templates: Templates;
  depth: number;
}

function asText(value: unknown): string {
  return value === false || value === null || value === undefined ? '' : String(value);
}

function interpolate(format: string, scope: Values): string {
  return format.replace(/#\{(.+?)\}|\{\{(.+?)\}\}/gs, (_all, first, second) =>
    asText(evaluateScript(first ?? second, scope)),
  );
}

function attributesOf({ attrs }: Arch, scope: Values): Attributes {
  const result = Object.fromEntries(Object.entries(attrs).filter(([name]) => !name.startsWith('t-')));
  for (const [directive, source = ''] of Object.entries(attrs)) {
    const [, format, name] = /^t-att(f?)-(.+)$/.exec(directive) ?? [];
    if (!name) continue;
    const value = format ? interpolate(source, scope) : evaluateScript(source, scope);
    const text =
      name === 'class' && isValues(value)
        ? Object.keys(value)
            .filter((key) => value[key])
            .join(' ')
        : asText(value);
    if (text) result[name] = name === 'class' ? `${result.class ?? ''} ${text}` : text;
  }
  return result;
}

function contentOf(arch: Arch, scope: Values, run: Run): Content {
  const { 't-call': called, 't-raw': raw, 't-esc': escaped, 't-out': output = escaped } = arch.attrs;
  const template = run.depth < DEEPEST_CALL && run.templates.get(interpolate(called ?? '', scope));
  if (template) {
    const inner = { ...scope };
    inner.$body = expandChildren(arch, inner, run);
    return expandElement(template, inner, { ...run, depth: run.depth + 1 });
  }
  const source = raw ?? output;
  if (source === '0') return (scope.$body ?? []) as Content;
  const text = source === undefined ? '' : asText(evaluateScript(source, scope));
  if (!text) return expandChildren(arch, scope, run);
  // Only the value of an HTML field is markup, whichever directive prints it.
  return (scope.$markup as string[]).includes(text)
    ? [{ tag: STORED_HTML, attrs: { html: text }, children: [] }]
    : [text];
}

function expandElement(arch: Arch, scope: Values, run: Run): Content {
  const { 't-set': variable, 't-value': value, 't-valuef': format } = arch.attrs;
  if (variable) {
    const written = (): string =>
      format ? interpolate(format, scope) : textOf({ ...arch, children: expandChildren(arch, scope, run) });
    scope[variable] = value ? evaluateScript(value, scope) : written();
    return [];
  }
  if (arch.tag === 'field') return [arch];
  const children = contentOf(arch, scope, run);
  return arch.tag === 't' ? children : [{ tag: arch.tag, attrs: attributesOf(arch, scope), children }];
}

function expandLoop(arch: Arch, scope: Values, run: Run): Content {
  const { 't-foreach': source = '', 't-as': name = 'item', ...attrs } = arch.attrs;
  const collection = evaluateScript(source, scope) || [];
  const items =
    typeof collection === 'number'
      ? [...Array(collection).keys()]
      : Array.isArray(collection)
        ? collection
        : Object.keys(collection);
  return items.flatMap((item, index) => {
    const value = isValues(collection) ? collection[item] : item;
    const turn = {
      [name]: item,
      [`${name}_value`]: value,
      [`${name}_index`]: index,
      [`${name}_first`]: !index,
      [`${name}_last`]: index === items.length - 1,
    };
    return expandChildren({ ...arch, children: [{ ...arch, attrs }] }, { ...scope, ...turn }, run);
  });
}

function expandChildren({ children }: Arch, scope: Values, run: Run): Content {
  let isDecided = false;
  return children.flatMap((child): Content => {
    if (typeof child === 'string') return [child];
    const { 't-foreach': loop, 't-if': first, 't-elif': next, 't-else': last } = child.attrs;
    if (loop) return expandLoop(child, scope, run);
    if (first === undefined && (next ?? last) !== undefined && isDecided) return [];
    isDecided = Boolean(evaluateScript(first ?? next ?? 'true', scope));
    return isDecided ? expandElement(child, scope, run) : [];
  });
}

export function expandTemplate(template: Arch, templates: Templates, scope: Values): Content {
  return expandElement(template, { $markup: [], ...scope }, { templates, depth: 0 });
}
