// The external ids that models, fields and options get on their own: `model_…`, `field_…__…` and `selection__…`.
import type { Environment, Recordset } from 'inlay';
import { automaticName, findExternalId, setExternalId } from '#internal';

export function findAutomatic(env: Environment, name: string): Recordset | undefined {
  const [, kind, rest = ''] = /^(model_|field_|selection__)(.+)/.exec(name) ?? [];
  const models = [...env.registry.models.keys()].filter((model) =>
    `${rest}__`.startsWith(`${model.replaceAll('.', '_')}__`),
  );
  const [holder, path] =
    kind === 'model_'
      ? ['ir.model', 'model']
      : kind === 'field_'
        ? ['ir.model.fields', 'model']
        : ['ir.model.fields.selection', 'field_id.model'];
  const found = env
    .sudo()
    .model(holder)
    .search([[path, 'in', models]])
    .filter((record) => automaticName(record) === name);
  return found.length ? found.at(0) : undefined;
}

/** Names the definitions that a module owns, and those that came with them. */
export function nameDefinitions(env: Environment, module: string): void {
  const owned = (model: string): Recordset => {
    const rows = env.model('ir.model.data').search([
      ['module', '=', module],
      ['model', '=', model],
    ]);
    return env
      .model(model)
      .browse(rows.map((row) => row.number('res_id')))
      .exists()
      .union();
  };
  // What code defines was named when it was reflected. Naming it again would claim the additions of other modules.
  const custom = (records: Recordset): Recordset => records.filter((record) => record.text('state') === 'manual');
  const models = custom(owned('ir.model'));
  const fields = custom(owned('ir.model.fields')).union(
    models.related('field_id').filter((field) => field.text('state') === 'base'),
  );
  for (const records of [models, fields, fields.related('selection_ids').union(owned('ir.model.fields.selection'))]) {
    for (const record of records) {
      const xmlid = `${module}.${automaticName(record)}`;
      if (!findExternalId(env, xmlid)) setExternalId(xmlid, record);
    }
  }
}
