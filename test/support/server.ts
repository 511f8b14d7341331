// A real server in processes of its own, whose data outlives a stop.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { runCli } from '../conformance/lib/cli.mjs';
import { Client } from '../conformance/lib/client.mjs';
import { startServer } from '../conformance/lib/server.mjs';
import { freshDatabase } from './postgres.js';

export const PROJECT = join(import.meta.dirname, '../..');

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'inlay-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const cli = (...args: string[]) => runCli(PROJECT, args);

/** `start` may be called again after a stop, or for a second server on the same database. */
export function installation(env = {}, database = freshDatabase()) {
  const data = temporaryFolder();
  async function start() {
    const server = await startServer({ project: PROJECT, data, env: { INLAY_DATABASE: database, ...env } });
    onTestFinished(() => server.stop('SIGKILL'));
    return { ...server, admin: await Client.connect(server) };
  }
  return { data, database, start, flags: ['--data', data, ...(database ? ['--database', database] : [])] };
}

export function childrenOf(pid: number) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='])
    .toString()
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  return rows
    .filter(([, parent, state]) => Number(parent) === pid && !state.startsWith('Z'))
    .map(([child]) => Number(child));
}

export function isRunning(pid: number) {
  return execFileSync('ps', ['-A', '-o', 'pid=,stat='])
    .toString()
    .split('\n')
    .some((line) => new RegExp(`^\\s*${pid}\\s+[^Z\\s]`).test(line));
}

export async function until(condition: () => unknown) {
  while (!(await condition())) await sleep(25);
}

/** A figure of `/metrics`. */
export async function metric(url: string, name: string) {
  return Number(new RegExp(`^${name} (.*)`, 'm').exec(await (await fetch(`${url}/metrics`)).text())[1]);
}
