// The records of one export, and the external ids by which they name each other.

import type { Environment } from '../../orm/environment.js';
import { externalIdsOf, findExternalId, splitExternalId } from '../../orm/external-ids.js';
import type { Recordset } from '../../orm/recordset.js';
import { automaticName } from '../records/automatic-name.js';

export interface Item {
  record: Recordset;
  /** Full, with its module. */
  xmlid: string;
  noupdate: boolean;
  /** The fields that the module's own files have set. */
  shipped: ReadonlySet<string>;
}

const NAME_LENGTH = 60;

export const keyOf = (record: Recordset): string => `${record.model} ${record.id}`;

/** Its id in a module. Those that an export or an import of rows makes up exist on this server alone. */
export function lastingId(record: Recordset): string | undefined {
  const xmlid = externalIdsOf(record).get(record.id);
  return xmlid?.startsWith('__') ? undefined : xmlid;
}

function descriptiveName(record: Recordset): string {
  const { model } = record;
  const label = model.nameField?.relational ? '' : model.nameField && record.text(model.nameField.name);
  const subject = model.name === 'ir.default' ? automaticName(record.related('field_id')) : label;
  const words = `${model.name.split('.').at(-1)} ${subject ?? ''}`.normalize('NFKD').replace(/\p{M}/gu, '');
  return words
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .slice(0, NAME_LENGTH)
    .replace(/_$/, '');
}

export class Collection {
  readonly env: Environment;
  readonly module: string;
  readonly items = new Map<string, Item>();
  /** The other modules that the records lean on. */
  readonly needs = new Set<string>();
  /** What had to be left out. */
  readonly warnings: string[] = [];
  readonly #demo = new Set<string>();
  readonly #named = new Map<string, Recordset>();

  constructor(env: Environment, module: string) {
    this.env = env.sudo().replaceContext({ active_test: false });
    this.module = module;
  }

  add(item: Item): void {
    if (!this.items.has(keyOf(item.record))) this.items.set(keyOf(item.record), item);
    this.#named.set(item.xmlid, item.record);
  }

  /** Demo data may not be loaded, so no other record can name it, nor what was made with it. */
  dropDemo(item: Item, delegates: readonly Recordset[]): void {
    this.items.delete(keyOf(item.record));
    for (const record of this.owns(item) ? [item.record, ...delegates] : []) this.#demo.add(keyOf(record));
  }

  /** Takes in a record that has no id, under one made from its name. */
  adopt(record: Recordset, noupdate = false): void {
    if (this.items.has(keyOf(record))) return;
    const stem = `${this.module}.${automaticName(record) ?? descriptiveName(record)}`;
    let xmlid = stem;
    for (let count = 2; this.#named.has(xmlid) || findExternalId(this.env, xmlid); count++) xmlid = `${stem}_${count}`;
    this.add({ record, xmlid, noupdate, shipped: new Set() });
  }

  owns({ xmlid }: Item): boolean {
    return xmlid.startsWith(`${this.module}.`);
  }

  /** The record behind an id as this module's files write it. */
  find(written: string): Recordset | undefined {
    const xmlid = written.includes('.') ? written : `${this.module}.${written}`;
    return this.#named.get(xmlid) ?? this.env.find(xmlid);
  }

  /** A record by its number. For an action, it is the record of the model that its type names. */
  target(model: string, id: number): Recordset | undefined {
    const record = this.env.has(model) ? this.env.model(model).browse(id).exists() : undefined;
    if (!record?.length) return undefined;
    return model === 'ir.actions.actions' && record.text('type') !== model
      ? this.target(record.text('type'), id)
      : record;
  }

  /** An id as this module's files write it. */
  shorten(xmlid: string): string {
    const [module, name] = splitExternalId(xmlid);
    if (module !== this.module) this.needs.add(module);
    return module === this.module && !name.includes('.') ? name : xmlid;
  }

  /** How the files refer to a record, if they can. */
  nameOf(record: Recordset): string | undefined {
    const xmlid =
      this.items.get(keyOf(record))?.xmlid ?? (this.#demo.has(keyOf(record)) ? undefined : lastingId(record));
    return xmlid ? this.shorten(xmlid) : automaticName(record);
  }
}
