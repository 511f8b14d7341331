// The browser of this process. It is driven through a pipe, and ends by itself when that pipe closes.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { HttpError } from 'inlay';
import type { Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome-headless-shell'];
const MAC_PATH = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const IDLE_MS = 120_000;
/** Requests are answered from inside the server. Whatever got past that would find no host. */
const ARGUMENTS = ['--host-resolver-rules=MAP * ~NOTFOUND', '--no-proxy-server', '--font-render-hinting=none'];

let running: { path: string; browser: Promise<Browser> } | undefined;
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

/** Chromium's own sandbox does not start for root, nor in most containers. */
async function launch(path: string): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('INLAY_')));
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  const start = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium.launch({ executablePath: path, args: ARGUMENTS, chromiumSandbox, env, timeout: 60_000, ...signals });
  try {
    return await (process.getuid?.() === 0 ? start(false) : start(true).catch(() => start(false)));
  } catch (error) {
    throw new HttpError(500, `Chromium (${path}) did not start: ${(error as Error).message.split('\n')[0]}`);
  }
}

export async function closeChromium(): Promise<void> {
  const browser = running?.browser;
  running = undefined;
  await browser?.then((one) => one.close()).catch(() => {});
}

/** Starts the browser unless it runs, and leaves it running for a while after the work. */
export async function withChromium<Result>(path: string, work: (browser: Browser) => Promise<Result>): Promise<Result> {
  users += 1;
  clearTimeout(idle);
  try {
    const known = await running?.browser.catch(() => undefined);
    if (running && (running.path !== path || !known?.isConnected())) await closeChromium();
    running ??= { path, browser: launch(path) };
    return await work(await running.browser);
  } finally {
    users -= 1;
    if (!users) idle = setTimeout(closeChromium, IDLE_MS).unref();
  }
}
