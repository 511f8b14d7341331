// Hints for what authors write out of habit, or before they know the difference between a name and an external id.
import type { Environment } from '../../orm/environment.js';
import { externalIdsOf } from '../../orm/external-ids.js';
import { Catalog } from '../modules/catalog.js';

/** The arguments of a field in Odoo's Python. */
const FIELD_ARGUMENTS: ReadonlyMap<string, string> = new Map([
  ['comodel_name', 'Write relation.'],
  ['inverse_name', 'Write relation_field.'],
  ['default', 'A default is a record of ir.default, with a field_id and a json_value.'],
]);

export function fieldArgumentHint(model: string, name: string): string | undefined {
  return model === 'ir.model.fields' ? FIELD_ARGUMENTS.get(name) : undefined;
}

/** For a model that comes with the server and is not installed. A trusted module gives rights to each of its models. */
export function dependencyHint(env: Environment, model: string): string | undefined {
  const catalog = Catalog.of(env.transaction.settings.addons);
  const cell = `,model_${model.replaceAll('.', '_')},`;
  const owner = catalog.names.find((name) =>
    catalog.source(name).files.get('security/ir.model.access.csv')?.includes(cell),
  );
  return owner && `Add '${owner}' to "depends" in the manifest.`;
}

/** For a model's name where the external id of its `ir.model` record belongs. */
export function modelIdHint(env: Environment, name: string): string | undefined {
  if (!env.has(name)) return undefined;
  const record = env.model('ir.model').search([['model', '=', name]]);
  const xmlid = externalIdsOf(record).get(record.id) ?? `model_${name.replaceAll('.', '_')}`;
  return `${name} is the name of a model. The external id of its record is ${xmlid}.`;
}

/** For text in an element whose field takes records. */
export function relationHint(env: Environment, text: string): string {
  if (/^[[(]|\bref\(/.test(text)) return 'Python goes in an attribute: eval="…".';
  const model = modelIdHint(env, text);
  return model ? `${model} Write it in the attribute ref.` : `Write ref="${text}" to name it by its external id.`;
}
