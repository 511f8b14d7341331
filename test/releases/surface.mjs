// The names that programs rely on: commands, flags, routes and the exported API.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from '../conformance/lib/cli.mjs';
import { importSource } from '../support/source.mjs';

const project = join(import.meta.dirname, '../..');
const built = (path) => import(join(project, 'dist', path));

async function commands() {
  const names = [...(await runCli(project, ['--help'])).output.matchAll(/^ {2}(\w+) /gm)].map(([, name]) => name);
  const found = [];
  for (const name of names.filter((one) => one !== 'help')) {
    const { output } = await runCli(project, [name, '--help']);
    found.push(...[...output.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => `${name} ${flag}`));
  }
  return found;
}

async function routes() {
  const { kernelRoutes } = await importSource('src/server/routes/index.ts');
  const modules = await Promise.all(globSync('modules/*/index.js', { cwd: join(project, 'dist') }).map(built));
  const all = [...kernelRoutes, ...modules.flatMap((module) => module.default.routes ?? [])];
  return all.flatMap((route) => route.path).map((path) => path.replace(/:\w+/g, ':'));
}

/** Types leave no trace at run time, so the names are read from the source. */
export function exportedNames() {
  const source = readFileSync(join(project, 'src/index.ts'), 'utf8');
  const found = [...source.matchAll(/^export (?:function (\w+)|(?:type )?\{([^}]*)\})/gm)];
  return found.flatMap(([, name, list]) => name ?? list.match(/\w+(?=\s*(?:,|$))/g));
}

export async function surface() {
  const sorted = (names) => [...new Set(names)].sort();
  return {
    commands: sorted(await commands()),
    routes: sorted(await routes()),
    api: sorted([...Object.keys(await built('src/index.js')), ...exportedNames()]),
  };
}
