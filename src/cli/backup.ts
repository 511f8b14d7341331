import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { refusing, withData, withInstallation } from './installation.js';
import { Refusal } from './refusal.js';
import type { SettingFlags } from './settings.js';

async function backup(given: string | undefined, flags: SettingFlags): Promise<void> {
  const { backupName, checkBackup, writeBackup } = await import('../db/backup.js');
  await withInstallation(flags, ({ database, settings }) => {
    const place = resolve(given ?? join(settings.data, 'backups'));
    const file =
      !given || statSync(place, { throwIfNoEntry: false })?.isDirectory() ? join(place, backupName()) : place;
    if (existsSync(file)) throw new Refusal(`${file} exists already. Choose another name.`);
    database.begin(false);
    writeBackup(database, file);
    database.rollback();
    checkBackup(file);
    console.log(`The backup is in ${file}`);
  });
}

export function backupCommand(program: Command): void {
  const command = program
    .command('backup')
    .description('save all data, attachments included, to one file; the server may be running')
    .argument('[file]', 'a file or a folder; by default a new file in the folder backups of the data');
  withData(command).action((file, flags) => refusing('No backup was made', () => backup(file, flags)));
}
