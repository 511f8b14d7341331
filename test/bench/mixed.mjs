// A mixed load for some minutes, with its errors and its memory. docs/performance.md says how to run it.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Client } from '../conformance/lib/client.mjs';
import { startServer } from '../conformance/lib/server.mjs';
import { memory } from './scale.mjs';

const { values: options } = parseArgs({
  options: {
    minutes: { type: 'string', default: '10' },
    clients: { type: 'string', default: '16' },
    pause: { type: 'string', default: '100' },
    database: { type: 'string' },
  },
});
const ESTATE = join(import.meta.dirname, '../conformance/suites/tutorial/estate');
const [PROPERTY, OFFER] = ['x_estate.property', 'x_estate.property.offer'];

const server = await startServer({
  project: join(import.meta.dirname, '../..'),
  env: { INLAY_DATABASE: options.database },
});
const admin = await Client.connect(server);
await admin.deploy(ESTATE);
const [type, reprice, bidder] = await Promise.all(
  ['estate.type_house', 'estate.action_reprice', 'base.partner_admin'].map((id) => admin.ref(id)),
);
const agent = await admin.user('agent', ['estate.group_agent']);
const values = Array.from({ length: 5000 }, (_, n) => ({
  x_name: `P${n}`,
  x_expected_price: n + 1,
  x_property_type_id: type,
  x_postcode: `${n % 50}`,
}));
const ids = await admin.call(PROPERTY, 'create', [values]);

const any = () => ids[Math.floor(Math.random() * ids.length)];
let offers = 0;
const MIX = [
  [
    10,
    'list page',
    () =>
      agent.call(PROPERTY, 'search_read', [[], ['x_name', 'x_property_type_id', 'x_best_price']], {
        limit: 80,
        offset: any(),
      }),
  ],
  [1, 'grouped totals', () => agent.call(PROPERTY, 'read_group', [[], ['x_expected_price:sum'], ['x_postcode']])],
  [4, 'write', () => agent.call(PROPERTY, 'write', [[any()], { x_living_area: any() }])],
  [
    3,
    'create',
    () =>
      agent
        .call(OFFER, 'create', [{ x_property_id: any(), x_partner_id: bidder, x_price: any() }])
        .then(() => offers++),
  ],
  [2, 'action', () => agent.runAction(reprice, PROPERTY, [any()])],
].flatMap(([weight, ...kind]) => Array(weight).fill(kind));

const end = Date.now() + Number(options.minutes) * 60_000;
const [times, errors, megabytes] = [new Map(), [], []];

async function timed(name, work) {
  const start = performance.now();
  await work().catch((error) => errors.push(`${name}: ${error.message}`));
  times.set(name, times.get(name) ?? []);
  times.get(name).push(performance.now() - start);
}

async function every(milliseconds, work) {
  while (Date.now() < end) {
    await work();
    await sleep(Math.min(milliseconds, Math.max(0, end - Date.now())));
  }
}

await Promise.all([
  ...Array.from({ length: Number(options.clients) }, () =>
    every(Number(options.pause), () => timed(...MIX[Math.floor(Math.random() * MIX.length)])),
  ),
  every(30_000, () => timed('deploy', () => admin.deploy(ESTATE))),
  every(60_000, () => megabytes.push(Math.round(memory(server.pid)['memory, proportional (MB)']))),
]);
assert.equal(await admin.call(OFFER, 'search_count', [[]]), offers);
await server.stop();

for (const [name, all] of times) {
  const at = (share) => all.toSorted((first, second) => first - second)[Math.floor(all.length * share)].toFixed(0);
  console.log(
    `${name.padEnd(16)}${String(all.length).padStart(8)} requests, median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms`,
  );
}
console.log(
  `memory each minute (MB): ${megabytes.join(', ')}\n${errors.length} errors`,
  [...new Set(errors)].slice(0, 5),
);
