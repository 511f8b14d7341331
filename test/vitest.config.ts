import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));

export default defineConfig({
  root,
  resolve: { alias: { inlay: `${root}src/index.ts` } },
  test: {
    include: ['test/**/*.test.ts'],
    // isolated-vm needs real processes, started without Node's snapshot.
    pool: 'forks',
    execArgv: ['--no-node-snapshot'],
    globalSetup: ['test/support/postgres.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
