import { createRequire } from 'node:module';
import type { Recordset, Values } from 'inlay';

/** Loads a data package, which only a first start needs. */
export const requireData: NodeJS.Require = createRequire(import.meta.url);

/** Creates the records that `base` has no external id for yet, by the name of that id. What users changed stays. */
export function createMissing(model: Recordset, wanted: ReadonlyMap<string, Values>): void {
  model.checkAccess('create');
  const data = model.env.sudo().model('ir.model.data');
  const known = data.search([
    ['module', '=', 'base'],
    ['name', 'in', [...wanted.keys()]],
  ]);
  const names = new Set(known.map((row) => row.text('name')));
  const missing = [...wanted].filter(([name]) => !names.has(name));
  const { ids } = model.create(missing.map(([, values]) => values));
  data.create(
    missing.map(([name], index) => ({
      module: 'base',
      name,
      model: model.model.name,
      res_id: ids[index],
      noupdate: true,
    })),
  );
}

/** The ids of all records by one of their fields. */
export function idsBy(model: Recordset, field: string): Map<string, number> {
  const records = model.withContext({ active_test: false }).search([], { order: 'id' });
  return new Map(records.map((record) => [record.text(field), record.id]));
}
