import { validate } from './constraints.js';
import { InlayError } from './errors.js';
import type { Field } from './fields/field.js';
import { followRelated, prefetchPath, runCompute } from './read.js';
import type { Recordset } from './recordset.js';
import { loadRows } from './rows.js';
import { storeCells, storeOutside } from './write.js';

/** The declared inputs of a compute. A path that is not whole yet, while a module loads, is left out. */
function inputPaths(field: Field): Field[][] {
  return field.dependencyPaths().flatMap((path) => {
    try {
      return [field.model.path(path)];
    } catch (error) {
      if (error instanceof InlayError) return [];
      throw error;
    }
  });
}

/** Computes and stores a field. The result must not depend on who caused it, so language and `active_test` are reset. */
export function computeStored(given: Recordset, field: Field): void {
  const { lang, active_test: activeTest, ...neutral } = given.env.context;
  const plain = !given.env.translation && activeTest === undefined;
  const records = plain ? given : given.withEnv(given.env.replaceContext({ ...neutral, lang: 'en_US' }));
  const { env, model, ids } = records;
  loadRows(env, model, ids);
  env.transaction.cache.holding(field, ids, () => {
    // Inputs that wait for their own compute get it here, rather than one script deeper.
    for (const path of inputPaths(field)) if (path.at(-1) !== field) prefetchPath(records.sudo(), path);
    if (!field.spec.related) runCompute(records, field);
    for (const id of field.spec.related ? ids : []) {
      const cell = followRelated(env.sudo(), field, id);
      if (field.inRow) storeCells(env, field, [id], cell);
      else storeOutside(records.sudo().browse(id), field, field.toValue(cell, env));
    }
  });
  validate(records, [field]);
}
