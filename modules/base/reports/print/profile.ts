// The folder in which a browser keeps its files. A killed process cannot remove its own, so the next one does.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const NAME = /^inlay-chromium-(\d+)-\w{6}$/;

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

export function removeProfile(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // It is another user's, or its browser is still ending. A later start tries again.
  }
}

export function newProfile(parent: string = tmpdir()): string {
  for (const name of readdirSync(parent)) {
    const pid = NAME.exec(name)?.[1];
    if (pid && hasEnded(Number(pid))) removeProfile(join(parent, name));
  }
  return mkdtempSync(join(parent, `inlay-chromium-${process.pid}-`));
}
