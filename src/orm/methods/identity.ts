// Where records come from: their external ids, and who made them.
import type { MethodBody } from '../definitions.js';
import { externalIdsOf } from '../external-ids.js';
import type { Recordset } from '../recordset.js';
import type { Values } from '../values.js';

/** Every external id of each record, oldest first. */
function entriesOf({ env, model, ids }: Recordset): Map<number, Values[]> {
  const entries = new Map<number, Values[]>(ids.map((id) => [id, []]));
  const domain = [
    ['model', '=', model.name],
    ['res_id', 'in', ids],
  ];
  for (const row of env.sudo().model('ir.model.data').search(domain, { order: 'id' })) {
    entries.get(row.number('res_id'))?.push({ xmlid: row.text('complete_name'), noupdate: row.flag('noupdate') });
  }
  return entries;
}

export const identityMethods: Record<string, MethodBody> = {
  get_external_id: (self) => {
    const known = externalIdsOf(self);
    return new Map(self.ids.map((id) => [id, known.get(id) ?? '']));
  },
  _get_external_ids: (self) =>
    new Map([...entriesOf(self)].map(([id, entries]) => [id, entries.map(({ xmlid }) => xmlid ?? '')])),
  get_metadata: (self) => {
    const entries = entriesOf(self);
    return self.read(['create_uid', 'create_date', 'write_uid', 'write_date']).map((row) => {
      const xmlids = entries.get(row.id as number) ?? [];
      return { ...row, xmlid: false, noupdate: false, ...xmlids[0], xmlids };
    });
  },
};
