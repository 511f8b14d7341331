// The benchmark. docs/performance.md says how to run it.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startServer } from '../conformance/lib/server.mjs';
import { largeModules, largeTable, median, memory, startTimes } from './scale.mjs';
import { measure } from './workloads.mjs';

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '10000' },
    runs: { type: 'string', default: '3' },
    peer: { type: 'string' },
    'peer-db': { type: 'string', default: 'peer' },
    database: { type: 'string' },
    scale: { type: 'boolean', default: false },
  },
});
const [rows, runs] = [Number(options.rows), Number(options.runs)];
/** Time for the previous run's writes to reach the disk, and for its database to tidy up. */
const REST_MS = 15_000;
let database;

/** With PostgreSQL, each start but a later one gets a new database, named after the given one. */
function start(data, again = false) {
  if (options.database && !again) database = `${options.database}_${randomBytes(4).toString('hex')}`;
  return startServer({ project: join(import.meta.dirname, '../..'), data, env: { INLAY_DATABASE: database } });
}

async function onFreshServer(work) {
  const server = await start();
  return work(server).finally(() => server.stop());
}

function mediansOf(results) {
  return Object.fromEntries(
    Object.keys(results[0]).map((name) => [name, median(results.map((result) => result[name]))]),
  );
}

async function medians(count, work) {
  const results = [];
  for (let run = 0; run < count; run++) results.push(await work());
  return mediansOf(results);
}

const cell = (value, digits = 0) => (value === undefined ? '-' : value.toFixed(digits)).padStart(10);

// Odoo needs a fresh database for each run, and takes uploads only where it serves one: a run for each server named.
const [urls, names] = [options.peer?.split(',') ?? [], options['peer-db'].split(',')];

async function measurePeer(run) {
  await sleep(REST_MS);
  const times = await measure({ url: urls[run], db: names[run] ?? names[0], login: 'admin', password: 'admin' }, rows);
  await sleep(REST_MS);
  return times;
}

async function measureInlay(server) {
  const times = await measure(server, rows);
  await sleep(2000);
  return { ...times, ...(process.platform === 'linux' && memory(server.pid)) };
}

// The two take turns, so that a change in the machine's own speed meets both alike.
const [peerRuns, inlayRuns] = [[], []];
for (let run = 0; run < Math.max(runs, urls.length); run++) {
  if (run < urls.length) peerRuns.push(await measurePeer(run));
  if (run < runs) inlayRuns.push(await onFreshServer(measureInlay));
}
const [peer, inlay] = [urls.length ? mediansOf(peerRuns) : undefined, mediansOf(inlayRuns)];
Object.assign(inlay, await medians(runs, () => startTimes(start)));
if (options.scale)
  Object.assign(inlay, await medians(runs, () => onFreshServer(largeModules)), await onFreshServer(largeTable));

console.log(`${''.padEnd(52)}     Inlay      Odoo     ratio`);
for (const [name, value] of Object.entries(inlay)) {
  console.log(
    name.padEnd(52) +
      cell(value, value < 20 ? 1 : 0) +
      cell(peer?.[name]) +
      cell(peer?.[name] && peer[name] / value, 1),
  );
}
if (peer) {
  const ratios = Object.keys(peer).map((name) => peer[name] / inlay[name]);
  const mean = Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
  console.log(`geometric mean ${mean.toFixed(1)}x, lowest ${Math.min(...ratios).toFixed(1)}x`);
}
