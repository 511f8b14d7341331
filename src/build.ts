// Builds `dist/`. Node runs this file as it is, so it imports nothing of ours.

import { execFile } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  globSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build, type OutputFile } from 'esbuild';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
/** Each names what is used of a library that comes in too many files. */
const BUNDLED = ['src/db/sqlite/drizzle.ts', 'src/cli/zod.ts'];

/** A file is replaced in one step and only if it differs, so that a running server never reads half of one. */
function write({ path, contents }: OutputFile): void {
  if (existsSync(path) && readFileSync(path).equals(contents)) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

async function buildServer(): Promise<void> {
  const exclude = ['src/console/**', 'src/build.ts', 'modules/examples/**', '**/static/**', '**/*.d.ts'];
  const entryPoints = globSync('{src,sandbox,modules}/**/*.ts', { cwd: root, exclude: [...exclude, ...BUNDLED] });
  const shared = { absWorkingDir: root, write: false, target: 'es2024' } as const;
  const forNode = { ...shared, outdir: dist, outbase: '.', format: 'esm', platform: 'node' } as const;
  const builds = await Promise.all([
    build({ ...forNode, entryPoints }),
    build({ ...forNode, entryPoints: BUNDLED, bundle: true, external: ['better-sqlite3'] }),
    build({
      ...shared,
      entryPoints: ['sandbox/runtime/main.ts'],
      outfile: join(dist, 'sandbox/isolate.js'),
      bundle: true,
      banner: { js: "'use strict';" },
      globalName: 'runtime',
    }),
  ]);
  const outputs = builds.flatMap(({ outputFiles }) => outputFiles);
  for (const output of outputs) write(output);
  const current = new Set(outputs.map((output) => output.path));
  for (const file of globSync('{src,sandbox,modules}/**/*.js', { cwd: dist }))
    if (!current.has(join(dist, file))) rmSync(join(dist, file));
  chmodSync(join(dist, 'src/cli/launcher.js'), 0o755);
}

function isCurrent(output: string, patterns: string[]): boolean {
  const changed = Math.max(...globSync(patterns, { cwd: root }).map((file) => statSync(join(root, file)).mtimeMs));
  return existsSync(join(dist, output)) && statSync(join(dist, output)).mtimeMs > changed;
}

async function buildConsole(): Promise<void> {
  if (isCurrent('console/index.html', ['src/console/**/*.*', 'sandbox/**/*.ts', 'package{,-lock}.json'])) return;
  const vite = await import('vite');
  await vite.build({ configFile: join(root, 'src/console/vite.config.ts'), logLevel: 'warn' });
}

/** The declarations of the public API, for the authors of trusted modules. */
async function buildTypes(): Promise<void> {
  if (isCurrent('types/src/index.d.ts', ['{src,sandbox}/**/*.ts'])) return;
  const compiler = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const flags = [
    '--ignoreConfig --declaration --emitDeclarationOnly --stripInternal --noCheck',
    '--module nodenext --target esnext --types node --rootDir . --outDir dist/types',
  ].flatMap((line) => line.split(' '));
  rmSync(join(dist, 'types'), { recursive: true, force: true });
  await promisify(execFile)(process.execPath, [compiler, 'src/index.ts', ...flags], { cwd: root });
}

await Promise.all([buildServer(), ...(process.argv.includes('--server') ? [] : [buildConsole(), buildTypes()])]);
