import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { newProfile } from '../../../../modules/base/reports/print/profile.js';
import { temporaryFolder } from '../../../support/server.js';

test('a new browser removes the folders of processes that have ended, and no others', () => {
  const parent = temporaryFolder();
  const ended = spawnSync(process.execPath, ['--version']).pid;
  mkdirSync(join(parent, `inlay-chromium-${ended}-abcdef/Default`), { recursive: true });
  mkdirSync(join(parent, 'other'));
  const made = [newProfile(parent), newProfile(parent)].map((folder) => basename(folder));
  expect(readdirSync(parent).sort()).toEqual([...made, 'other'].sort());
});
