import type { Keywords, Method, TypeOptions, Value } from '../../object.js';
import { defineFunction, defineFunctions, defineMethods } from '../arguments.js';
import { PyDict } from '../dict.js';
import { TemplateFiller } from '../format/template.js';
import { toList } from '../iteration.js';
import { escape as escapeMarkup, PyMarkup } from '../markup.js';
import { PyTuple } from '../tuple.js';
import { strMethods, toStr } from './str.js';

/** The methods whose second argument ends up in the result. */
const INSERTING = new Set(['replace', 'ljust', 'rjust', 'center']);

const NAMED_ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' }));

function markSafe(result: Value): Value {
  if (typeof result === 'string') return new PyMarkup(result);
  if (result instanceof PyTuple) return new PyTuple(result.items.map(markSafe));
  return Array.isArray(result) ? result.map(markSafe) : result;
}

function inheritedMethods(): Record<string, Method<PyMarkup>> {
  const methods: Record<string, Method<PyMarkup>> = {};
  for (const [name, method] of Object.entries(strMethods)) {
    const protect = (value: Value, i: number): Value =>
      i === 1 && INSERTING.has(name) && typeof value === 'string' ? escapeMarkup(value) : value;
    methods[name] = (self, args, keywords) => markSafe(method(self.text, args.map(protect), keywords));
  }
  return methods;
}

function decodeEntities(html: string): string {
  return html.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (entity, number?: string, name?: string) => {
    if (number === undefined) return NAMED_ENTITIES.get(name ?? '') ?? entity;
    const code = Number(`0${number}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  });
}

function stripTags(html: string): string {
  const text = html.replace(/<!--.*?-->/gs, '').replace(/<[^>]*>/g, '');
  return decodeEntities(text.trim().replace(/\s+/g, ' '));
}

export const markupBehaviour: TypeOptions<PyMarkup> = {
  construct: defineFunction('Markup(base?, encoding?, errors?)', (...args) => new PyMarkup(toStr(...args))),
  methods: {
    ...inheritedMethods(),
    ...defineMethods<PyMarkup>('Markup', {
      'join(iterable, /)': (self, items) => {
        const parts = toList(items).map((item) => escapeMarkup(item).text);
        return new PyMarkup(parts.join(self.text));
      },
      'format_map(mapping, /)': (self, mapping) => new PyMarkup(new TemplateFiller([], mapping, true).fill(self.text)),
      'unescape()': (self) => decodeEntities(self.text),
      'striptags()': (self) => stripTags(self.text),
    }),
    format: (self: PyMarkup, args: Value[], keywords: Keywords): Value =>
      new PyMarkup(new TemplateFiller(args, new PyDict(keywords), true).fill(self.text)),
  },
  statics: () => defineFunctions({ 'escape(s, /)': escapeMarkup }),
};
