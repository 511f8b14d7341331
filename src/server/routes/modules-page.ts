// What the console needs to know of modules, beyond the operations of upload.ts.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { lastReleaseId } from '../../db/releases.js';
import { checkMayDeploy } from '../../loader/deploy.js';
import { Report } from '../../loader/diagnostics.js';
import { exportCustomizations, exportModule } from '../../loader/export/export.js';
import { packModule, packModules, readFolder } from '../../loader/files/folder.js';
import { type Manifest, readManifest } from '../../loader/files/manifest.js';
import type { ModuleFiles } from '../../loader/files/module-files.js';
import { installedModules } from '../../loader/modules/module-records.js';
import type { Environment } from '../../orm/environment.js';
import { asText, truthy, type Values } from '../../orm/values.js';
import { packageRoot } from '../../paths.js';
import { fileResponse } from '../files.js';
import type { Route } from '../http.js';

export type Example = { name: string; title: string; summary: string; version: string };
/** `zip` is in base64. */
export type ExportedZip = { zip: string; warnings: string[] };

const EXAMPLES = join(packageRoot, 'modules/examples');

function examples(env: Environment): ModuleFiles[] {
  checkMayDeploy(env);
  const folders = readdirSync(EXAMPLES).map((name) => join(EXAMPLES, name));
  return folders.filter((folder) => existsSync(join(folder, '__manifest__.py'))).map(readFolder);
}

function manifestOf(files: ModuleFiles): Manifest | undefined {
  return readManifest(files, new Report(), { trusted: false });
}

function describe(files: ModuleFiles): Example[] {
  const manifest = manifestOf(files);
  if (!manifest) return [];
  return [{ name: files.name, title: manifest.title, summary: manifest.summary, version: manifest.version }];
}

/** An example, with the examples that it depends on and that are not installed. */
function exampleZip(env: Environment, name: string): Buffer | undefined {
  const installed = installedModules(env.sudo()).map((module) => module.text('name'));
  const all = examples(env);
  const wanted = new Set(all.filter((files) => files.name === name));
  for (const files of wanted) {
    const depends = manifestOf(files)?.depends.filter((needed) => !installed.includes(needed));
    for (const other of all) if (depends?.includes(other.name)) wanted.add(other);
  }
  return wanted.size ? packModules([...wanted]) : undefined;
}

function exportZip(env: Environment, params: Values): ExportedZip {
  checkMayDeploy(env);
  const name = asText(params.module, 'The name of the module');
  const { files, warnings } = (truthy(params.customizations) ? exportCustomizations : exportModule)(env, name);
  return { zip: packModule({ name, manifestPath: '__manifest__.py', files }).toString('base64'), warnings };
}

/** Differs after every upload, rollback, installation and uninstall. */
export function deploymentStamp(env: Environment): string {
  return `${lastReleaseId(env.transaction.database)} ${installedModules(env.sudo()).ids.toSorted().join()}`;
}

export const modulesPageRoutes: Route[] = [
  { path: '/web/modules/stamp', call: ({ env }) => deploymentStamp(env) },
  { path: '/web/modules/export', call: ({ env }, params) => exportZip(env, params) },
  { path: '/web/modules/examples', call: ({ env }) => examples(env).flatMap(describe) },
  {
    path: '/web/modules/examples/:name',
    handle: (request) => {
      const { name = '' } = request.params;
      const bytes = exampleZip(request.env, name);
      return bytes && fileResponse(request, { name: `${name}.zip`, bytes, download: true });
    },
  },
];
