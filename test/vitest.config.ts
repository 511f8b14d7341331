import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));

export default defineConfig({
  root,
  resolve: { alias: { inlay: `${root}src/index.ts`, '#internal': `${root}src/internal.ts` } },
  test: {
    include: ['test/**/*.test.ts'],
    // isolated-vm needs real processes, started without Node's snapshot.
    pool: 'forks',
    execArgv: ['--no-node-snapshot'],
    // The default leaves a core idle, and many tests wait for a server or a browser.
    maxWorkers: availableParallelism() + 1,
    // Loading the kernel again for every file would take longer than most files' tests.
    isolate: false,
    setupFiles: ['test/support/between-files.ts'],
    globalSetup: ['test/support/postgres.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
