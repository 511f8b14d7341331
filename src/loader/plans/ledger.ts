import { hash } from 'node:crypto';
import { readShipments, type ShippedRecord, writeShipment } from '../../db/shipments.js';
import type { Environment } from '../../orm/environment.js';
import type { Field } from '../../orm/fields/field.js';
import { readCell } from '../../orm/read.js';
import type { Recordset } from '../../orm/recordset.js';
import { str, type Values } from '../../orm/values.js';
import type { Change, FieldChange } from './plan.js';

/** One value of a record: as `write` would take it back, and in a form that is equal for equal values. */
interface Snapshot {
  value: unknown;
  digest: string;
  text: string;
}

/** Reading any other field could run a script whose inputs are still to be loaded. */
function isTracked(field: Field | undefined): field is Field {
  return Boolean(field && (field.store || field.spec.inherited || !(field.spec.manual || field.spec.related)));
}

function snapshot(record: Recordset, field: Field): Snapshot {
  const { env } = record;
  const cell = readCell(env, field, record.id);
  if (cell instanceof Uint8Array)
    return { value: undefined, digest: hash('sha1', cell), text: `a file of ${cell.length} bytes` };
  const ids = field.many ? ((cell ?? []) as number[]) : undefined;
  const names = field.relational && !field.comodel.settings.manual && !field.spec.manual;
  const text = cell === null ? '' : names ? field.toDisplay(cell, env) : str(field.toRead(cell, env));
  // Lines that a file replaces each time get new ids, so they count as the same if there are as many.
  const identity = field.spec.relationField ? ids?.length : (ids?.toSorted() ?? cell ?? field.zero);
  const value = field.spec.relationField ? undefined : ids ? [[6, 0, ids]] : (cell ?? false);
  return { value, digest: hash('sha1', JSON.stringify(identity), 'base64url').slice(0, 12), text };
}

/** A record as a plan names it. It reads nothing that a script computes. */
export function labelOf(record: Recordset): string {
  const { model } = record;
  if (model.name === 'ir.model') return `model ${record.text('model')}`;
  if (model.name === 'ir.model.fields') return `field ${record.text('model')}.${record.text('name')}`;
  const name =
    model.nameField?.store && !model.nameField.relational && !model.nameField.computed
      ? record.text(model.nameField.name)
      : '';
  return `${model.description.toLowerCase()}${name ? ` "${name.slice(0, 60)}"` : ''}`;
}

const keyOf = (model: string, id: number): string => `${model} ${id}`;

/** Follows what one version of a module writes, beside what its earlier versions wrote. */
export class Ledger {
  readonly changes: Change[] = [];
  /** Whether the files that are loading now are demo data. */
  demo = false;
  readonly #env: Environment;
  readonly #module: string;
  readonly #shipped: Map<string, ShippedRecord>;
  /** For each record that this version names, the fields that it writes, and what they held before. */
  readonly #named = new Map<
    string,
    { record: Recordset; xmlid: string; demo: boolean; before?: Map<Field, Snapshot>; fields: Set<Field> }
  >();

  constructor(env: Environment, module: string) {
    this.#env = env.withContext({ active_test: false });
    this.#module = module;
    this.#shipped = new Map(
      readShipments(env.transaction.database, module).map((one) => [keyOf(one.model, one.id), one]),
    );
  }

  /** To be called before an existing record is written, or after a new one is made. */
  note(given: Recordset, xmlid: string | undefined, values: Values, isNew: boolean): void {
    const record = given.withEnv(this.#env);
    if (!xmlid) {
      if (isNew)
        this.changes.push({ action: 'add', model: record.model.name, label: `${labelOf(record)}, which has no id` });
      return;
    }
    const key = keyOf(record.model.name, record.id);
    const entry = this.#named.get(key) ?? {
      record,
      xmlid,
      demo: this.demo,
      before: isNew ? undefined : new Map(),
      fields: new Set(),
    };
    this.#named.set(key, entry);
    for (const [name, value] of Object.entries(values)) {
      const field = record.model.fields.get(name);
      if (value === undefined || !isTracked(field) || entry.fields.has(field)) continue;
      entry.fields.add(field);
      entry.before?.set(field, snapshot(record, field));
    }
  }

  skip(record: Recordset, xmlid: string): void {
    if (this.#named.has(keyOf(record.model.name, record.id))) return;
    this.note(record, xmlid, {}, false);
    this.changes.push({ action: 'skip', model: record.model.name, xmlid, label: labelOf(record) });
  }

  /** What earlier versions shipped, and this one does not name. Demo data counts only if it was loaded again. */
  leftOut(withDemo: boolean): ShippedRecord[] {
    const left = [...this.#shipped].filter(([key, one]) => !this.#named.has(key) && (withDemo || !one.demo));
    return left
      .map(([, one]) => one)
      .filter(({ model, id }) => this.#env.has(model) && this.#env.model(model).browse(id).exists().length);
  }

  /** What a record held before the module wrote the fields that this version does not write. */
  originals({ model, id, fields }: ShippedRecord): Values {
    const written = [...(this.#named.get(keyOf(model, id))?.fields ?? [])].map((field) => field.name);
    const earlier = Object.entries(fields).filter(
      ([name, { original }]) => original !== undefined && !written.includes(name),
    );
    return Object.fromEntries(earlier.map(([name, { original }]) => [name, original])) as Values;
  }

  get shipped(): ShippedRecord[] {
    return [...this.#shipped.values()];
  }

  /** Lists what has changed, and saves what was shipped. */
  close(): void {
    for (const [key, { record, xmlid, demo, before, fields }] of this.#named) {
      if (!fields.size && before) continue;
      if (!record.env.has(record.model.name) || !record.exists().length) continue;
      const known = this.#shipped.get(key);
      const shipment: ShippedRecord = {
        model: record.model.name,
        id: record.id,
        xmlid,
        demo,
        fields: { ...known?.fields },
      };
      const changed = [...fields].flatMap((field) => this.#compare(record, field, before?.get(field), shipment));
      if (!before || changed.length) {
        this.changes.push({
          action: before ? 'change' : 'add',
          model: shipment.model,
          xmlid,
          label: labelOf(record),
          fields: changed,
        });
      }
      const same =
        known?.xmlid === xmlid &&
        known.demo === demo &&
        JSON.stringify(known.fields) === JSON.stringify(shipment.fields);
      if (!same) writeShipment(record.env.transaction.database, this.#module, shipment);
    }
  }

  #compare(record: Recordset, noted: Field, before: Snapshot | undefined, shipment: ShippedRecord): FieldChange[] {
    const field = record.model.fields.get(noted.name);
    if (!field) return [];
    const [after, known] = [snapshot(record, field), shipment.fields[field.name]];
    shipment.fields[field.name] = { digest: after.digest, original: known ? known.original : before?.value };
    if (!before || before.digest === after.digest) return [];
    return [
      {
        name: field.name,
        before: before.text,
        after: after.text,
        edited: Boolean(known && known.digest !== before.digest),
      },
    ];
  }
}
