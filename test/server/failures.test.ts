import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/db/open.js';
import { Connection } from '../../src/db/postgres/connection.js';
import { asRefusal } from '../../src/server/faults.js';
import { drainer } from '../../src/server/front/drain.js';
import { lostRequest } from '../../src/server/front/lost-request.js';
import { freshDatabase } from '../support/postgres.js';
import { childrenOf, installation, metric, PROJECT, until } from '../support/server.js';
import { openSite } from '../support/site.js';

test('a request whose worker died is answered in its own protocol, with its own id', () => {
  const lost = (url, message) => {
    const request = { method: 'POST', url, headers: {}, address: '', body: Buffer.from(JSON.stringify(message)) };
    const { status, body } = lostRequest(request, 'It died.');
    return [status, status === 200 || url.startsWith('/json/') ? JSON.parse(String(body)) : body];
  };
  const error = { data: { message: 'It died.' } };
  expect(lost('/shelf/lend', { jsonrpc: '2.0', params: { id: 5 }, id: 9 })).toMatchObject([200, { id: 9, error }]);
  expect(lost('/web/dataset/call_kw', { params: { id: 5 } })).toMatchObject([200, { id: null, error }]);
  expect(lost('/json/2/res.users/read', {})).toMatchObject([500, { message: 'It died.' }]);
  expect(lost('/web/hook/secret', { id: 5 })).toEqual([500, 'It died.\n']);
});

test('a stopping server drops clients that have stalled, and answers the request that it owes', async () => {
  const server = createServer((request) => request.resume());
  const drain = drainer(server, 100);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const silent = connect(port, '127.0.0.1').resume();
  await once(server, 'connection');
  const stalled = connect(port, '127.0.0.1').resume();
  stalled.write('POST / HTTP/1.1\r\nHost: x\r\nContent-Length: 9\r\n\r\nhalf');
  await once(server, 'request');
  const owed = fetch(`http://127.0.0.1:${port}`);
  const [, response] = await once(server, 'request');
  const drained = drain();
  await Promise.all([once(silent, 'close'), once(stalled, 'close')]);
  await once(server, 'timeout');
  response.end('late');
  expect(await (await owed).text()).toBe('late');
  await drained;
});

test('while no worker can start, requests are turned away and not kept waiting', async () => {
  const { start, data } = installation({}, '');
  const { url, pid } = await start();
  await until(async () => (await metric(url, 'inlay_pool_workers')) === 2);
  rmSync(data, { recursive: true });
  writeFileSync(data, 'no folder');
  for (const worker of childrenOf(pid)) process.kill(worker, 'SIGKILL');
  await until(async () => (await metric(url, 'inlay_pool_workers')) === 0);
  const answers = await Promise.all(['/jsonrpc', '/web/health?db_server_status=1'].map((path) => fetch(url + path)));
  expect(answers.map(({ status }) => status)).toEqual([503, 503]);
});

test('a step that fails after the commit neither hides the result nor stops the next step', async () => {
  const { instance } = await openSite();
  const steps = [];
  const result = instance.transact(({ transaction }) => {
    transaction.afterCommit.push(
      () => JSON.parse('{'),
      () => steps.push('second'),
    );
    return 'saved';
  });
  expect([result, steps]).toEqual(['saved', ['second']]);
});

test('a statement that is too large for the database is refused with that reason', () => {
  const database = openDatabase(freshDatabase() || ':memory:');
  onTestFinished(() => database.close());
  const refusal = () => {
    try {
      return database.rows(`SELECT ${Array(3000).fill(1)}`);
    } catch (error) {
      return asRefusal(error, { log() {} }).message;
    }
  };
  expect(refusal()).toMatch(/passes a limit of the database: .*(columns|entries)/);
});

test.runIf(existsSync('/dev/full'))('a log on a full disk does not end the process', () => {
  const code = `import { createLogger } from './src/server/logger.ts';
    const logger = createLogger({ logLevel: 'info' });
    for (const line of ['one', 'two']) logger.log('error', line);
    console.log('alive');`;
  const full = openSync('/dev/full', 'w');
  onTestFinished(() => closeSync(full));
  const options = { cwd: PROJECT, stdio: ['ignore', 'pipe', full], encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', code], options)).toBe('alive\n');
});

test("an answer that crashes PostgreSQL's driver fails that call, and the next call has a new driver", async () => {
  // It asks for a way of logging in that does not exist. It has a thread of its own, as the calls block this one.
  const mock = new Worker(
    `const server = require('node:net').createServer((socket) => {
      socket.on('error', () => {}).write(Buffer.from('520000000800000063', 'hex'));
    });
    server.listen(0, '127.0.0.1', () => require('node:worker_threads').parentPort.postMessage(server.address().port));`,
    { eval: true, execArgv: [] },
  );
  onTestFinished(() => mock.terminate());
  const [port] = await once(mock, 'message');
  const connection = new Connection(`postgres://inlay@127.0.0.1:${port}/inlay`);
  for (let round = 0; round < 2; round++) expect(() => connection.connect()).toThrow(/cannot be reached.* 99/);
  connection.close();
});
