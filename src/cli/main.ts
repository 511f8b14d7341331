import { readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { packageRoot } from '../paths.js';
import { backupCommand } from './backup.js';
import { checkCommand } from './check.js';
import { copyCommand } from './copy.js';
import { deployCommand } from './deploy.js';
import { exportCommand } from './export.js';
import { historyCommand } from './history.js';
import { passwdCommand } from './passwd.js';
import { Refusal } from './refusal.js';
import { restoreCommand } from './restore.js';
import { rollbackCommand } from './rollback.js';
import { scaffoldCommand } from './scaffold.js';
import { serveCommand } from './serve.js';
import { sxw2rmlCommand } from './sxw2rml.js';
import { testCommand } from './test.js';
import { uninstallCommand } from './uninstall.js';

const COMMANDS = [
  serveCommand,
  scaffoldCommand,
  checkCommand,
  testCommand,
  deployCommand,
  historyCommand,
  rollbackCommand,
  uninstallCommand,
  exportCommand,
  backupCommand,
  restoreCommand,
  copyCommand,
  passwdCommand,
  sxw2rmlCommand,
];

function followLauncher(): void {
  const { INLAY_LAUNCHER_PIPE: pipe } = process.env;
  delete process.env.INLAY_LAUNCHER_PIPE;
  if (!pipe) return;
  const socket = new Socket({ fd: Number(pipe), writable: false });
  socket.on('close', () => process.kill(process.pid, 'SIGTERM')).on('error', () => {});
  socket.resume().unref();
}

const { version, description } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
const program = new Command('inlay')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Run with --help for the options.');
for (const addCommand of COMMANDS) addCommand(program);
followLauncher();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else if (error instanceof Refusal) {
    if (error.message) console.error(error.message);
    process.exitCode = error.exitCode;
  } else throw error;
}
