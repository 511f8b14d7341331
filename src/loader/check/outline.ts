// A module's data files as they are written, for what the database does not tell: lines, order and spelling.
import { attribute, children, descendants, type Element, lineOf, parseXml, textLine } from '../../views/xml.js';
import { Report } from '../diagnostics.js';
import { decodeText } from '../files/text.js';
import type { ModuleSource } from '../modules/catalog.js';

const SECTIONS = ['odoo', 'openerp', 'data'];

/** A `<record>`, a shortcut for one, a `<function>` or a `<delete>`. */
export interface Entry {
  /** `module/file` */
  path: string;
  element: Element;
  /** The full external id of the record that it defines or changes. */
  xmlid: string | undefined;
  /** Whether it stands inside another entry. */
  nested: boolean;
  noupdate: boolean;
  demo: boolean;
}

export interface Spot {
  path: string;
  line: number;
  record?: string;
}

export function fieldElement({ element }: Entry, name: string): Element | undefined {
  return children(element).findLast((child) => child.tagName === 'field' && attribute(child, 'name') === name);
}

/** A field's value as it is written, be that as text, `eval` or `ref`. */
export function writtenValue(entry: Entry, name: string): string {
  const field = fieldElement(entry, name);
  return ((field && (attribute(field, 'ref') ?? attribute(field, 'eval') ?? field.textContent)) ?? '').trim();
}

export class Outline {
  readonly source: ModuleSource;
  /** In the order in which they load. */
  readonly entries: Entry[] = [];
  /** The text of each CSV file, by its `module/file`. */
  readonly sheets = new Map<string, string>();
  readonly #byId: Map<string | undefined, Entry[]>;

  /** A file that cannot be read is left out; the loader reports it. */
  constructor(source: ModuleSource) {
    this.source = source;
    const { data, demo } = source.manifest;
    for (const file of new Set([...data, ...demo])) {
      const path = `${source.name}/${file}`;
      const text = decodeText(source.files.get(file) as Buffer, path, new Report());
      if (/\.csv$/i.test(file)) this.sheets.set(path, text);
      else this.#readFile(text, { path, nested: false, noupdate: false, demo: !data.includes(file) });
    }
    this.#byId = Map.groupBy(this.entries, ({ xmlid }) => xmlid);
  }

  qualify(written: string): string {
    return written.includes('.') ? written.trim() : `${this.source.name}.${written.trim()}`;
  }

  entriesOf(xmlid: string): Entry[] {
    return this.#byId.get(xmlid) ?? [];
  }

  /** The element that last gives a field of a record its value. */
  fieldOf(xmlid: string, name: string): { entry: Entry; element: Element } | undefined {
    const entry = this.entriesOf(xmlid).findLast((one) => fieldElement(one, name));
    return entry && { entry, element: fieldElement(entry, name) as Element };
  }

  /** Where the text of a record's field begins, or else the record itself. */
  spotOf(xmlid: string, field = ''): Spot | undefined {
    const found = this.fieldOf(xmlid, field);
    if (found) return { path: found.entry.path, line: textLine(found.element), record: xmlid };
    const [entry] = this.entriesOf(xmlid);
    return entry ? { path: entry.path, line: lineOf(entry.element), record: xmlid } : this.rowOf(xmlid);
  }

  /** The line of a CSV file that starts with this id. */
  rowOf(xmlid: string): Spot | undefined {
    for (const [path, text] of this.sheets) {
      const index = text.split('\n').findIndex((row) => this.qualify(/^"?([^",;\t]*)/.exec(row)?.[1] ?? '') === xmlid);
      if (index > 0) return { path, line: index + 1, record: xmlid };
    }
    return undefined;
  }

  #readFile(text: string, around: Omit<Entry, 'element' | 'xmlid'>): void {
    let root: Element;
    try {
      root = parseXml(text);
    } catch {
      return;
    }
    this.#readSection(root, around);
  }

  #readSection(section: Element, outer: Omit<Entry, 'element' | 'xmlid'>): void {
    const flag = attribute(section, 'noupdate')?.trim();
    const around = { ...outer, noupdate: flag ? !/^(0|false|off|no)$/i.test(flag) : outer.noupdate };
    for (const element of children(section)) {
      if (SECTIONS.includes(element.tagName)) {
        this.#readSection(element, around);
        continue;
      }
      const inner = descendants(element).filter(({ tagName }) => tagName === element.tagName && tagName !== 'function');
      for (const one of [element, ...(element.tagName === 'template' ? [] : inner)]) {
        const id = one.tagName === 'delete' ? undefined : attribute(one, 'id');
        this.entries.push({
          ...around,
          element: one,
          xmlid: id ? this.qualify(id) : undefined,
          nested: one !== element,
        });
      }
    }
  }
}
