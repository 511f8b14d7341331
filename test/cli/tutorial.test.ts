// Does what docs/tutorial.md tells its reader to, and expects each line of output that it shows. `…` is any text.
import { execFile, spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inlayBin } from '../conformance/lib/server.mjs';
import { PROJECT, temporaryFolder, until } from '../support/server.js';

const SHOWN_URL = 'http://127.0.0.1:8069';

function edit(cwd, patch) {
  const [path, ...lines] = patch.trimEnd().split('\n');
  const side = (sign) =>
    lines
      .filter((line) => line[0] === ' ' || line[0] === sign)
      .map((line) => line.slice(1))
      .join('\n');
  const text = readFileSync(join(cwd, path), 'utf8');
  expect(text.split(side('-')), `the one place in ${path}`).toHaveLength(2);
  writeFileSync(
    join(cwd, path),
    text.replace(side('-'), () => side('+')),
  );
}

async function serve(shell) {
  const server = spawn(process.execPath, [inlayBin(PROJECT), 'serve'], {
    ...shell,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => (server.kill() ? new Promise((done) => server.once('exit', done)) : undefined));
  let output = '';
  server.stdout.on('data', (chunk) => {
    output += chunk;
  });
  await until(() => output.includes('is running') || server.exitCode !== null);
  shell.env.INLAY_URL = /running at (\S+),/.exec(output)[1];
  return { code: 0, output };
}

function perform(shell, command) {
  const [program, ...args] = command.split(' ');
  if (program === 'export') {
    Object.assign(shell.env, Object.fromEntries([args[0].split('=')]));
    return { code: 0, output: '' };
  }
  expect(program).toBe('inlay');
  if (args[0] === 'serve') return serve(shell);
  return new Promise((done) =>
    execFile(process.execPath, [inlayBin(PROJECT), ...args], shell, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, output: stdout + stderr }),
    ),
  );
}

test('the tutorial works as it is written', { timeout: 240_000 }, async () => {
  const shell = {
    cwd: temporaryFolder(),
    env: { ...process.env, NO_COLOR: '1', INLAY_PORT: '0', INLAY_CACHE: temporaryFolder() },
  };
  const blocks = [
    ...readFileSync(join(PROJECT, 'docs/tutorial.md'), 'utf8').matchAll(/^```(console|diff)\n(.*?)^```/gms),
  ];
  const done = [];
  for (const [, kind, text] of blocks) {
    for (const patch of kind === 'diff' ? text.split(/^--- /m).slice(1) : []) edit(shell.cwd, patch);
    for (const step of kind === 'console' ? text.split(/^\$ /m).slice(1) : []) {
      const [command, ...shown] = step.split('\n').filter(Boolean);
      const { code, output } = await perform(shell, command);
      const printed = output.replaceAll(shell.env.INLAY_URL ?? SHOWN_URL, SHOWN_URL);
      for (const line of shown)
        expect(printed, command).toMatch(new RegExp(`^${line.split('…').map(RegExp.escape).join('.*')}$`, 'm'));
      expect(code, output).toBe(step.includes('error[') ? 1 : 0);
      done.push(command.split(' ')[1]);
    }
  }
  expect(done).toEqual(expect.arrayContaining(['scaffold', 'check', 'test', 'deploy', 'rollback', 'export']));
});
