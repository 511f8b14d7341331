import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ADMIN_PASSWORD = 'conformance-Passw0rd';

/** The path of the `inlay` command of a built checkout. */
export function inlayBin(project = '.') {
  const { bin } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
  return resolve(project, bin.inlay ?? bin);
}

/** Starts `inlay serve` on loopback, on a new data folder unless one is given. */
export async function startServer({ project = '.', data, env = {} } = {}) {
  const bin = inlayBin(project);
  const folder = data ?? mkdtempSync(join(tmpdir(), 'inlay-'));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(process.execPath, [bin, 'serve', '--port', String(port), '--data', folder], {
    env: { ...process.env, INLAY_ADMIN_PASSWORD: ADMIN_PASSWORD, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: true,
  });
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors = (errors + chunk).slice(-2000);
  });
  const exited = once(child, 'exit');
  const running = () => child.exitCode === null && child.signalCode === null;
  const signalGroup = (signal) => running() && process.kill(-child.pid, signal);
  const kill = () => signalGroup('SIGKILL');
  process.once('exit', kill);
  child.once('exit', () => process.off('exit', kill));

  async function stop(signal = 'SIGTERM') {
    signalGroup(signal);
    await exited;
    if (!data) rmSync(folder, { recursive: true, force: true });
  }

  const deadline = Date.now() + 60_000;
  while (running() && Date.now() < deadline) {
    const ready = await fetch(`${url}/web/health`).then(
      (reply) => reply.ok,
      () => false,
    );
    if (ready) return { url, db: 'inlay', login: 'admin', password: ADMIN_PASSWORD, pid: child.pid, stop };
    await sleep(25);
  }
  await stop('SIGKILL');
  throw new Error(`the server did not start: ${errors}`);
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((done) => probe.close(done));
  return port;
}
