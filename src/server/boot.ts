import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase } from '../db/open.js';
import { readState, writeState } from '../db/state.js';
import { Report } from '../loader/diagnostics.js';
import { formatDiagnostics } from '../loader/diagnostics-text.js';
import { catalogOf, installTrusted, restoreModules, updateTrusted } from '../loader/modules/install.js';
import { listCatalog } from '../loader/modules/module-records.js';
import type { Environment } from '../orm/environment.js';
import type { Logger } from '../orm/transaction.js';
import { IN_MEMORY, type Settings } from '../settings.js';
import { makePassword } from './credentials.js';
import { Instance } from './instance.js';

export { IN_MEMORY };

export function databaseFile(settings: Settings): string {
  return settings.data === IN_MEMORY ? IN_MEMORY : join(settings.data, 'inlay.sqlite');
}

export function openInstance(settings: Settings, logger: Logger): Instance {
  if (settings.data !== IN_MEMORY) mkdirSync(settings.data, { recursive: true, mode: 0o700 });
  return new Instance(openDatabase(settings.database ?? databaseFile(settings)), settings, logger);
}

function prepareModules(env: Environment, installed: string[], report: Report): void {
  const { database } = env.transaction;
  const catalog = catalogOf(env);
  if (!installed.length) writeState(database, 'secret', randomBytes(32).toString('base64url'));
  const loaded = installed.length
    ? updateTrusted(env, installed, report)
    : installTrusted(env, ['base'], report).length > 0;
  const listing = catalog.names.map((name) => catalog.fingerprint(name)).join();
  if (report.failed || readState(database, 'catalog') === listing) return;
  if (!loaded) restoreModules(env, installed);
  listCatalog(env, catalog);
  writeState(database, 'catalog', listing);
}

/** Makes a new database, or brings one up to this release. Gives the administrator's password if it had to make one up. */
export async function boot(instance: Instance, adminPassword?: string): Promise<string | undefined> {
  instance.database.migrate();
  const start = (env: Environment): string | undefined => {
    const report = new Report();
    const installed = instance.trustedModules();
    prepareModules(env, installed, report);
    if (report.failed) throw new Error(formatDiagnostics(report.diagnostics));
    if (installed.length) return undefined;
    const password = adminPassword || makePassword();
    env.ref('base.user_admin').write({ password });
    return adminPassword ? undefined : password;
  };
  return instance.transactInTurn(start, { write: true, bare: true, seconds: instance.settings.jobSeconds });
}
