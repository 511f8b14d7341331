import { type Environment, each, type FieldOptions, type Recordset, type Value } from 'inlay';

/** For the module's own records: with all rights, and without the defaults that were meant for another model. */
export function bookkeeping(env: Environment): Environment {
  const kept = Object.entries(env.context).filter(([key]) => !key.startsWith('default_') && key !== 'active_test');
  return env.sudo().replaceContext(Object.fromEntries(kept));
}

/** The ids that a value for a many2many of messages lists. Commands that would change other records are refused. */
export function listedIds(
  env: Environment,
  field: 'partner_ids' | 'attachment_ids',
  value: Value | undefined,
): number[] {
  const given = typeof value === 'number' ? [value] : (value ?? false);
  return env.registry.model('mail.message').field(field).toCell(given, env) as number[];
}

/** The record that a model's name and an id stand for, if it exists. */
export function recordAt(env: Environment, model: string, id: number): Recordset | undefined {
  const record = env.registry.models.get(model)?.hasTable ? env.model(model).browse(id).exists() : undefined;
  return record?.length ? record : undefined;
}

/** The records of `holder` that are about these, archived ones too. `modelField` is where they name the model. */
export function recordsAbout(records: Recordset, holder: string, modelField: string): Recordset {
  const domain = [
    ['res_id', 'in', records.ids],
    [modelField, '=', records.model.name],
  ];
  return bookkeeping(records.env).withContext({ active_test: false }).model(holder).search(domain);
}

/** The options of a field that is computed from one record at a time, with all rights. */
export function derived(name: string, depends: readonly string[], value: (record: Recordset) => Value): FieldOptions {
  return { ...each(name, depends, value), computeSudo: true };
}
