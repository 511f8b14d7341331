import { noteTrustedModule, trustedModules } from '../../db/state.js';
import { checkDefinitions } from '../../orm/definition-checks.js';
import type { Environment } from '../../orm/environment.js';
import { setModules } from '../../orm/schema.js';
import type { Report } from '../diagnostics.js';
import { decodeText } from '../files/text.js';
import { Ledger } from '../plans/ledger.js';
import { loadCsvFile } from '../records/csv-file.js';
import { ModuleLoad } from '../records/module-load.js';
import { explainUnknown } from '../records/references.js';
import { loadTranslations } from '../records/translations.js';
import { loadXmlFile } from '../records/xml-file.js';
import { Catalog, type ModuleSource } from './catalog.js';
import { followCode, removeObsolete } from './code-changes.js';
import { restoreOriginals, settleDropped } from './dropped.js';
import { describeModule, installedModules, moduleRecord } from './module-records.js';
import { loadStaticFiles } from './static-files.js';

export interface InstallOptions {
  /** Loads `noupdate` records too, as on a first install. */
  force?: boolean;
  demo?: boolean;
  /** Removes what earlier versions shipped and this one does not. */
  prune?: boolean;
  allowDataLoss?: boolean;
  /** This version is an earlier one, so what later ones brought is retired. */
  rollback?: boolean;
}

export function catalogOf(env: Environment): Catalog {
  return Catalog.of(env.transaction.settings.addons);
}

/** A compute that fails would fail again at every later flush. */
function settle(load: ModuleLoad, path: string): void {
  const { env, report } = load;
  if (report.failed || !load.attempt({ path }, () => env.flush())) env.transaction.cache.pending.clear();
}

function loadFile(load: ModuleLoad, file: string): void {
  const path = `${load.module}/${file}`;
  const text = decodeText(load.source.files.get(file) as Buffer, path, load.report);
  if (/\.csv$/i.test(file)) loadCsvFile(load, path, text);
  else loadXmlFile(load, path, text);
  settle(load, path);
}

/** Checks the models that a trusted module's code defines, and makes stored values and `ir.model` follow them. */
function loadDefinitions(load: ModuleLoad): boolean {
  const { env, module } = load;
  return load.attempt({ path: `${module}/index.ts` }, () => {
    checkDefinitions(env, env.registry.modules.get(module)?.models ?? []);
    followCode(load);
    env.model('ir.model').call('_reflect', { module });
  });
}

function loadData(load: ModuleLoad, options: InstallOptions): void {
  const { env, report, ledger, manifestPlace, source } = load;
  const finishing = (work: () => void): void => void (report.failed || load.attempt(manifestPlace, work));
  for (const file of source.manifest.data) loadFile(load, file);
  finishing(() => loadStaticFiles(load));
  if (ledger) ledger.demo = true;
  for (const file of options.demo && !report.failed ? source.manifest.demo : []) loadFile(load, file);
  load.finish(() => {
    if (ledger && options.rollback) finishing(() => restoreOriginals(load, ledger));
    if (ledger) finishing(() => settleDropped(load, ledger, options));
    else if (!load.init) finishing(() => removeObsolete(load));
    finishing(() => env.model('ir.model').call('_name_definitions', { module: source.name }));
  });
  settle(load, manifestPlace.path);
  finishing(() => loadTranslations(load));
  finishing(() => ledger?.close());
}

/** Loads one module whose dependencies are installed. Faults go to the report, and the caller must then roll back. */
export function loadModule(
  given: Environment,
  source: ModuleSource,
  report: Report,
  options: InstallOptions = {},
): ModuleLoad {
  const { name } = source;
  const env = given.sudo().replaceContext({ install_mode: true, install_module: name, tracking_disable: true });
  const { transaction } = env;
  const known = moduleRecord(env, name);
  const load = new ModuleLoad(env, source, report, Boolean(options.force) || known.text('state') !== 'installed');
  const outer = transaction.loading;
  load.explain = (error) => explainUnknown(load, error);
  load.allowDataLoss = Boolean(options.allowDataLoss);
  load.ledger = source.trusted ? undefined : new Ledger(env, name);
  transaction.loading = load;
  try {
    if (source.trusted && !loadDefinitions(load)) return load;
    describeModule(env, source, { state: 'installed', demo: Boolean(options.demo) || known.flag('demo') });
    loadData(load, options);
  } finally {
    transaction.loading = outer;
  }
  return load;
}

function loadTrusted(env: Environment, name: string, report: Report, options: InstallOptions): void {
  const catalog = catalogOf(env);
  loadModule(env, catalog.source(name), report, options);
  noteTrustedModule(env.transaction.database, name, catalog.fingerprint(name));
}

/** Installs trusted modules with what they depend on, and then those that install themselves. Gives their names. */
export function installTrusted(
  env: Environment,
  names: readonly string[],
  report: Report,
  options: InstallOptions = {},
): string[] {
  const catalog = catalogOf(env);
  const { modules } = env.registry;
  const missing = catalog.closure(names).filter((name) => !modules.has(name));
  for (const name of missing) {
    setModules(
      env,
      catalog.closure([...modules.keys(), name]).map((one) => [one, catalog.code(one)]),
    );
    loadTrusted(env, name, report, options);
    if (report.failed) return missing;
  }
  if (!missing.length) return [];
  const present = new Set(installedModules(env.sudo()).map((module) => module.text('name')));
  const ready = catalog.names.filter((name) => {
    const { autoInstall, autoInstallDepends } = catalog.source(name).manifest;
    return autoInstall && !modules.has(name) && autoInstallDepends.every((dependency) => present.has(dependency));
  });
  return [...missing, ...installTrusted(env, ready, report, options)];
}

/** Builds a bare registry, and gives every table what the code on the disk now needs. */
export function restoreModules(env: Environment, names: readonly string[]): void {
  const catalog = catalogOf(env);
  setModules(
    env,
    catalog.closure(names).map((name) => [name, catalog.code(name)]),
  );
  for (const code of env.registry.modules.values()) code.restore?.(env);
  setModules(env, [...env.registry.modules]);
}

/** Brings up to date the installed trusted modules whose files have changed. Gives whether any had. */
export function updateTrusted(env: Environment, installed: readonly string[], report: Report): boolean {
  const catalog = catalogOf(env);
  const names = catalog.closure(installed);
  const changed = names.filter(
    (name) => trustedModules(env.transaction.database).get(name) !== catalog.fingerprint(name),
  );
  if (!changed.length) return false;
  restoreModules(env, names);
  const allowDataLoss = /^(1|true|yes)$/i.test(env.setting('ALLOW_DATA_LOSS') ?? '');
  for (const name of names.filter((one) => changed.includes(one) || !installed.includes(one))) {
    if (!report.failed) loadTrusted(env, name, report, { allowDataLoss, demo: moduleRecord(env, name).flag('demo') });
  }
  return true;
}
