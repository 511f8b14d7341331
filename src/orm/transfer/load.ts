// The `load` method: imports rows, all or none.
import type { Environment } from '../environment.js';
import { InlayError, LimitError, UserError, ValueError } from '../errors.js';
import { setExternalId } from '../external-ids.js';
import type { Model } from '../model.js';
import type { Recordset } from '../recordset.js';
import { savepoint } from '../savepoint.js';
import type { Values } from '../values.js';
import { columnField, splitHeading } from './columns.js';
import {
  type Column,
  groupRows,
  type ImportContext,
  type ImportedRecord,
  type Row,
  readRecord,
} from './import-rows.js';

const LISTED_FAULTS = 100;

function qualified(xmlid: string): string {
  return xmlid.includes('.') ? xmlid : `__import__.${xmlid}`;
}

function findTyped(env: Environment, xmlid: string, model: Model): Recordset | undefined {
  const record = env.find(qualified(xmlid));
  if (record && record.model !== model)
    throw new ValueError(`${xmlid} is a record of ${record.model}, not of ${model}.`);
  return record;
}

/** A module's uninstall would take along records that were imported under its name. */
function checkPrefix(env: Environment, xmlid: string): void {
  const [prefix] = xmlid.split('.');
  if (
    !env
      .sudo()
      .model('ir.module.module')
      .count([['name', '=', prefix ?? '']])
  )
    return;
  throw new UserError(`The new external id ${xmlid} starts with the name of a module.`, {
    hint: 'Choose another prefix, or none.',
  });
}

function save(env: Environment, imported: ImportedRecord, owner: Values = {}): number {
  const { model, xmlid, id } = imported;
  const values = { ...imported.values, ...owner };
  const known = id ? env.records(model, [id]) : xmlid ? findTyped(env, xmlid, model) : undefined;
  known?.write(values);
  const record = known ?? env.records(model, []).create(values);
  if (xmlid && !known) {
    checkPrefix(env, qualified(xmlid));
    setExternalId(qualified(xmlid), record);
  }
  for (const [field, line] of imported.lines) save(env, line, field.belonging(record.id));
  return record.id;
}

/** Imports one record, and gives its id or what is wrong with it. */
function loadRecord(records: Recordset, columns: readonly Column[], rows: readonly Row[]): number | Values[] {
  const { env, model } = records;
  const faults: Values[] = [];
  const report = (row: number, error: InlayError, field: string | undefined): void => {
    faults.push({ type: 'error', message: error.fullMessage, field, rows: { from: row, to: row } });
  };
  const context: ImportContext = {
    env,
    zone: env.timeZone,
    resolve: (xmlid, target) => (findTyped(env, xmlid, target) ?? env.ref(qualified(xmlid))).id,
    fault: (row, column, error) => report(row, error, columns[column]?.path[0]),
  };
  const imported = readRecord(context, model, columns, rows);
  try {
    if (!faults.length) return savepoint(env, () => save(env, imported));
  } catch (error) {
    if (!(error instanceof InlayError) || error instanceof LimitError) throw error;
    report(imported.row, error, error.details.field);
  }
  return faults;
}

export function loadTable(
  records: Recordset,
  headings: readonly string[],
  table: readonly (readonly string[])[],
): Values {
  const columns = headings.map((heading, index) => ({ index, path: splitHeading(heading) }));
  for (const { path } of columns) columnField(records.model, path);
  const rows = table.map((cells, index) => ({ index, cells }));
  const messages: Values[] = [];
  const ids: number[] = [];
  const refusal = new UserError('Some rows cannot be imported.');
  try {
    savepoint(records.env, () => {
      for (const [record, group] of groupRows(records.model, columns, rows).entries()) {
        const result = loadRecord(records, columns, group);
        if (typeof result === 'number') ids.push(result);
        else if (messages.push(...result.map((fault) => ({ ...fault, record }))) >= LISTED_FAULTS) break;
      }
      if (messages.length) throw refusal;
    });
  } catch (error) {
    if (error !== refusal) throw error;
  }
  return { ids: messages.length ? false : ids, messages, nextrow: 0 };
}
