import type { Command } from 'commander';
import type { UploadReply } from '../server/routes/upload.js';
import { option } from './options.js';
import { printOutcome, switchFields } from './outcome.js';
import { type LoginFlags, postForm, remoteOf, withLogin } from './remote.js';

interface RollbackFlags extends LoginFlags {
  to?: string;
  dryRun?: boolean;
  allowDataLoss?: boolean;
}

async function rollback(module: string, url: string, flags: RollbackFlags): Promise<void> {
  const fields = {
    module,
    to: flags.to ?? '',
    ...switchFields({ dry_run: flags.dryRun, allow_data_loss: flags.allowDataLoss }),
  };
  await printOutcome(
    await postForm<UploadReply>(await remoteOf(url, flags), '/base_import_module/login_rollback', fields),
  );
}

export function rollbackCommand(program: Command): void {
  const command = program
    .command('rollback')
    .description("go back to a module's earlier version, keeping all business data")
    .argument('<module>', "the module's name");
  withLogin(command)
    .addOption(option('--to <number>', 'the number that "inlay history" gives the version; by default the one before'))
    .addOption(option('--dry-run', 'show what would change, and change nothing'))
    .addOption(option('--allow-data-loss', "go ahead although values do not fit a field's earlier type"))
    .action(rollback);
}
