import type { Command } from 'commander';
import type { UploadReply } from '../server/routes/upload.js';
import { dropSwitchesThatAreOff, option, useColour } from './options.js';
import { Refusal } from './refusal.js';
import { type LoginFlags, postForm, remoteOf, withLogin } from './remote.js';

interface DeployFlags extends LoginFlags {
  force?: boolean;
  demo?: boolean;
}

async function pack(path: string): Promise<File> {
  const { FolderError, packPath } = await import('../loader/files/folder.js');
  try {
    const { zip, name } = packPath(path);
    return new File([zip as Uint8Array<ArrayBuffer>], name);
  } catch (error) {
    throw error instanceof FolderError ? new Refusal(error.message) : error;
  }
}

async function deploy(path: string, url: string, flags: DeployFlags): Promise<void> {
  const fields = { mod_file: await pack(path), force: flags.force ? '1' : '', with_demo: flags.demo ? '1' : '' };
  const remote = await remoteOf(url, flags);
  const reply = await postForm<UploadReply>(remote, '/base_import_module/login_upload', fields);
  const { formatDiagnostics } = await import('../loader/diagnostics-text.js');
  if (reply.diagnostics.length) console.error(formatDiagnostics(reply.diagnostics, { colour: useColour() }));
  if (!reply.ok) throw new Refusal(reply.error ?? 'The upload was refused, and nothing was changed.');
  for (const { name, version, action } of reply.modules) console.log(`${name} ${version} is ${action}.`);
  console.log(`Open ${remote.url}/odoo`);
}

export function deployCommand(program: Command): void {
  dropSwitchesThatAreOff(['INLAY_FORCE', 'INLAY_DEMO']);
  const command = program
    .command('deploy')
    .description('install or update a module on a running server')
    .argument('<path>', "a module's folder, a folder of modules, or a zip");
  withLogin(command)
    .addOption(option('--force', 'also reset the records that are marked noupdate'))
    .addOption(option('--demo', 'also load the demo data'))
    .addHelpText(
      'after',
      '\nExample:\n  inlay deploy modules/examples/estate http://127.0.0.1:8069 --login admin --password SECRET --demo',
    )
    .action(deploy);
}
