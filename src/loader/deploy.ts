// An upload, from its zip to installed modules.
import { addRelease, listReleases, readArchiveOf } from '../db/releases.js';
import { audit } from '../orm/audit.js';
import type { Environment } from '../orm/environment.js';
import { AccessError, LimitError, suggestion } from '../orm/errors.js';
import { Report } from './diagnostics.js';
import { readArchive } from './files/archive.js';
import { packModule } from './files/folder.js';
import { readManifest } from './files/manifest.js';
import { BUILT_IN, type ModuleSource } from './modules/catalog.js';
import { catalogOf, type InstallOptions, installTrusted, loadModule } from './modules/install.js';
import { installedModules } from './modules/module-records.js';
import { isEffective, type ModulePlan, type Plan } from './plans/plan.js';
import { runTests } from './testing/run.js';

export interface Upload extends InstallOptions {
  zip: Buffer;
  /** The zip's file name, which names a module whose manifest is at its root. */
  name: string;
  /** For the history, if this is no upload of a user's. */
  note?: string;
  /** Runs the modules' own tests once they have loaded. */
  test?: boolean;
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

/** Gives whether the history got an entry. The same files with no effect get none. */
function keepRelease(env: Environment, source: ModuleSource, upload: Upload, changed: boolean): boolean {
  const { database, now } = env.transaction;
  const { name, manifest } = source;
  const archive = packModule(source);
  if (!changed && readArchiveOf(database, name, listReleases(database, name).length)?.equals(archive)) return false;
  const { note = '', demo: withDemo = false } = upload;
  addRelease(
    database,
    name,
    { version: manifest.version, login: env.user.text('login'), uploadedAt: now, note, withDemo },
    archive,
  );
  audit(env, note ? 'rollback' : 'deploy', name, [`version ${manifest.version}`, note].filter(Boolean).join(', '));
  return true;
}

function refuseLosses(env: Environment, source: ModuleSource, report: Report): void {
  for (const { subject, count } of env.transaction.stakes.filter(({ fate }) => fate === 'lost')) {
    const message = `This would destroy stored values: ${count} in ${subject}.`;
    refuse(
      report,
      source,
      'version',
      'data-loss',
      message,
      'To go ahead, add --allow-data-loss. A backup is taken first.',
    );
  }
}

function loadSource(
  env: Environment,
  source: ModuleSource,
  upload: Upload,
  isNew: boolean,
  report: Report,
): ModulePlan {
  const changes = loadModule(env, source, report, upload).ledger?.changes ?? [];
  // A first install computes its own rows, which are nobody's stored values yet.
  const { stakes } = env.transaction;
  if (isNew) stakes.splice(0, stakes.length, ...stakes.filter(({ fate }) => fate !== 'recomputed'));
  if (!upload.allowDataLoss) refuseLosses(env, source, report);
  const kept = !report.failed && keepRelease(env, source, upload, isNew || changes.some(isEffective));
  return {
    name: source.name,
    version: source.manifest.version,
    action: isNew ? 'installed' : kept ? 'updated' : 'unchanged',
    changes,
  };
}

/** The modules in the order of their loading. None, if what is wrong would make every later message wrong too. */
function loadableSources(env: Environment, upload: Upload, installed: string[], report: Report): ModuleSource[] {
  const ordered = inOrder(readSources(env, upload, report), [...installed, ...catalogOf(env).names], report);
  return report.diagnostics.some(({ code }) => /^(module-name|dependency-)/.test(code)) ? [] : ordered;
}

function apply(env: Environment, upload: Upload, report: Report): Omit<Plan, 'stakes'> {
  const catalog = catalogOf(env);
  const installed = installedModules(env.sudo()).map((module) => module.text('name'));
  const sources = loadableSources(env, upload, installed, report);
  const needed = sources.flatMap((source) => source.manifest.depends).filter((name) => catalog.has(name));
  const ofBundled = new Report();
  const modules = installTrusted(env, needed, ofBundled).map(
    (name): ModulePlan => ({ name, version: catalog.source(name).manifest.version, action: 'installed', changes: [] }),
  );
  for (const diagnostic of ofBundled.diagnostics) if (diagnostic.severity === 'error') report.error(diagnostic);
  env.transaction.stakes.length = 0;
  for (const source of ofBundled.failed ? [] : sources) {
    modules.push(loadSource(env, source, upload, !installed.includes(source.name), report));
    if (report.failed) break;
  }
  return upload.test && !report.failed ? { modules, tests: runTests(env, sources, report) } : { modules };
}

export function checkMayDeploy(env: Environment): void {
  if (!env.isSystem) throw new AccessError('Only members of the Settings group may upload and manage modules.');
}

/** Installs or updates the modules of a zip. If the report has failed afterwards, the caller must roll back. */
export function deploy(env: Environment, upload: Upload, report: Report): Plan {
  checkMayDeploy(env);
  const { stakes } = env.transaction;
  try {
    return { ...apply(env, upload, report), stakes };
  } catch (error) {
    if (error instanceof LimitError && report.failed) return { modules: [], stakes };
    throw error;
  }
}
