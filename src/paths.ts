import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const runsFromSource: boolean = import.meta.url.endsWith('.ts');

/** The folder that holds `package.json`, whether this code runs from `src/` or from `dist/src/`. */
export const packageRoot: string = fileURLToPath(new URL(runsFromSource ? '..' : '../..', import.meta.url));

/** Where the code of the bundled modules is, in the same form (source or built) as this file. */
export const bundledCodeRoot: string = fileURLToPath(new URL('../modules', import.meta.url));
export const codeExtension: string = runsFromSource ? '.ts' : '.js';

/** Where `check` and `test` keep what makes their next run faster. */
export function cacheFolder(): string {
  return process.env.INLAY_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'inlay');
}
