// Inlay waits for what is defined further on. Odoo 18 reads each entry once, and needs all that it names to be there.
import type { Environment } from '../../../orm/environment.js';
import { InlayError } from '../../../orm/errors.js';
import type { Model } from '../../../orm/model.js';
import { walk } from '../../../views/walk.js';
import { attribute, children, descendants, type Element, lineOf } from '../../../views/xml.js';
import { type Entry, fieldElement, type Outline, writtenValue } from '../outline.js';
import type { Objection } from './python.js';

/** An external id, a model, or a field as `model.field`, with the element that names it. */
type Need = [name: string, element: Element];

function idsIn(element: Element): string[] {
  const texts = Array.from(element.attributes, ({ value }) => value).join('\n');
  const embedded = [...texts.matchAll(/\bref\(\s*['"]([\w.]+)['"]\s*\)|%\(([\w.]+)\)[ds]/g)];
  const named = { field: ['ref'], menuitem: ['parent', 'action', 'groups'], template: ['inherit_id', 'groups'] };
  const direct = (named[element.tagName as keyof typeof named] ?? []).flatMap(
    (name) => attribute(element, name)?.split(',') ?? [],
  );
  return [...direct, ...embedded.map(([, called, substituted]) => called ?? substituted ?? '')];
}

function pathNeeds(model: Model | undefined, entry: Entry, name: string): Need[] {
  const paths = writtenValue(entry, name)
    .split(',')
    .map((term) => term.trim().split(' ')[0] ?? '');
  return paths.flatMap((path) => {
    try {
      return (model?.path(path) ?? []).map((field): Need => [String(field), fieldElement(entry, name) as Element]);
    } catch (error) {
      if (error instanceof InlayError) return [];
      throw error;
    }
  });
}

function viewNeeds(model: Model | undefined, entry: Entry): Need[] {
  const needs: Need[] = [];
  const arch = fieldElement(entry, 'arch');
  for (const root of model && arch ? children(arch) : []) {
    walk({ root, model: model as Model, type: root.tagName }, (element, scope) => {
      if (element.tagName === 'field') needs.push([`${scope.model}.${attribute(element, 'name')}`, element]);
      return true;
    });
  }
  return needs;
}

export class LoadOrder {
  readonly #env: Environment;
  readonly #outline: Outline;
  /** Where each name is first defined, as a number that grows as the module loads. */
  readonly #ranks = new Map<string, number>();

  constructor(env: Environment, outline: Outline) {
    this.#env = env;
    this.#outline = outline;
    for (const entry of outline.entries.toReversed()) {
      for (const name of this.#definedBy(entry)) this.#ranks.set(name, this.#rank(entry.path, lineOf(entry.element)));
    }
  }

  objectionsTo(entry: Entry): Objection[] {
    const own = this.#definedBy(entry);
    const needs = this.#needsOf(entry).filter(([name]) => !own.includes(name));
    return needs.flatMap(([name, element]) => this.objectionsAt(entry.path, lineOf(element), name));
  }

  objectionsAt(path: string, line: number, name: string): Objection[] {
    const row = this.#ranks.has(name) ? undefined : this.#outline.rowOf(name);
    const rank = row ? this.#rank(row.path, row.line) : (this.#ranks.get(name) ?? 0);
    const hint = 'Move its definition up, or its file earlier in the manifest.';
    return rank > this.#rank(path, line)
      ? [{ line, verdict: `needs ${name} here, which is defined further on`, hint }]
      : [];
  }

  #rank(path: string, line: number): number {
    const { name, manifest } = this.#outline.source;
    return [...manifest.data, ...manifest.demo].indexOf(path.slice(name.length + 1)) * 2 ** 32 + line;
  }

  /** The model that an entry of `ir.model` or `ir.model.fields` is about. */
  #modelOf({ xmlid }: Entry): Model | undefined {
    const record = xmlid ? this.#env.find(xmlid) : undefined;
    return record?.model.fields.has('model') ? this.#env.registry.models.get(record.text('model')) : undefined;
  }

  #definedBy(entry: Entry): string[] {
    if (!entry.xmlid?.startsWith(`${this.#outline.source.name}.`)) return [];
    const kind = attribute(entry.element, 'model');
    if (kind === 'ir.model') return [entry.xmlid, String(this.#modelOf(entry))];
    if (kind === 'ir.model.fields') return [entry.xmlid, `${this.#modelOf(entry)}.${writtenValue(entry, 'name')}`];
    return [entry.xmlid];
  }

  #needsOf(entry: Entry): Need[] {
    const { element } = entry;
    const kind = attribute(element, 'model') ?? '';
    const ids = [element, ...descendants(element)].flatMap((one) =>
      idsIn(one).map((id): Need => [this.#outline.qualify(id), one]),
    );
    const needs: Need[] = [...ids, [kind, element]];
    for (const field of element.tagName === 'record' ? children(element) : [])
      needs.push([`${kind}.${attribute(field, 'name')}`, field]);
    if (kind === 'ir.model') needs.push(...pathNeeds(this.#modelOf(entry), entry, 'order'));
    if (kind === 'ir.ui.view') needs.push(...viewNeeds(this.#modelOf(entry), entry));
    if (kind !== 'ir.model.fields') return needs;
    const [relation, inverse] = [fieldElement(entry, 'relation'), fieldElement(entry, 'relation_field')];
    if (relation) needs.push([writtenValue(entry, 'relation'), relation]);
    if (inverse) needs.push([`${writtenValue(entry, 'relation')}.${writtenValue(entry, 'relation_field')}`, inverse]);
    return [...needs, ...['related', 'depends'].flatMap((name) => pathNeeds(this.#modelOf(entry), entry, name))];
  }
}
