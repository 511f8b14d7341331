import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inlayBin } from './server.mjs';

/** Runs the `inlay` command of a checkout and returns its exit code and all that it printed. */
export function runCli(project, args) {
  return new Promise((done) => {
    execFile(
      process.execPath,
      [inlayBin(project), ...args],
      { timeout: 50_000, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => {
        done({ code: error ? (error.code ?? 'killed') : 0, output: stdout + stderr });
      },
    );
  });
}

/** Writes a module's files to a temporary folder and returns the module's path. */
export function onDisk(files) {
  const root = mkdtempSync(join(tmpdir(), 'inlay-module-'));
  process.once('exit', () => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return join(root, Object.keys(files)[0].split('/')[0]);
}
