import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { refusing, withData } from './installation.js';
import type { SettingFlags } from './settings.js';

/** The database that is replaced is set aside, with the log that may hold its last writes. */
async function replaceFile(folder: string, checked: string): Promise<void> {
  const { backupName, isInUse } = await import('../db/backup.js');
  const live = join(folder, 'inlay.sqlite');
  if (existsSync(live)) {
    if (isInUse(live)) throw new Error('a server is using this data folder. Stop it first');
    const aside = join(folder, 'backups', `replaced-${backupName()}`);
    mkdirSync(join(folder, 'backups'), { recursive: true });
    for (const suffix of ['', '-wal']) if (existsSync(live + suffix)) renameSync(live + suffix, aside + suffix);
    console.log(`The database that was there is now ${aside}`);
  }
  for (const suffix of ['-wal', '-shm']) rmSync(live + suffix, { force: true });
  renameSync(checked, live);
}

async function restore(file: string, flags: SettingFlags): Promise<void> {
  const [{ checkBackup, copyFile, writeWhole }, { copyBetween }, { openDatabase }, { readSettings }] =
    await Promise.all([
      import('../db/backup.js'),
      import('../db/copy.js'),
      import('../db/open.js'),
      import('./settings.js'),
    ]);
  const { data, database } = readSettings(flags);
  if (!existsSync(file)) throw new Error('there is no such file');
  checkBackup(file);
  const checked = join(data, 'restoring.sqlite');
  writeWhole(checked, (partial) => copyFile(file, partial));
  try {
    const copy = openDatabase(checked);
    try {
      copy.migrate();
      if (database) copyBetween(copy, database);
    } finally {
      copy.close();
    }
    if (!database) await replaceFile(data, checked);
  } finally {
    rmSync(checked, { force: true });
  }
  console.log(`${file} is restored.`);
}

export function restoreCommand(program: Command): void {
  const command = program
    .command('restore')
    .description('check a backup and put it in place; the server must be stopped, and a PostgreSQL database empty')
    .argument('<file>', 'a file that "inlay backup" wrote');
  withData(command).action((file, flags) => refusing(`${file} was not restored`, () => restore(file, flags)));
}
