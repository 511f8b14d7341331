// What each imported module has written to each record.
import type { Database } from './database.js';

export interface Shipment {
  xmlid: string;
  demo: boolean;
  /** For each field, a digest of what the module last wrote, and what the field held before the module first did. */
  fields: Record<string, { digest: string; original?: unknown }>;
}

export interface ShippedRecord extends Shipment {
  model: string;
  id: number;
}

export function readShipments(database: Database, module: string): ShippedRecord[] {
  const rows = database.rows(
    'SELECT model, record_id, content FROM inlay_shipment WHERE module = ? ORDER BY model, record_id',
    [module],
  );
  return rows.map(([model, id, content]) => ({ ...JSON.parse(String(content)), model, id }));
}

export function writeShipment(database: Database, module: string, { model, id, ...shipment }: ShippedRecord): void {
  const sql =
    'INSERT INTO inlay_shipment VALUES (?, ?, ?, ?) ON CONFLICT (model, record_id, module) DO UPDATE SET content = excluded.content';
  database.run(sql, [model, id, module, JSON.stringify(shipment)]);
}

export function forgetShipments(database: Database, module: string): void {
  database.run('DELETE FROM inlay_shipment WHERE module = ?', [module]);
}
