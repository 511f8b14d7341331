import { encodeList, inList } from '../db/dialect.js';
import type { Environment } from './environment.js';
import { ValueError } from './errors.js';
import type { Recordset } from './recordset.js';
import { flushRows } from './rows.js';

export interface ExternalId {
  /** The id of its own `ir.model.data` record. */
  dataId: number;
  model: string;
  id: number;
  noupdate: boolean;
}

export function splitExternalId(xmlid: string): [module: string, name: string] {
  const dot = xmlid.indexOf('.');
  if (dot < 1) throw new ValueError(`${xmlid} is not a full external id, which has the form module.name.`);
  return [xmlid.slice(0, dot), xmlid.slice(dot + 1)];
}

export function unknownExternalId(xmlid: string): ValueError {
  return new ValueError(`No record has the external id ${xmlid}.`, { code: 'unknown-external-id', unknown: xmlid });
}

function prepare(env: Environment): void {
  flushRows(env.transaction, env.registry.model('ir.model.data'));
}

/** What an external id names. The record itself may be gone. */
export function findExternalId(env: Environment, xmlid: string): ExternalId | undefined {
  if (xmlid.indexOf('.') < 1) return undefined;
  prepare(env);
  const sql = 'SELECT id, model, res_id, noupdate FROM ir_model_data WHERE module = ? AND name = ?';
  const [row] = env.transaction.database.rows(sql, splitExternalId(xmlid));
  return row && { dataId: Number(row[0]), model: String(row[1]), id: Number(row[2]), noupdate: Boolean(row[3]) };
}

/** The oldest external id of each record that has one. The `||` makes the planner choose the index of `res_id`. */
export function externalIdsOf(records: Recordset): Map<number, string> {
  prepare(records.env);
  const rows = records.env.transaction.database.rows(
    `SELECT res_id, module, name FROM ir_model_data WHERE model || '' = ? AND ${inList('res_id', '?')} ORDER BY id DESC`,
    [records.model.name, encodeList(records.ids)],
  );
  return new Map(rows.map(([id, module, name]) => [Number(id), `${module}.${name}`]));
}

/** Points an external id at a record. */
export function setExternalId(xmlid: string, record: Recordset, noupdate = false): void {
  const data = record.env.replaceContext({}).sudo().model('ir.model.data');
  const known = findExternalId(record.env, xmlid);
  const target = { model: record.model.name, res_id: record.id };
  const [module, name] = splitExternalId(xmlid);
  if (known) data.browse(known.dataId).write(target);
  else data.create({ module, name, noupdate, ...target });
}
