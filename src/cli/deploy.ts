import { watch } from 'node:fs';
import type { Command } from 'commander';
import type { UploadReply } from '../server/routes/upload.js';
import { option } from './options.js';
import { printOutcome, switchFields } from './outcome.js';
import { Refusal } from './refusal.js';
import { type LoginFlags, postForm, type Remote, remoteOf, withLogin } from './remote.js';

interface DeployFlags extends LoginFlags {
  force?: boolean;
  demo?: boolean;
  dryRun?: boolean;
  prune?: boolean;
  allowDataLoss?: boolean;
  test?: boolean;
  watch?: boolean;
}

/** An editor saves a file in several steps. */
const SETTLE_MS = 120;

async function pack(path: string): Promise<File> {
  const { FolderError, packPath } = await import('../loader/files/folder.js');
  try {
    const { zip, name } = packPath(path);
    return new File([zip as Uint8Array<ArrayBuffer>], name);
  } catch (error) {
    throw error instanceof FolderError ? new Refusal(error.message) : error;
  }
}

async function upload(remote: Remote, file: File, flags: DeployFlags): Promise<void> {
  const { force, demo, dryRun, prune, allowDataLoss, test } = flags;
  const switches = switchFields({
    force,
    with_demo: demo,
    dry_run: dryRun,
    prune,
    allow_data_loss: allowDataLoss,
    test,
  });
  await printOutcome(
    await postForm<UploadReply>(remote, '/base_import_module/login_upload', { mod_file: file, ...switches }),
  );
}

/** Uploads whenever the files differ from those last sent. A refusal is printed, and the watch goes on. */
function keepDeploying(remote: Remote, path: string, flags: DeployFlags): void {
  let [sent, queue, timer] = [Buffer.of(), Promise.resolve(), undefined as NodeJS.Timeout | undefined];
  const send = async (): Promise<void> => {
    try {
      const file = await pack(path);
      const bytes = Buffer.from(await file.arrayBuffer());
      if (bytes.equals(sent)) return;
      sent = bytes;
      await upload(remote, file, flags);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      console.error(error.message);
    }
    console.log(`Watching ${path} for changes. Ctrl-C stops.`);
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(send);
    }, SETTLE_MS);
  };
  // A file that an editor has replaced may be gone by the time the watcher looks at it.
  watch(path, { recursive: true }, schedule).on('error', schedule);
  schedule();
}

async function deploy(path: string, url: string, flags: DeployFlags): Promise<void> {
  const file = await pack(path);
  const remote = await remoteOf(url, flags);
  if (flags.watch) return keepDeploying(remote, path, flags);
  await upload(remote, file, flags);
  console.log(flags.dryRun ? 'This was a dry run, and nothing was changed.' : `Open ${remote.url}/odoo`);
}

export function deployCommand(program: Command): void {
  const command = program
    .command('deploy')
    .description('install or update a module on a running server')
    .argument('<path>', "a module's folder, a folder of modules, or a zip");
  withLogin(command)
    .addOption(option('--force', 'also reset the records that are marked noupdate'))
    .addOption(option('--demo', 'also load the demo data'))
    .addOption(option('--dry-run', 'show what would change, and change nothing'))
    .addOption(option('--prune', 'remove what earlier versions had and this one has not'))
    .addOption(option('--allow-data-loss', 'go ahead although stored values are destroyed; a backup is taken first'))
    .addOption(option('--test', "run the module's tests on the server, and install it only if they pass"))
    .addOption(option('--watch', 'deploy again whenever a file is saved'))
    .addHelpText(
      'after',
      '\nExample:\n  inlay deploy modules/examples/estate http://127.0.0.1:8069 --login admin --password SECRET --demo',
    )
    .action(deploy);
}
