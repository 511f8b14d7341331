// The browser of this process. It is driven through a pipe, and ends by itself when that pipe closes.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { HttpError } from 'inlay';
import type { Browser } from 'playwright-core';
import type { Logger } from '#internal';
import { newProfile, removeProfile } from './profile.js';

export interface Chromium {
  path: string;
  logger: Logger;
}

interface Started {
  browser: Browser;
  removeFiles(): void;
}

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome-headless-shell'];
const MAC_PATH = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const IDLE_MS = 120_000;
/** Requests are answered from inside the server. Whatever got past that would find no host. */
const ARGUMENTS = ['--host-resolver-rules=MAP * ~NOTFOUND', '--no-proxy-server', '--font-render-hinting=none'];

let running: { path: string; started: Promise<Started> } | undefined;
let users = 0;
let idle: NodeJS.Timeout | undefined;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** `setting` is a path, or the name of a program on the PATH. */
export function findChromium(setting: string | undefined): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = (name: string): string[] => folders.map((folder) => join(folder, name));
  return (setting ? [setting, ...onPath(setting)] : [...NAMES.flatMap(onPath), MAC_PATH]).find(isProgram);
}

function variablesFor(profile: string): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('INLAY_'))),
    // Chromium does not start without a place for crash reports, and a service's user may have no home.
    CHROME_CONFIG_HOME: profile,
    // It makes a socket there, and the path of a socket is limited to about 100 bytes.
    ...(Buffer.byteLength(profile) <= 55 && { TMPDIR: profile }),
  };
}

async function start(path: string, chromiumSandbox: boolean): Promise<Started> {
  const { chromium } = await import('playwright-core');
  const profile = newProfile();
  const removeFiles = (): void => {
    process.off('exit', removeFiles);
    removeProfile(profile);
  };
  const env = variablesFor(profile);
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  const options = { executablePath: path, args: ARGUMENTS, chromiumSandbox, env, timeout: 60_000, ...signals };
  try {
    // Only this way of starting lets us choose the folder. Pages are opened in other contexts, which store nothing.
    const context = await chromium.launchPersistentContext(profile, { ...options, artifactsDir: profile });
    process.once('exit', removeFiles);
    await context.pages()[0]?.close();
    return { browser: context.browser() as Browser, removeFiles };
  } catch (error) {
    removeFiles();
    throw new HttpError(500, `Chromium (${path}) did not start: ${(error as Error).message.split('\n')[0]}`);
  }
}

/** Chromium's own sandbox does not start for root, nor in most containers. */
async function launch({ path, logger }: Chromium): Promise<Started> {
  const isRoot = process.getuid?.() === 0;
  const sandboxed = isRoot ? undefined : await start(path, true).catch(() => undefined);
  if (sandboxed) return sandboxed;
  const started = await start(path, false);
  const reason = isRoot ? 'the server runs as root' : 'it did not start with it. It needs user namespaces';
  logger.log('warn', `Chromium prints without its own sandbox, as ${reason}.`);
  return started;
}

export async function closeChromium(): Promise<void> {
  const closing = running?.started;
  running = undefined;
  const started = await closing?.catch(() => undefined);
  if (!started) return;
  await started.browser.close().catch(() => {});
  started.removeFiles();
}

/** Starts the browser unless it runs, and leaves it running for a while after the work. */
export async function withChromium<Result>(
  chromium: Chromium,
  work: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  const { path } = chromium;
  users += 1;
  clearTimeout(idle);
  try {
    const known = await running?.started.catch(() => undefined);
    if (running && (running.path !== path || !known?.browser.isConnected())) await closeChromium();
    running ??= { path, started: launch(chromium) };
    return await work((await running.started).browser);
  } finally {
    users -= 1;
    if (!users) idle = setTimeout(closeChromium, IDLE_MS).unref();
  }
}
