// An upload, from its zip to installed modules.
import { releases } from '../db/schema.js';
import type { Environment } from '../orm/environment.js';
import { AccessError, LimitError, suggestion } from '../orm/errors.js';
import type { Report } from './diagnostics.js';
import { readArchive } from './files/archive.js';
import { packModule } from './files/folder.js';
import { readManifest } from './files/manifest.js';
import { BUILT_IN, type ModuleSource } from './modules/catalog.js';
import { catalogOf, type InstallOptions, installTrusted, loadModule } from './modules/install.js';
import { installedModules } from './modules/module-records.js';

export interface Upload extends InstallOptions {
  zip: Buffer;
  /** The zip's file name, which names a module whose manifest is at its root. */
  name: string;
}

export interface DeployedModule {
  name: string;
  version: string;
  action: 'installed' | 'updated';
}

function refuse(
  report: Report,
  { name, manifestPath, manifest }: ModuleSource,
  text: string,
  code: string,
  message: string,
  hint?: string,
): void {
  report.error({ code, path: `${name}/${manifestPath}`, line: manifest.lineOf(text), message, hint });
}

function readSources(env: Environment, upload: Upload, report: Report): ModuleSource[] {
  const { unpackedMb, uploadEntries } = env.transaction.settings;
  const modules = readArchive(
    upload.zip,
    upload.name,
    { unpackedBytes: unpackedMb * 2 ** 20, entries: uploadEntries },
    report,
  );
  const sources = modules.flatMap((files) => {
    const manifest = readManifest(files, report, { trusted: false });
    return manifest ? [{ ...files, manifest, trusted: false }] : [];
  });
  for (const source of sources) {
    const { name, manifestPath, manifest } = source;
    if (catalogOf(env).has(name) || BUILT_IN.has(name)) {
      refuse(
        report,
        source,
        'name',
        'module-name',
        `${name} is the name of a module on the server.`,
        "Rename the module's folder.",
      );
    }
    if (manifest.installable) continue;
    const finding = { code: 'not-installable', path: `${name}/${manifestPath}`, line: manifest.lineOf('installable') };
    report[sources.length > 1 ? 'warn' : 'error']({
      ...finding,
      message: 'The manifest says that the module is not installable.',
    });
  }
  return sources.filter((source) => source.manifest.installable);
}

/** Each module after those of the upload that it depends on. Dependencies that nothing satisfies are reported. */
function inOrder(sources: ModuleSource[], available: string[], report: Report): ModuleSource[] {
  const ordered = new Set<ModuleSource>();
  const visit = (source: ModuleSource, path: ModuleSource[]): void => {
    for (const name of ordered.has(source) ? [] : source.manifest.depends) {
      const dependency = sources.find((other) => other.name === name);
      if (dependency && [...path, source].includes(dependency)) {
        refuse(report, source, name, 'dependency-cycle', `${source.name} and ${name} depend on each other.`);
      } else if (dependency) visit(dependency, [...path, source]);
      else if (!available.includes(name)) {
        const hint = suggestion(name, available) ?? 'Deploy that module first, or put it in the same zip.';
        refuse(
          report,
          source,
          name,
          'dependency-missing',
          `It depends on ${name}, which this server does not have.`,
          hint,
        );
      }
    }
    ordered.add(source);
  };
  for (const source of sources) visit(source, []);
  return [...ordered];
}

function keepRelease(env: Environment, source: ModuleSource, upload: Upload): void {
  const { database, now } = env.transaction;
  const release = {
    module: source.name,
    version: source.manifest.version,
    login: env.user.text('login'),
    uploadedAt: now,
  };
  database.drizzle
    .insert(releases)
    .values({ ...release, withDemo: Boolean(upload.demo), archive: packModule(source) })
    .run();
}

function apply(env: Environment, upload: Upload, report: Report): DeployedModule[] {
  const catalog = catalogOf(env);
  const installed = installedModules(env.sudo()).map((module) => module.text('name'));
  const sources = readSources(env, upload, report);
  if (report.failed && !sources.length) return [];
  const faults = report.diagnostics.length;
  const ordered = inOrder(sources, [...installed, ...catalog.names], report);
  if (report.diagnostics.length > faults || report.diagnostics.some(({ code }) => code === 'module-name')) return [];
  const needed = ordered.flatMap((source) => source.manifest.depends).filter((name) => catalog.has(name));
  const bundled =
    report.failed && needed.some((name) => !installed.includes(name)) ? undefined : installTrusted(env, needed, report);
  const deployed = (bundled ?? []).map(
    (name): DeployedModule => ({ name, version: catalog.source(name).manifest.version, action: 'installed' }),
  );
  for (const source of bundled ? ordered : []) {
    loadModule(env, source, report, upload);
    if (report.failed) break;
    keepRelease(env, source, upload);
    deployed.push({
      name: source.name,
      version: source.manifest.version,
      action: installed.includes(source.name) ? 'updated' : 'installed',
    });
  }
  return deployed;
}

/** Installs or updates the modules of a zip. If the report has failed afterwards, the caller must roll back. */
export function deploy(env: Environment, upload: Upload, report: Report): DeployedModule[] {
  if (!env.isSystem) throw new AccessError('Only members of the Settings group may upload modules.');
  try {
    return apply(env, upload, report);
  } catch (error) {
    if (error instanceof LimitError && report.failed) return [];
    throw error;
  }
}
