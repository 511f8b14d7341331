// What the commands that work on an installation's own data share.
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Instance } from '../server/instance.js';
import { option } from './options.js';
import { Refusal } from './refusal.js';
import type { SettingFlags } from './settings.js';

export function withData(command: Command): Command {
  return command
    .addOption(option('--data <folder>', 'where the database and its backups are kept', './data'))
    .addOption(
      option(
        '--database <url>',
        'a PostgreSQL database to use instead of SQLite, as postgres://user:password@host/name',
      ),
    );
}

/** Turns what goes wrong into a refusal that starts with `failure`. */
export async function refusing<Result>(failure: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`${failure}: ${(error as Error).message.replace(/\.$/, '')}.`);
  }
}

/** Opens an installation that exists. A server may be running on it. */
export async function withInstallation<Result>(
  flags: SettingFlags,
  work: (instance: Instance) => Result | Promise<Result>,
): Promise<Result> {
  const [{ databaseFile, openInstance }, { createLogger }, { readSettings }] = await Promise.all([
    import('../server/boot.js'),
    import('../server/logger.js'),
    import('./settings.js'),
  ]);
  const settings = readSettings(flags);
  const missing = new Refusal(
    `There is no installation in ${settings.database ? 'that database' : `${settings.data}. Name its folder with --data`}.`,
  );
  if (!settings.database && !existsSync(databaseFile(settings))) throw missing;
  const instance = openInstance(settings, createLogger(settings));
  try {
    if (!instance.trustedModules().length) throw missing;
    return await work(instance);
  } finally {
    instance.close();
  }
}
