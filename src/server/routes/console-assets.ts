// The modules' scripts and style sheets, as the console loads them.
import { hash } from 'node:crypto';
import {
  assetProblem,
  CLIENT_MODULES,
  CONSOLE_BUNDLE,
  type ReadFile,
  readScript,
  scriptsFrom,
} from '../../loader/modules/asset-scripts.js';
import type { Environment } from '../../orm/environment.js';
import { bundleFiles, styleAddress } from '../../views/qweb/assets.js';
import { fileResponse } from '../files.js';
import { type HttpResponse, type Route, respond, type WebRequest } from '../http.js';
import { deploymentStamp } from './modules-page.js';
import { staticFile } from './static-files.js';

export type ConsoleAssets = {
  stamp: string;
  /** Each address changes with its content, since a page never loads a script from the same one twice. */
  scripts: { path: string; address: string }[];
  styles: string[];
  warnings: string[];
};

const SCRIPT_TYPE = 'text/javascript; charset=utf-8';

function readerOf(env: Environment): ReadFile {
  return (address) => {
    const [, module, path] = /^\/(\w+)\/static\/(.+)/.exec(address) ?? [];
    return module && path ? staticFile(env, module, path) : undefined;
  };
}

function versioned(address: string, contents: (Buffer | string)[]): string {
  const escaped = address.split('/').map(encodeURIComponent).join('/');
  return `${escaped}?v=${hash('sha1', contents.join('\0'), 'base64url').slice(0, 10)}`;
}

function scriptAddress(file: string, read: ReadFile): string {
  const sources = [...scriptsFrom(file, read).values()].map(({ source }) => source);
  return versioned(`/web/assets/js${file}`, sources);
}

function listAssets(env: Environment): ConsoleAssets {
  const read = readerOf(env);
  const assets: ConsoleAssets = { stamp: deploymentStamp(env), scripts: [], styles: [], warnings: [] };
  for (const file of bundleFiles(env, CONSOLE_BUNDLE, [])) {
    const [path, problem] = [file.replace(/^\/(?!\/)/, ''), assetProblem(file, read)];
    if (problem) assets.warnings.push(`${path} is not loaded: it ${problem.reason}.`);
    else if (file.endsWith('.js')) assets.scripts.push({ path, address: scriptAddress(file, read) });
    else assets.styles.push(versioned(styleAddress(file), [read(file) ?? '']));
  }
  return assets;
}

/** The script with an address in place of each name that it imports. Its lines stay where they are. */
function serveScript(request: WebRequest): HttpResponse | undefined {
  const [file, read] = [`/${request.params.file}`, readerOf(request.env)];
  if (!file.endsWith('.js') || !read(file)) return undefined;
  const { source, imports } = readScript(file, read);
  const linked = imports.reduceRight((text, { specifier, start, end, file: target }) => {
    const address = target ? scriptAddress(target, read) : `/web/assets/client/${specifier}`;
    return text.slice(0, start) + JSON.stringify(address) + text.slice(end);
  }, source);
  return fileResponse(request, { name: 'script.js', bytes: Buffer.from(linked), type: SCRIPT_TYPE });
}

function serveClientModule({ params }: WebRequest): HttpResponse | undefined {
  const [name, exported] = Object.entries(CLIENT_MODULES).find(([known]) => known === params.name) ?? [];
  return exported && respond(`export const { ${exported.join(', ')} } = odoo.modules['${name}'];\n`, SCRIPT_TYPE);
}

export const consoleAssetRoutes: Route[] = [
  { path: '/web/assets/console', call: ({ env }) => listAssets(env) },
  { path: '/web/assets/js/:file{.+}', handle: serveScript },
  { path: '/web/assets/client/:name{.+}', auth: 'none', handle: serveClientModule },
];
