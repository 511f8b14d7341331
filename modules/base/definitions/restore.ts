import { type Environment, UserError } from 'inlay';
import { specOf } from './field-spec.js';
import { definitionOf } from './model.js';

/** Puts the custom models and fields into a new registry. */
export function restore(env: Environment): void {
  const { registry } = env;
  const manual = [['state', '=', 'manual']];
  const definitions = env.model('ir.model').search(manual, { order: 'id' }).map(definitionOf);
  const records = env.model('ir.model.fields').search(manual, { order: 'id' });
  records.related('groups');
  // All is read before anything changes, as a custom field on these very models would change their cached rows.
  const specs = records.map((record) => [record.text('model'), record.text('name'), specOf(record)] as const);
  for (const definition of definitions) registry.putManualModel(definition);
  for (const [model, name, spec] of specs) {
    if (!env.has(model))
      throw new UserError(
        `No code defines ${model} any more, but it has the custom field ${name}. Put the model back, and delete that field first.`,
      );
    registry.putManualField(registry.model(model), name, spec);
  }
  env.transaction.cache.clear();
}
