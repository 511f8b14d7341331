import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openDatabase } from '../../src/db/open.js';
import { ADMIN_PASSWORD, inlayBin } from '../conformance/lib/server.mjs';
import { POSTGRES } from '../support/postgres.js';
import {
  childrenOf,
  cli,
  installation,
  isRunning,
  metric,
  PROJECT,
  temporaryFolder,
  until,
} from '../support/server.js';
import { action, field, model, module, openSite, record, xml } from '../support/site.js';

const moments = (count: number, max: number) =>
  fc.sample(fc.noBias(fc.integer({ min: 5, max })), { seed: 20261221, numRuns: count });

const counter = module('counter', {
  'data.xml': xml(
    model('x_counter'),
    field('x_counter', 'x_count', 'integer'),
    record('one', 'x_counter', { x_count: 0 }),
    action('add', 'x_counter', "one = env.ref('counter.one')\none['x_count'] = one.x_count + 1"),
    action(
      'slow',
      'x_counter',
      "model.create({'x_name': 'slow'})\nend = time.time() + 1.5\nwhile time.time() < end:\n    pass",
    ),
  ),
});

const wide = (name: string) =>
  module(name, {
    'data.xml': xml(
      model(`x_${name}`),
      ...Array.from({ length: 30 }, (_, n) => field(`x_${name}`, `x_f${n}`, 'char')),
      record('last', `x_${name}`, {}),
    ),
  });

/** Ends once the front process has reaped them, and so gives them no more requests. */
async function killWorkers(front: number) {
  const signal = (pid: number, name: string | 0) => {
    try {
      return process.kill(pid, name);
    } catch {
      return false;
    }
  };
  const killed = childrenOf(front).filter((worker) => signal(worker, 'SIGKILL'));
  expect(killed).not.toEqual([]);
  await until(() => !killed.some((worker) => signal(worker, 0)));
}

test('after SIGKILL of the server or a worker, acknowledged writes are there and modules are whole or absent', async () => {
  const { start } = installation();
  let server = await start();
  await server.admin.deploy(counter);
  const [written, deployed] = [[], []];
  let tried = 0;
  for (const [round, delay] of moments(6, 400).entries()) {
    const { admin, pid } = server;
    let running = true;
    const keep = async (work) => {
      while (running) await work().catch(() => sleep(5));
    };
    const loops = [
      keep(async () => written.push(await admin.call('x_counter', 'create', [{ x_name: 'kept' }]))),
      keep(async () => deployed.push(await admin.deploy(wide(`m${++tried}`)).then(() => `m${tried}`))),
    ];
    const before = written.length;
    await until(() => written.length > before);
    await sleep(delay);
    if (round % 2) await killWorkers(pid);
    else await server.stop('SIGKILL');
    running = false;
    await Promise.all(loops);
    if (round % 2 === 0) server = await start();
    expect(await server.admin.call('x_counter', 'search_count', [[['id', 'in', written]]])).toBe(written.length);
  }
  const installed = (
    await server.admin.rows(
      'ir.module.module',
      [
        ['imported', '=', true],
        ['name', '=like', 'm%'],
      ],
      ['name'],
    )
  ).flat();
  expect(installed).toEqual(expect.arrayContaining(deployed));
  expect(await server.admin.call('ir.model', 'search_count', [[['model', '=like', 'x\\_m%']]])).toBe(installed.length);
  for (const name of installed) expect(await server.admin.rows(`x_${name}`, [], ['x_f29'])).toEqual([[false]]);
});

test('a first start that is killed at any moment, in its migrations too, is finished by the next', async () => {
  const { start, flags } = installation();
  for (const delay of moments(4, 900).sort((first, second) => first - second)) {
    const env = { ...process.env, INLAY_ADMIN_PASSWORD: ADMIN_PASSWORD };
    const child = spawn(process.execPath, [inlayBin(PROJECT), 'serve', '--port', '0', ...flags], {
      env,
      detached: true,
      stdio: 'ignore',
    });
    await sleep(150 + delay);
    process.kill(-child.pid, 'SIGKILL');
    await once(child, 'exit');
  }
  expect(await (await start()).admin.rows('res.users', [], ['login'])).toEqual([['admin']]);
});

test('sixteen clients adding to one counter lose no increment', async () => {
  const { admin } = await installation().start();
  await admin.deploy(counter);
  const add = await admin.ref('counter.add');
  const client = async () => {
    for (let n = 0; n < 10; n++) await admin.call('ir.actions.server', 'run', [[add]]);
  };
  await Promise.all(Array.from({ length: 16 }, client));
  expect(await admin.rows('x_counter', [], ['x_count'])).toEqual([[160]]);
});

test('SIGTERM finishes the request in flight, and workers never outlive the front process', async () => {
  const { start } = installation();
  const first = await start();
  await first.admin.deploy(counter);
  const slow = async ({ admin, url }) => {
    const running = admin.call('ir.actions.server', 'run', [[await admin.ref('counter.slow')]]).catch((error) => error);
    await until(() => metric(url, 'inlay_pool_busy'));
    await sleep(300);
    return { running };
  };
  const { running } = await slow(first);
  await first.stop('SIGTERM');
  expect(await running).toBe(false);
  const second = await start();
  expect(await second.admin.call('x_counter', 'search_count', [[['x_name', '=', 'slow']]])).toBe(1);
  await slow(second);
  const workers = childrenOf(second.pid);
  process.kill(second.pid, 'SIGKILL');
  expect(workers.length).toBeGreaterThan(0);
  await until(() => !workers.some(isRunning));
});

test('a database from a newer release is refused, with the reason', async () => {
  const { start, data, database, flags } = installation();
  await (await start()).stop();
  const opened = openDatabase(database ?? join(data, 'inlay.sqlite'));
  opened.run("INSERT INTO inlay_migration (hash, created_at) VALUES ('later', 99999999999999)");
  opened.close();
  expect(await cli('serve', '--port', '0', ...flags)).toMatchObject({
    code: 1,
    output: expect.stringContaining('newer release'),
  });
});

test.skipIf(POSTGRES)('a full database gives a clear error and no damage', async () => {
  const site = await openSite({ data: temporaryFolder() });
  const { database } = site.instance;
  const create = async (name) => {
    const args = ['inlay', 2, 'test-Passw0rd', 'res.partner', 'create', [{ name }]];
    const body = JSON.stringify({ params: { service: 'object', method: 'execute_kw', args } });
    return (await site.fetch('/jsonrpc', { method: 'POST', body })).json();
  };
  database.rows(`PRAGMA max_page_count = ${database.value('PRAGMA page_count')}`);
  expect((await create('x'.repeat(500_000))).error.data.message).toMatch(/disk is full/);
  database.rows('PRAGMA max_page_count = 1000000');
  expect((await create('Room again')).result).toBeGreaterThan(0);
  expect([
    database.value('PRAGMA integrity_check'),
    site.call('res.partner', 'search_count', [[['name', '=like', 'xx%']]]),
  ]).toEqual(['ok', 0]);
});
