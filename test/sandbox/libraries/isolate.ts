import { buildSync } from 'esbuild';
import ivm from 'isolated-vm';
import type { Compilation } from '../../../sandbox/program.js';
import type { Outcome } from './guest.js';

const [bundle] = buildSync({
  entryPoints: ['test/sandbox/libraries/guest.ts'],
  bundle: true,
  write: false,
  banner: { js: '"use strict";' },
}).outputFiles;

/** One context for all runs, as in a worker. */
export const context = new ivm.Isolate({ memoryLimit: 256 }).createContextSync();
context.evalSync(bundle?.text ?? '');

export function run(compilation: Compilation, wanted?: string, timeout = 60_000): Outcome {
  if (!compilation.ok) throw new Error(JSON.stringify(compilation.problems));
  const call = `run('${compilation.language}', ${compilation.code}, ${JSON.stringify(wanted)})`;
  return context.evalSync(call, { copy: true, timeout });
}
