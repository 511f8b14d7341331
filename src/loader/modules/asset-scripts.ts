// A module's JavaScript for the console. It is written for Odoo's loader, and runs here as plain ES modules.
import { posix } from 'node:path';
import { type Literal, parse } from 'acorn';

export const CONSOLE_BUNDLE = 'web.assets_backend';

/** The parts of Odoo's client that the console has, with what each exports. src/console/assets/api.ts makes them. */
export const CLIENT_MODULES = {
  '@web/core/registry': ['registry'],
  '@web/core/l10n/translation': ['_t'],
  '@web/core/network/rpc': ['rpc'],
  '@web_tour/tour_service/tour_utils': ['stepUtils'],
} as const;

export type ClientModules = {
  [Name in keyof typeof CLIENT_MODULES]: Record<(typeof CLIENT_MODULES)[Name][number], unknown>;
};

export interface Import {
  specifier: string;
  /** Where its quoted text stands in the source. */
  start: number;
  end: number;
  line: number;
  /** The address of the file that it names, unless it names a part of the client. */
  file?: string;
}

export interface AssetProblem {
  /** Goes on from the name of the file: `needs @odoo/owl`. */
  reason: string;
  line?: number;
}

export interface AssetScript {
  source: string;
  imports: Import[];
  problem?: AssetProblem;
}

/** Gives the content at an address such as `/estate/static/src/a.js`. */
export type ReadFile = (address: string) => Buffer | undefined;

/** `./b` is beside the script, and `@estate/b` is in `estate/static/src`. */
function resolve(specifier: string, from: string, read: ReadFile): string | undefined {
  const stem = specifier.startsWith('.')
    ? posix.join(posix.dirname(from), specifier)
    : specifier.replace(/^@(\w+)\/(.+)/, '/$1/static/src/$2');
  return [`${stem}.js`, stem, `${stem}/index.js`].find((address) => address.endsWith('.js') && read(address));
}

function importedLiterals(source: string): Literal[] {
  const { body } = parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  return body.flatMap((node) => ('source' in node && node.source ? [node.source] : []));
}

function problemOf(source: string, imports: Import[]): AssetProblem | undefined {
  const lacking = imports.find(({ specifier, file }) => !file && !Object.hasOwn(CLIENT_MODULES, specifier));
  if (lacking) return { reason: `needs ${lacking.specifier}, which the console does not have`, line: lacking.line };
  const legacy = source.search(/^[ \t]*odoo\.define\(/m);
  if (legacy < 0) return undefined;
  return {
    reason: 'uses odoo.define, which the console does not have',
    line: source.slice(0, legacy).split('\n').length,
  };
}

export function readScript(address: string, read: ReadFile): AssetScript {
  const source = read(address)?.toString();
  if (source === undefined) return { source: '', imports: [], problem: { reason: 'does not exist' } };
  try {
    const imports = importedLiterals(source).map(({ value, start, end, loc }): Import => {
      const specifier = String(value);
      return { specifier, start, end, line: loc?.start.line ?? 1, file: resolve(specifier, address, read) };
    });
    return { source, imports, problem: problemOf(source, imports) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { loc } = error as SyntaxError & { loc?: { line: number } };
    return { source, imports: [], problem: { reason: `is not valid JavaScript: ${error.message}`, line: loc?.line } };
  }
}

/** A script and all the files that it imports, however indirectly, by address. */
export function scriptsFrom(address: string, read: ReadFile): Map<string, AssetScript> {
  const scripts = new Map([[address, readScript(address, read)]]);
  for (const { imports } of scripts.values())
    for (const { file } of imports) if (file && !scripts.has(file)) scripts.set(file, readScript(file, read));
  return scripts;
}

/** Why the console cannot load a file of its bundle. */
export function assetProblem(address: string, read: ReadFile): AssetProblem | undefined {
  if (!/^\/[^/]/.test(address)) return { reason: 'is on another host' };
  if (/\.(css|scss|less)$/.test(address)) return read(address) ? undefined : { reason: 'does not exist' };
  if (!address.endsWith('.js')) return { reason: 'is neither a script nor a style sheet' };
  for (const [file, { problem }] of scriptsFrom(address, read))
    if (problem) return file === address ? problem : { reason: `imports ${file.slice(1)}, which ${problem.reason}` };
  return undefined;
}
