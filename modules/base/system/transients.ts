import { type Environment, type Recordset, timestamp } from 'inlay';
import type { Job } from '#internal';

const LIFETIME_MS = 3600_000;

/** Records are left for a second hour before a clean-up starts, so that one run takes many. */
const SLACK_MS = LIFETIME_MS;

function transientModels(env: Environment): Recordset[] {
  const models = [...env.registry.models.values()].filter((model) => model.settings.transient && model.hasTable);
  return models.map((model) => env.withContext({ active_test: false }).records(model, []));
}

export const cleanTransients: Job = {
  name: 'transient records',
  next: (env) => {
    const oldest = transientModels(env).map((model) =>
      model.search([], { order: 'write_date', limit: 1 }).text('write_date'),
    );
    const [first] = oldest.filter(Boolean).sort();
    return first && timestamp(new Date(Date.parse(`${first}Z`) + LIFETIME_MS + SLACK_MS));
  },
  run: (transact) =>
    transact((env) => {
      const before = timestamp(new Date(Date.now() - LIFETIME_MS));
      for (const model of transientModels(env)) model.search([['write_date', '<', before]], { limit: 10_000 }).unlink();
    }),
};
