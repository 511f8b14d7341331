import type { Command } from 'commander';
import { refusing, withData, withInstallation } from './installation.js';
import { option } from './options.js';
import { Refusal } from './refusal.js';
import type { SettingFlags } from './settings.js';

async function copy(flags: SettingFlags & { to: string }): Promise<void> {
  const [{ copyBetween }, { isPostgresUrl }] = await Promise.all([import('../db/copy.js'), import('../db/open.js')]);
  if (!isPostgresUrl(flags.to)) throw new Refusal('--to takes a URL such as postgres://user:password@host/name.', 2);
  const { tables, rows } = await withInstallation(flags, ({ database }) => {
    database.migrate();
    return copyBetween(database, flags.to);
  });
  console.log(`${rows} rows in ${tables} tables are copied, and each table was compared with its source.`);
  console.log('Start the server with --database. What is written to the old database from now on stays there.');
}

export function copyCommand(program: Command): void {
  const command = program
    .command('copy')
    .description('copy an installation to an empty PostgreSQL database, and verify the copy');
  withData(command)
    .addOption(option('--to <url>', 'the database to copy to').makeOptionMandatory())
    .action((flags) => refusing('Nothing was copied', () => copy(flags)));
}
