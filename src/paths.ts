import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

const runsFromSource: boolean = import.meta.url.endsWith('.ts');

/** The folder that holds `package.json`. The build may put this code in any file, so no path starts from its own. */
export const packageRoot: string = dirname(createRequire(import.meta.url).resolve('#package'));

/** The folders of the server's code, in the same form (source or built) as this file. */
export const codeFolders: string[] = (
  runsFromSource ? ['src', 'modules'] : ['dist/chunks', 'dist/src', 'dist/modules']
).map((folder) => join(packageRoot, folder));

/** A file that the build keeps in its place, by its path with no extension, in the same form as this file. */
export function entryFile(path: string): string {
  return join(packageRoot, runsFromSource ? `${path}.ts` : `dist/${path}.js`);
}

/** Where `check` and `test` keep what makes their next run faster. */
export function cacheFolder(): string {
  return process.env.INLAY_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'inlay');
}
