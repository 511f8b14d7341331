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
import { dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'rolldown';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
/** The files that are started or loaded by their path. All other code is in `dist/chunks`, or in one of these. */
const ENTRIES = [
  'src/{index,internal}.ts',
  'src/cli/{launcher,main}.ts',
  'src/server/workers/{main,watchdog}.ts',
  'src/db/postgres/{driver,thread}.ts',
  'modules/*/{index,*-thread,*-process}.ts',
];
/** Node takes half a second to import the hundreds of files of these libraries, of which little is used. */
const BUNDLED_LIBRARIES = /^(drizzle-orm|zod|diff)\b/;

/** A file is replaced in one step and only if it differs, so that a running server never reads half of one. */
function write(name: string, contents: string): void {
  const path = join(dist, name);
  if (existsSync(path) && readFileSync(path, 'utf8') === contents) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

/** Node loads a few large files several times faster than six hundred small ones. */
async function buildServer(): Promise<void> {
  const { output } = await build({
    cwd: root,
    input: Object.fromEntries(globSync(ENTRIES, { cwd: root }).map((file) => [file.replace(/\.ts$/, ''), file])),
    platform: 'node',
    external: (id) => /^[\w@]/.test(id) && !isAbsolute(id) && id !== 'inlay' && !BUNDLED_LIBRARIES.test(id),
    resolve: { conditionNames: ['inlay-source', 'node', 'import'] },
    write: false,
    // An error's name is that of its class.
    output: { chunkFileNames: 'chunks/[name]-[hash].js', keepNames: true, minifyInternalExports: false },
  });
  const chunks = output.filter((file) => file.type === 'chunk');
  for (const { fileName, code } of chunks.toSorted((one, other) => +one.isEntry - +other.isEntry))
    write(fileName, code);
  const current = new Set(chunks.map(({ fileName }) => join(fileName)));
  for (const file of globSync('{chunks,src,modules}/**/*.js', { cwd: dist }))
    if (!current.has(file)) rmSync(join(dist, file));
  chmodSync(join(dist, 'src/cli/launcher.js'), 0o755);
}

async function buildIsolate(): Promise<void> {
  const { output } = await build({
    cwd: root,
    input: 'sandbox/runtime/main.ts',
    write: false,
    output: { format: 'iife', name: 'runtime', strict: true, comments: false },
  });
  write('sandbox/isolate.js', output[0].code);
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

await Promise.all([
  buildServer(),
  buildIsolate(),
  ...(process.argv.includes('--server') ? [] : [buildConsole(), buildTypes()]),
]);
