import { copyTranslations } from '../db/record-notes.js';
import { mayUseField } from './access/model-checks.js';
import { readCell } from './read.js';
import type { Recordset } from './recordset.js';
import type { Values } from './values.js';

function oldestFirst(lines: Recordset): Recordset {
  return lines.browse(lines.ids.toSorted((first, second) => first - second));
}

/** Gives a twin, and the twins of its lines, the translations of the originals. */
function translateTwin(original: Recordset, twin: Recordset, overrides: Values): void {
  const { env, model } = original;
  for (const field of model.fields.values()) {
    const { name, spec } = field;
    if (!field.copied || !field.store || name in overrides || !mayUseField(env, field)) continue;
    if (spec.translate)
      copyTranslations(env.transaction.database, { model: model.name, field: name }, original.id, twin.id);
    if (!spec.relationField) continue;
    const [lines, twins] = [oldestFirst(original.related(name)), oldestFirst(twin.related(name))];
    if (lines.length !== twins.length) continue;
    for (const index of lines.ids.keys()) translateTwin(lines.at(index), twins.at(index), {});
  }
}

export function copyValues(record: Recordset, overrides: Values): Values {
  const { env, model } = record;
  const links = [...model.delegates.values()];
  const values: Values = {};
  for (const field of model.fields.values()) {
    const { name, spec } = field;
    const delegated = spec.inherited && overrides[spec.related?.split('.')[0] ?? ''];
    if (!field.copied || name in overrides || links.includes(name) || delegated || !mayUseField(env, field)) continue;
    if (spec.relationField && field.store) {
      values[name] = oldestFirst(record.related(name)).map((line) => [
        0,
        0,
        line.model.operations.copyValues(line, {}),
      ]);
    } else {
      const cell = readCell(env, field, record.id);
      // An empty list that is left out would be computed afresh.
      if (cell !== null || !field.many || field.computed)
        values[name] = field.relational ? field.toRead(cell, env) : field.toValue(cell, env);
    }
  }
  return { ...values, ...overrides };
}

export function copyRecords(records: Recordset, overrides: Values): Recordset {
  const { env, model } = records;
  // The twin is made in English, and then gets the translations of its original.
  const english = records.withContext({ lang: 'en_US' });
  const originals = english.withContext({ active_test: false });
  const twins = english.create(originals.map((record) => model.operations.copyValues(record, overrides)));
  for (const [index, id] of records.ids.entries())
    translateTwin(originals.browse(id), twins.at(index).withEnv(originals.env), overrides);
  return twins.withEnv(env);
}
