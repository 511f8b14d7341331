import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { Command } from 'commander';
import type { ExportReply, UploadReply } from '../server/routes/upload.js';
import { option } from './options.js';
import { printOutcome, switchFields } from './outcome.js';
import { Refusal } from './refusal.js';
import { type LoginFlags, postForm, remoteOf, withLogin } from './remote.js';

interface ExportFlags extends LoginFlags {
  into: string;
  customizations?: boolean;
  overwrite?: boolean;
}

/** The data files that the folder's manifest lists. The export takes their place; nothing else is deleted. */
async function replacedFiles(folder: string, overwrite: boolean | undefined): Promise<string[]> {
  if (!existsSync(folder) || !readdirSync(folder).length) return [];
  if (!overwrite)
    throw new Refusal(
      `${folder} exists. Choose another place with --into, or replace its data files with --overwrite.`,
    );
  const [{ readFolder }, { readManifest }, { Report }] = await Promise.all([
    import('../loader/files/folder.js'),
    import('../loader/files/manifest.js'),
    import('../loader/diagnostics.js'),
  ]);
  return readManifest(readFolder(folder), new Report(), { trusted: false })?.data ?? [];
}

function inside(folder: string, path: string): string {
  const full = resolve(folder, path);
  if (!full.startsWith(resolve(folder) + sep))
    throw new Refusal(`The server sent the path ${JSON.stringify(path)}, which is outside the module.`);
  return full;
}

async function writeFolder(folder: string, files: ExportReply['files'], overwrite: boolean | undefined): Promise<void> {
  const fresh = new Map(Object.entries(files).map(([path, content]) => [inside(folder, path), content]));
  const stale = (await replacedFiles(folder, overwrite)).map((path) => inside(folder, path));
  for (const [path, content] of fresh) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, 'base64');
  }
  for (const path of stale.filter((one) => !fresh.has(one))) {
    rmSync(path, { force: true });
    if (!readdirSync(dirname(path)).length) rmdirSync(dirname(path));
  }
}

async function exportModule(module: string, url: string, flags: ExportFlags): Promise<void> {
  const fields = { module, ...switchFields({ customizations: flags.customizations }) };
  const reply = await postForm<ExportReply | UploadReply>(
    await remoteOf(url, flags),
    '/base_import_module/login_export',
    fields,
  );
  if (!('files' in reply)) return printOutcome(reply);
  const folder = join(flags.into, module);
  await writeFolder(folder, reply.files, flags.overwrite).catch((error: Error) => {
    throw error instanceof Refusal ? error : new Refusal(`The export cannot be written. ${error.message}`);
  });
  for (const warning of reply.warnings) console.error(`warning: ${warning.replace(/\p{Cc}/gu, ' ')}`);
  console.log(`${Object.keys(reply.files).length} files are written to ${folder}.`);
}

export function exportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('write an installed module, or the customizations made in the console, to a folder')
    .argument('<module>', "the module's name, or the name to give the customizations");
  withLogin(command)
    .addOption(option('--customizations', 'export the models, fields, views, rights and actions that are in no module'))
    .addOption(option('--into <folder>', "where to make the module's folder", '.'))
    .addOption(option('--overwrite', 'write into a folder that holds the module already, replacing its data files'))
    .addHelpText(
      'after',
      '\nExamples:\n  inlay export estate --into exported\n  inlay export my_changes --customizations',
    )
    .action(exportModule);
}
