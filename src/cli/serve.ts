import type { Command } from 'commander';
import { withData } from './installation.js';
import { option } from './options.js';
import { Refusal } from './refusal.js';
import type { SettingFlags } from './settings.js';

interface ServeFlags extends SettingFlags {
  port: string;
  host: string;
}

function explain(error: NodeJS.ErrnoException, { host, port }: ServeFlags): Refusal {
  if (error.code === 'EADDRINUSE')
    return new Refusal(`Port ${port} is in use. Stop what uses it, or choose another with --port.`);
  if (error.syscall === 'listen' || error.syscall === 'getaddrinfo')
    return new Refusal(`Inlay cannot listen on ${host}:${port} (${error.code}).`);
  return new Refusal(`Inlay cannot start. ${error.message}`);
}

async function serve(flags: ServeFlags): Promise<void> {
  const [{ startServer }, { PORT, parseSetting, readSettings }] = await Promise.all([
    import('../server/server.js'),
    import('./settings.js'),
  ]);
  const settings = readSettings(flags);
  const address = { host: flags.host, port: parseSetting('--port', PORT, flags.port) };
  const server = await startServer(settings, address, process.env.INLAY_ADMIN_PASSWORD).catch((error) => {
    throw explain(error, flags);
  });
  console.log(
    `Inlay is running at ${server.url}, with its data in ${settings.database ? 'PostgreSQL' : settings.data}`,
  );
  if (server.madePassword)
    console.log(`Log in as admin with the password ${server.madePassword}\nIt is shown only this once.`);
  await new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  });
  await server.stop();
  process.exit(0);
}

export function serveCommand(program: Command): void {
  withData(program.command('serve').description('run the server'))
    .addOption(option('--port <port>', 'the port to listen on; 0 takes a free one', '8069'))
    .addOption(option('--host <host>', 'the address to listen on', '127.0.0.1'))
    .addOption(option('--workers <count>', 'how many requests run at once, at least 2', '2'))
    .addOption(option('--addons <folders>', 'folders of trusted TypeScript modules, separated by commas'))
    .addHelpText(
      'after',
      "\nThe first start takes the administrator's password from INLAY_ADMIN_PASSWORD, or makes one and prints it.",
    )
    .action(serve);
}
