// One field of a record as a `<field>` element.
import { InlayError } from '../../orm/errors.js';
import type { Field } from '../../orm/fields/field.js';
import { readCell } from '../../orm/read.js';
import type { Recordset } from '../../orm/recordset.js';
import { isRecords, repr, str, truthy } from '../../orm/values.js';
import { attribute, type Element, serialize } from '../../views/xml.js';
import { FORBIDDEN_CHARACTER } from '../../views/xml-text.js';
import type { Outline } from '../check/outline.js';
import { Report } from '../diagnostics.js';
import { ModuleLoad } from '../records/module-load.js';
import { evaluate } from '../records/references.js';
import { archText } from './arch.js';
import type { Collection, Item } from './collection.js';
import { isRunning } from './fields.js';

export interface Written {
  field: Field;
  xml: string;
  /** The records that must exist first. */
  refers: Recordset[];
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

export function escaped(text: string): string {
  return text.replace(/[&<>"\r]/g, (character) => ESCAPES[character] ?? '');
}

function textContent(text: string): string {
  const isBlock = /[<&\n]/.test(text) && !/\r|]]>/.test(text);
  return isBlock ? `<![CDATA[${text}]]>` : escaped(text).replaceAll('&quot;', '"');
}

export class FieldWriter {
  /** The contents of binary fields, and the module's other files, by their paths. */
  readonly files: Map<string, Buffer>;
  readonly #collection: Collection;
  readonly #outline: Outline | undefined;

  constructor(collection: Collection, outline: Outline | undefined, files: Map<string, Buffer>) {
    this.#collection = collection;
    this.#outline = outline;
    this.files = files;
  }

  /** Nothing, if the value cannot be told in a file. */
  write(item: Item, field: Field): Written | undefined {
    const source = this.#outline?.fieldOf(item.xmlid, field.name)?.element;
    if (source && this.#isBetterAsWritten(item, field, source)) return this.#written(field, serialize(source));
    const { record } = item;
    const value = record.value(field.name);
    const opening = `<field name="${field.name}"`;
    if (!truthy(value))
      return this.#evaluated(
        field,
        field.many ? '[(5,)]' : field.zero === 0 && field.type !== 'boolean' ? '0' : 'False',
      );
    if (isRecords(value)) return field.many ? this.#list(item, field, value) : this.#link(item, field, value);
    const pointed = this.#pointedAt(record, field);
    if (pointed) return this.#evaluated(field, `ref(${repr(pointed)})`);
    const cell = readCell(record.env, field, record.id);
    if (cell instanceof Uint8Array)
      return this.#written(field, `${opening} type="base64" file="${this.#keep(item, field, cell)}"/>`);
    if (String(field) === 'ir.ui.view.arch') {
      const arch = archText(this.#collection, str(value), source ?? this.#outline?.entriesOf(item.xmlid)[0]?.element);
      return this.#written(field, `${opening} type="xml">\n            ${arch}\n        </field>`);
    }
    const text = str(value);
    if (value === true || field.type === 'json' || FORBIDDEN_CHARACTER.test(text))
      return this.#evaluated(field, repr(value));
    return { field, xml: `${opening}>${textContent(text)}</field>`, refers: [] };
  }

  #evaluated(field: Field, code: string): Written {
    return this.#written(field, `<field name="${field.name}" eval="${escaped(code)}"/>`);
  }

  #written(field: Field, xml: string): Written {
    const named = [...xml.matchAll(/\bref\('([^']+)'\)| ref="([^"]+)"|%\(([\w.-]+)\)d/g)].map((match) =>
      match.slice(1).join(''),
    );
    const refers = named.flatMap((id) => this.#collection.find(id) ?? []);
    return { field, xml, refers };
  }

  /** What is stored may hold the numbers of this database where the file has external ids, or more than the module put there. */
  #isBetterAsWritten(item: Item, field: Field, source: Element): boolean {
    if (isRunning(field) || field.spec.relationField || (field.many && !this.#collection.owns(item))) return true;
    const code = attribute(source, 'eval');
    if (field.relational || !code?.includes('ref(') || !this.#outline) return false;
    const { env } = this.#collection;
    try {
      const value = evaluate(new ModuleLoad(env, this.#outline.source, new Report(), false), code);
      return field.toCell(value, env) === readCell(env, field, item.record.id);
    } catch (error) {
      if (error instanceof InlayError) return false;
      throw error;
    }
  }

  /** The name of the record whose id a plain field holds. */
  #pointedAt(record: Recordset, field: Field): string | undefined {
    const { modelField } = field.spec;
    const defaulted = String(field) === 'ir.default.json_value' ? record.related('field_id') : undefined;
    const model = modelField
      ? record.text(modelField)
      : defaulted?.text('ttype') === 'many2one' && defaulted.text('relation');
    const target = model && this.#collection.target(model, record.number(field.name) || 0);
    return target ? this.#collection.nameOf(target) : undefined;
  }

  #leaveOut({ xmlid }: Item, field: Field, target: Recordset): void {
    const label = `"${target.text('display_name')}" (${target.model}), which is demo data or belongs to no module`;
    this.#collection.warnings.push(`The field ${field.name} of ${xmlid} is exported without ${label}.`);
  }

  #link(item: Item, field: Field, given: Recordset): Written | undefined {
    const target = this.#collection.target(given.model.name, given.id) ?? given;
    if (field.spec.required && !this.#collection.nameOf(target)) this.#collection.adopt(target, true);
    const name = this.#collection.nameOf(target);
    if (name) return { field, xml: `<field name="${field.name}" ref="${escaped(name)}"/>`, refers: [target] };
    this.#leaveOut(item, field, target);
    return undefined;
  }

  /** A group's members are the server's own business: those that have an id are added, and no others removed. */
  #list(item: Item, field: Field, targets: Recordset): Written | undefined {
    const isMembership = String(field) === 'res.groups.users';
    const named = targets.filter((target) => this.#collection.nameOf(target));
    for (const target of isMembership ? [] : targets.minus(named)) this.#leaveOut(item, field, target);
    const refs = named.map((target) => `ref(${repr(this.#collection.nameOf(target))})`).sort();
    const commands = isMembership ? refs.map((ref) => `(4, ${ref})`) : [`(6, 0, [${refs.join(', ')}])`];
    return refs.length ? { ...this.#evaluated(field, `[${commands.join(', ')}]`), refers: [...named] } : undefined;
  }

  #keep({ xmlid }: Item, field: Field, bytes: Uint8Array): string {
    const known = [...this.files].find(([, content]) => content.equals(bytes))?.[0];
    const path = known ?? `data/files/${xmlid.slice(xmlid.indexOf('.') + 1).replace(/[^\w.-]/g, '_')}.${field.name}`;
    this.files.set(path, Buffer.from(bytes));
    return escaped(`${this.#collection.module}/${path}`);
  }
}
