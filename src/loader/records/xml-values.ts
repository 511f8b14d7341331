// The value of a `<field>`, `<value>` or `<function>` element.

import { callMethod } from '../../orm/call.js';
import type { Environment } from '../../orm/environment.js';
import { suggestion, ValueError } from '../../orm/errors.js';
import type { Field } from '../../orm/fields/field.js';
import { asDomain } from '../../orm/methods/search.js';
import { asValues, float, isList, tuple, type Value, type Values } from '../../orm/values.js';
import {
  attribute,
  childNodes,
  children,
  descendants,
  type Element,
  lineOf,
  serialize,
  XmlError,
} from '../../views/xml.js';
import { serializeAtLines } from '../../views/xml-lines.js';
import { findFile } from '../files/module-files.js';
import { decodeText } from '../files/text.js';
import { Catalog } from '../modules/catalog.js';
import { isTranslationKind } from './dialects.js';
import { relationHint } from './habits.js';
import type { ModuleLoad } from './module-load.js';
import { evaluate, resolveRecord, substituteIds } from './references.js';

export function required(element: Element, name: string): string {
  const value = attribute(element, name)?.trim();
  if (!value) throw new XmlError(`<${element.tagName}> needs the attribute ${name}.`, lineOf(element));
  return value;
}

/** A boolean attribute. */
export function flagOf(element: Element, name: string): boolean | undefined {
  const text = attribute(element, name)?.trim();
  return text ? !/^(0|false|off|no)$/i.test(text) : undefined;
}

/** The environment with what the element's `context` attribute adds. */
export function environmentOf(load: ModuleLoad, env: Environment, element: Element): Environment {
  const context = attribute(element, 'context')?.trim();
  return context ? env.withContext(asValues(evaluate(load, context), 'The context')) : env;
}

/** A file of this module, or a static one of a trusted module. */
export function readFile(load: ModuleLoad, written: string): { path: string; bytes: Buffer } {
  const [owner = '', folder] = written.replace(/^\//, '').split('/');
  const catalog = Catalog.of(load.env.transaction.settings.addons);
  const module =
    owner !== load.module && folder === 'static' && catalog.has(owner) ? catalog.source(owner) : load.source;
  const file = findFile(module, written);
  if (!file.ok) throw new ValueError(file.message, { hint: file.hint, code: 'file-missing' });
  return { path: `${module.name}/${file.path}`, bytes: file.bytes };
}

function bytesOf(load: ModuleLoad, element: Element): Buffer {
  const file = attribute(element, 'file');
  return file ? readFile(load, file).bytes : Buffer.from(element.textContent ?? '');
}

function textOf(load: ModuleLoad, element: Element): string {
  const name = attribute(element, 'file');
  const file = name ? readFile(load, name) : undefined;
  return file ? decodeText(file.bytes, file.path, load.report) : (element.textContent ?? '');
}

function numberOf(text: string, pattern: RegExp, kind: string): number | null {
  if (text.trim() === 'None') return null;
  if (!pattern.test(text.trim())) throw new ValueError(`"${text.trim()}" is not ${kind}.`, { code: 'bad-value' });
  return Number(text);
}

/** One root stays as it is, and several get a `<data>` round them. Its first line is that of its first element. */
export function archOf(element: Element): string {
  const [first, ...others] = children(element);
  if (!first) return element.textContent ?? '';
  if (!others.length) return serializeAtLines(first);
  const whole = serializeAtLines(element, lineOf(first));
  return `<data>${whole.slice(whole.indexOf('>') + 1, whole.lastIndexOf('<')).trimStart()}</data>`;
}

/** Once `%(xmlid)d` has been replaced, nothing tells it from an id that was written out. */
function warnOfDatabaseIds(load: ModuleLoad, element: Element): void {
  for (const button of descendants(element)) {
    const name = attribute(button, 'name') ?? '';
    if (attribute(button, 'type') !== 'action' || !/^\d+$/.test(name)) continue;
    load.report.warn({
      code: 'database-id',
      path: load.place.path,
      line: lineOf(button),
      record: load.place.record,
      message: `The button names its action by the id ${name}, which is another action, or none, in each database.`,
      hint: 'Write its external id: name="module.action".',
    });
  }
}

function xmlOf(load: ModuleLoad, element: Element): string {
  warnOfDatabaseIds(load, element);
  return substituteIds(load, attribute(element, 'file') ? textOf(load, element) : archOf(element));
}

function htmlOf(element: Element): string {
  const html = childNodes(element).map(serialize).join('');
  return html
    .replace(/<(?!(?:area|br|col|hr|img|input|link|meta|source|wbr)\b)([\w:-]+)((?:\s[^<>]*)?)\/>/g, '<$1$2></$1>')
    .trim();
}

function itemsOf(load: ModuleLoad, element: Element, env: Environment): Value[] {
  return children(element).map((child) => readValue(load, env, child));
}

const TYPES = new Map<string, (load: ModuleLoad, element: Element, env: Environment) => Value>(
  Object.entries({
    char: textOf,
    xml: xmlOf,
    html: (load, element) => substituteIds(load, attribute(element, 'file') ? textOf(load, element) : htmlOf(element)),
    base64: (load, element) =>
      attribute(element, 'file') ? bytesOf(load, element).toString('base64') : textOf(load, element),
    bytes: (load, element) => bytesOf(load, element).toString('base64'),
    file: (load, element) => readFile(load, textOf(load, element).trim()).path.replace('/', ','),
    int: (load, element) => numberOf(textOf(load, element), /^[+-]?\d+$/, 'a whole number'),
    float: (load, element) =>
      float(numberOf(textOf(load, element), /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, 'a number') ?? 0),
    list: itemsOf,
    tuple: (load, element, env) => tuple(itemsOf(load, element, env)),
  } satisfies Record<string, (load: ModuleLoad, element: Element, env: Environment) => Value>),
);

function searchValue(load: ModuleLoad, env: Environment, element: Element, field: Field | undefined): Value {
  const model = attribute(element, 'model') ?? field?.spec.relation ?? required(element, 'model');
  const found = env.model(model).search(asDomain(evaluate(load, required(element, 'search'), model)));
  const use = attribute(element, 'use') ?? 'id';
  const values = found.read([use], false).map((row) => row[use] ?? false);
  return field?.many ? [[6, 0, values]] : (values[0] ?? false);
}

function referenceValue(load: ModuleLoad, xmlid: string, field: Field | undefined): Value {
  const record = resolveRecord(load, xmlid, field?.relational ? field.comodel : undefined);
  if (field?.type === 'char' && record.model.name === 'ir.model') {
    const hint = `Write <field name="${field.name}">${record.text('model')}</field>.`;
    throw new ValueError(`${field} takes a model's name as text, not a ref.`, { hint, code: 'bad-value' });
  }
  if (field?.many) return [[4, record.id]];
  return field?.columnType === 'text' ? `${record.model},${record.id}` : record.id;
}

/** Without a `type`, the field tells how to read the element. */
function impliedType(element: Element, field: Field | undefined): string {
  if (attribute(element, 'file')) return field?.columnType === 'blob' ? 'base64' : 'char';
  if (!children(element).length) return 'char';
  return field?.name === 'arch' ? 'xml' : 'html';
}

export function readValue(load: ModuleLoad, env: Environment, element: Element, field?: Field): Value {
  if (element.tagName === 'function') return prepareCall(load, env, element)();
  const [ref, code] = [attribute(element, 'ref')?.trim(), attribute(element, 'eval')?.trim()];
  if (attribute(element, 'search')) return searchValue(load, env, element, field);
  if (ref) return referenceValue(load, ref, field);
  if (code) return evaluate(load, code, attribute(element, 'model') ?? field?.spec.relation);
  const type = attribute(element, 'type') ?? impliedType(element, field);
  const read = TYPES.get(type);
  if (!read)
    throw new ValueError(`type="${type}" is not known.`, {
      hint: suggestion(type, TYPES.keys()) ?? `Use one of ${[...TYPES.keys()].join(', ')}.`,
    });
  const value = read(load, element, env);
  return field && typeof value === 'string' && type === 'char' ? fromText(env, field, value) : value;
}

/** Text keeps its spaces only where a field holds text. */
function fromText(env: Environment, field: Field, text: string): Value {
  if (field.zero === '' || isTranslationKind(field, text)) return text;
  if (field.relational && text.trim() && !/^(\d+|False|None)$/.test(text.trim())) {
    throw field.refuse(text.trim(), 'a record', relationHint(env, text.trim()));
  }
  if (field.relational) return Number(text) || false;
  return field.columnType === 'text' && field.type !== 'json' ? text.trim() || false : field.fromText(text.trim(), env);
}

/** Reads the arguments of a `<function>`, and gives the call. */
export function prepareCall(load: ModuleLoad, outer: Environment, element: Element): () => Value {
  const env = environmentOf(load, outer, element);
  const model = env.registry.model(required(element, 'model')).name;
  const code = attribute(element, 'eval')?.trim();
  const listed = code ? evaluate(load, code, model) : [];
  const args = isList(listed) ? [...listed] : [listed];
  const keywords: Values = {};
  for (const child of children(element)) {
    const name = child.tagName === 'value' ? attribute(child, 'name') : undefined;
    if (name) keywords[name] = readValue(load, env, child);
    else args.push(readValue(load, env, child));
  }
  return () => callMethod(env, { model, method: required(element, 'name'), args, keywords, fromFile: true });
}
