import { createInterface } from 'node:readline/promises';
import type { Command } from 'commander';
import type { UploadReply } from '../server/routes/upload.js';
import { option } from './options.js';
import { printOutcome } from './outcome.js';
import { Refusal } from './refusal.js';
import { type LoginFlags, postForm, remoteOf, withLogin } from './remote.js';

interface UninstallFlags extends LoginFlags {
  yes?: boolean;
  dryRun?: boolean;
}

/** Input that ends without an answer is a no. */
async function agrees(question: string): Promise<boolean> {
  process.stdout.write(`${question} [y/N] `);
  const lines = createInterface({ input: process.stdin });
  const { value = '' } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  return /^\s*y(es)?\s*$/i.test(value);
}

async function uninstall(module: string, url: string, flags: UninstallFlags): Promise<void> {
  const remote = await remoteOf(url, flags);
  const send = (fields: Record<string, string>): Promise<UploadReply> =>
    postForm(remote, '/base_import_module/login_uninstall', { module, ...fields });
  const preview = await send({ dry_run: '1' });
  await printOutcome(preview);
  if (flags.dryRun) return;
  if (!flags.yes && !(await agrees('Uninstall?')))
    throw new Refusal('\nNothing was changed. To uninstall without being asked, add --yes.');
  const done = await send({ plan: flags.yes ? '' : (preview.digest ?? '') });
  await printOutcome({ ...done, stakes: [], modules: done.modules.map((one) => ({ ...one, changes: [] })) });
}

export function uninstallCommand(program: Command): void {
  const command = program
    .command('uninstall')
    .description('remove a module with its data, after showing what will be lost')
    .argument('<module>', "the module's name");
  withLogin(command)
    .addOption(option('-y, --yes', 'do not ask'))
    .addOption(option('--dry-run', 'only show what would be lost'))
    .action(uninstall);
}
