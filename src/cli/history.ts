import type { Command } from 'commander';
import type { HistoryReply, UploadReply } from '../server/routes/upload.js';
import { printOutcome } from './outcome.js';
import { type LoginFlags, postForm, remoteOf, withLogin } from './remote.js';

async function history(module: string, url: string, flags: LoginFlags): Promise<void> {
  const reply = await postForm<HistoryReply | UploadReply>(
    await remoteOf(url, flags),
    '/base_import_module/login_history',
    { module },
  );
  if (!('releases' in reply)) return printOutcome(reply);
  const rows = reply.releases.map(({ number, version, uploadedAt, login, note }) => [
    String(number),
    version,
    uploadedAt,
    login,
    note,
  ]);
  const table = [['No.', 'Version', 'Deployed (UTC)', 'By', ''], ...rows];
  const width = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const lines = table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(width(column)))
      .join('  ')
      .trimEnd(),
  );
  console.log(rows.length ? lines.join('\n') : `${module} comes with the server, so it has no uploaded versions.`);
}

export function historyCommand(program: Command): void {
  const command = program
    .command('history')
    .description('list the versions of a module that were deployed')
    .argument('<module>', "the module's name");
  withLogin(command).action(history);
}
