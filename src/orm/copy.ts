import { copyTranslations } from '../db/record-notes.js';
import { mayUseField } from './access/model-checks.js';
import { readCell } from './read.js';
import type { Recordset } from './recordset.js';
import type { Values } from './values.js';

export function copyValues(record: Recordset, overrides: Values): Values {
  const { env, model } = record;
  const links = [...model.delegates.values()];
  const values: Values = {};
  for (const field of model.fields.values()) {
    const { name, spec } = field;
    const delegated = spec.inherited && overrides[spec.related?.split('.')[0] ?? ''];
    if (!field.copied || name in overrides || links.includes(name) || delegated || !mayUseField(env, field)) continue;
    if (spec.relationField && field.store) {
      const lines = record.related(name);
      const ordered = lines.browse(lines.ids.toSorted((first, second) => first - second));
      values[name] = ordered.map((line) => [0, 0, line.model.operations.copyValues(line, {})]);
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
  const twins = english.create(english.map((record) => model.operations.copyValues(record, overrides)));
  for (const field of model.rowFields) {
    if (!field.spec.translate || !field.copied || field.name in overrides) continue;
    const key = { model: model.name, field: field.name };
    for (const [index, id] of records.ids.entries())
      copyTranslations(env.transaction.database, key, id, twins.at(index).id);
  }
  return twins.withEnv(env);
}
