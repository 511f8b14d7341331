import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freshDatabase } from '../support/postgres.js';
import { Client } from './lib/client.mjs';
import { startServer } from './lib/server.mjs';
import { loadSuite, runSuite } from './lib/suite.mjs';

const project = join(import.meta.dirname, '../..');
const suites = join(import.meta.dirname, 'suites');

test.each(readdirSync(suites))('a fresh server passes the %s suite', { timeout: 300_000 }, async (name) => {
  const folder = join(suites, name);
  const server = await startServer({
    project,
    env: { ...(await loadSuite(folder)).env, INLAY_DATABASE: freshDatabase() },
  });
  try {
    const { passed, failures } = await runSuite(folder, await Client.connect(server), { project });
    expect(failures).toEqual([]);
    expect(passed).toBeGreaterThan(0);
  } finally {
    await server.stop();
  }
});
