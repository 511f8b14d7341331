// Ten workloads over the wire, which Inlay and Odoo both run.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Client } from '../conformance/lib/client.mjs';

const ESTATE = join(import.meta.dirname, '../conformance/suites/tutorial/estate');
const PROPERTY = 'x_estate.property';
const OFFER = 'x_estate.property.offer';
const LIST_FIELDS = [
  'x_name',
  'x_property_type_id',
  'x_postcode',
  'x_property_tag_ids',
  'x_total_area',
  'x_expected_price',
  'x_best_price',
  'x_state',
];
const LOOP = `
totals = {}
for i in range(500000):
    key = 'k%d' % (i % 100)
    totals[key] = totals.get(key, 0) + i * 3 // 7 + i / 4
result = int(sum(totals.values()))`;

/** Runs every workload, checking its result, and returns milliseconds by name. */
export async function measure(server, rows) {
  const times = {};
  async function time(name, work) {
    const start = performance.now();
    const result = await work();
    times[name] = performance.now() - start;
    return result;
  }
  const admin = await Client.connect(server);
  const total = async (field) => (await admin.call(PROPERTY, 'read_group', [[], [`${field}:sum`], []]))[0][field];
  const createAll = async (model, values) => {
    const ids = [];
    for (let i = 0; i < rows; i += 1000) ids.push(...(await admin.call(model, 'create', [values.slice(i, i + 1000)])));
    return ids;
  };

  await time('install the module', () => admin.deploy(ESTATE));
  await time('deploy it again', () => admin.deploy(ESTATE));

  const [house, flat, tag, reprice, accept] = await Promise.all(
    ['type_house', 'type_apartment', 'tag_cozy', 'action_reprice', 'action_accept_offer'].map((name) =>
      admin.ref(`estate.${name}`),
    ),
  );
  const agent = await admin.user('agent', ['estate.group_agent']);
  const bidder = await admin.call('res.partner', 'create', [{ name: 'Bidder' }]);
  const properties = Array.from({ length: rows }, (_, i) => ({
    x_name: `Property ${i}`,
    x_postcode: `${1000 + (i % 50)}`,
    x_expected_price: 100_000 + 100 * i,
    x_living_area: 40 + (i % 200),
    x_garden_area: i % 90,
    x_property_type_id: i % 3 ? flat : house,
    x_user_id: i % 2 ? agent.uid : admin.uid,
    x_property_tag_ids: [[6, 0, [tag]]],
  }));

  const ids = await time(`create ${rows} properties`, () => createAll(PROPERTY, properties));
  assert.equal(
    await total('x_total_area'),
    sum(properties, (p) => p.x_living_area + p.x_garden_area),
  );

  const offers = await time(`create ${rows} offers, recomputing parents`, () =>
    createAll(
      OFFER,
      ids.map((id, i) => ({ x_property_id: id, x_partner_id: bidder, x_price: i })),
    ),
  );
  assert.equal(await total('x_best_price'), (rows * (rows - 1)) / 2);

  await time(`an action over ${rows} records`, () => admin.runAction(reprice, PROPERTY, ids));
  assert.equal(
    await total('x_expected_price'),
    sum(
      properties,
      (p) =>
        p.x_living_area * (p.x_property_type_id === house ? 2400 : 3100) +
        p.x_garden_area * 85.5 +
        p.x_expected_price / 100,
    ),
  );

  await time('400 list pages under a record rule, 4 at once', () =>
    repeat(400, 4, async (i) => {
      const page = await agent.call(PROPERTY, 'search_read', [[['x_living_area', '>', i % 100]], LIST_FIELDS], {
        limit: 80,
        offset: i,
      });
      assert.equal(page.length, 80);
    }),
  );
  await time('400 single writes with a recompute', () =>
    repeat(400, 1, (i) => admin.call(PROPERTY, 'write', [[ids[i]], { x_living_area: 1000 + i }])),
  );
  assert.equal(await admin.call(PROPERTY, 'search_count', [[['x_total_area', '>=', 1000]]]), 400);

  await time('200 button clicks', () => repeat(200, 1, (i) => admin.runAction(accept, OFFER, [offers[i]])));
  assert.equal(await admin.call(PROPERTY, 'search_count', [[['x_state', '=', 'offer_accepted']]]), 200);

  await time('50 grouped totals', () =>
    repeat(50, 1, async (i) => {
      const groups = await admin.call(PROPERTY, 'read_group', [
        [['x_garden_area', '>=', i]],
        ['x_expected_price:sum'],
        ['x_postcode'],
      ]);
      assert.equal(
        sum(groups, (group) => group.x_postcode_count),
        sum(properties, (p) => Number(p.x_garden_area >= i)),
      );
    }),
  );
  assert.equal(await time('a pure Python loop', () => admin.python(LOOP)), '84821044643');
  return times;
}

function sum(items, value) {
  return items.reduce((total, item) => total + value(item), 0);
}

async function repeat(count, concurrency, work) {
  let next = 0;
  await Promise.all(
    Array.from({ length: concurrency }, async () => {
      while (next < count) await work(next++);
    }),
  );
}
