#!/usr/bin/env node
// The `inlay` command. It must run on Node 20, so it imports nothing of ours until it is on the Node that Inlay needs.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import modules, { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MAJOR = '24';
const FLAGS = ['--no-node-snapshot', '--disable-warning=ExperimentalWarning'];

function suitableNode(): string | undefined {
  if (process.versions.node.split('.')[0] === MAJOR) return process.execPath;
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  return ['node', 'node.exe'].map((name) => join(folder, 'bin', name)).find(existsSync);
}

function handOver(node: string): void {
  const main = fileURLToPath(new URL('./main.js', import.meta.url));
  // The pipe closes when this process dies, however it dies, and the child then stops too.
  const child = spawn(node, [...FLAGS, main, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'pipe'],
    env: { ...process.env, INLAY_LAUNCHER_PIPE: '3' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + (signal ? constants.signals[signal] : 0)));
}

// Node keeps compiled code here for later starts, if it may write there.
process.env.NODE_COMPILE_CACHE ??= fileURLToPath(new URL('../../compile-cache', import.meta.url));

const node = suitableNode();
const needsIsolate = ['check', 'test', 'passwd'].includes(process.argv[2] ?? '');
if (node === process.execPath && (!needsIsolate || process.execArgv.includes('--no-node-snapshot'))) {
  modules.enableCompileCache(process.env.NODE_COMPILE_CACHE);
  await import('./main.js');
} else if (node) handOver(node);
else {
  console.error(
    `Inlay needs Node ${MAJOR}. It comes with the package "node", whose install script has not run: try "npm rebuild node".`,
  );
  process.exit(1);
}
