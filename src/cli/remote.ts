// What the commands that talk to a running server share.
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import type { Command } from 'commander';
import { option } from './options.js';
import { Refusal } from './refusal.js';

export interface LoginFlags {
  login: string;
  password?: string;
  db?: string;
}

export interface Remote {
  url: string;
  login: string;
  password: string;
}

export function withLogin(command: Command): Command {
  return command
    .argument('[url]', 'the address of the server (env: INLAY_URL)', process.env.INLAY_URL || 'http://127.0.0.1:8069')
    .addOption(option('--login <login>', 'a user of the Settings group', 'admin'))
    .addOption(option('--password <password>', "that user's password or API key; asked for if left out"))
    .addOption(option('--db <name>', 'accepted for the sake of Odoo scripts; a server has one database'));
}

async function askPassword(login: string): Promise<string> {
  if (!process.stdin.isTTY) throw new Refusal('Give the password with --password or INLAY_PASSWORD.', 2);
  process.stderr.write(`Password for ${login}: `);
  const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
  const prompt = createInterface({ input: process.stdin, output: silent, terminal: true });
  prompt.on('SIGINT', () => process.exit(130));
  return prompt.question('').finally(() => {
    prompt.close();
    process.stderr.write('\n');
  });
}

export async function remoteOf(given: string, { login, password }: LoginFlags): Promise<Remote> {
  const url = URL.parse(/^\w+:\/\//.test(given) ? given : `http://${given}`);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Refusal(`"${given}" is not the address of a server, such as http://127.0.0.1:8069.`, 2);
  const path = url.pathname.replace(/\/(odoo|web)(\/.*)?$/, '').replace(/\/$/, '');
  return { url: url.origin + path, login, password: password ?? (await askPassword(login)) };
}

/** Posts a form with the login in it, and gives the JSON of the answer whatever its status. */
export async function postForm<Reply>(
  { url, login, password }: Remote,
  path: string,
  fields: Record<string, string | File>,
): Promise<Reply> {
  const body = new FormData();
  for (const [name, value] of Object.entries({ login, password, ...fields })) body.set(name, value);
  const response = await fetch(url + path, {
    method: 'POST',
    body,
    headers: { accept: 'application/json' },
    redirect: 'manual',
  }).catch((error) => {
    throw new Refusal(
      `No server answers at ${url} (${error.cause?.code ?? error.cause?.message ?? error.message}). Is "inlay serve" running?`,
    );
  });
  if (response.headers.get('content-type')?.includes('application/json')) return (await response.json()) as Reply;
  const text = response.headers.get('location') ?? (await response.text()).trim().slice(0, 500);
  throw new Refusal(`${url} answered with status ${response.status}: ${text}`);
}
