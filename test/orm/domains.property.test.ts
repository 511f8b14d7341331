import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSite } from '../support/site.js';
import { projects } from './projects.js';

const TEXTS = ['', 'a', 'A', 'ab', 'a_b', '50%', 'é', 'É', 'b\\', '😀', '\uffee', false];
const VALUES = {
  x_name: TEXTS,
  x_hours: [0, 1, 2, -1, 1.5, false],
  x_price: [0, 0.5, 2, false],
  x_done: [true, false],
  x_due: ['2024-01-01', '2024-02-29', false],
  x_seen: ['2024-01-01 00:00:00', '2024-01-01 12:00:00', '2024-01-01', false],
  x_kind: ['a', 'b', false],
  x_project_id: [1, 2, 3, false],
  x_tag_ids: [1, 2, 3, false],
};
const PATHS = {
  ...VALUES,
  x_double: [0, 2, 4],
  x_cost: [0, 2],
  x_project_name: TEXTS,
  display_name: TEXTS,
  'x_project_id.x_name': TEXTS,
  'x_project_id.x_parent_id': [1, false],
  'x_tag_ids.x_weight': [0, 1, 2],
  'x_project_id.x_task_ids.x_hours': [0, 1, 2],
};

const term = fc.constantFrom(...Object.keys(PATHS)).chain((path) => {
  const value = fc.constantFrom(...PATHS[path]);
  const likes = PATHS[path] === TEXTS ? ['like', 'ilike', 'not like', 'not ilike', '=like', '=ilike'] : [];
  return fc.oneof(
    fc.tuple(fc.constant(path), fc.constantFrom('=', '!=', '<', '<=', '>', '>=', '=?', ...likes), value),
    fc.tuple(fc.constant(path), fc.constantFrom('in', 'not in'), fc.array(value, { maxLength: 3 })),
  );
});
const relational = fc.constantFrom(
  ['x_project_id', 'child_of', 1],
  ['x_project_id', 'parent_of', [3]],
  ['x_project_id', 'not ilike', 'a'],
  ['x_tag_ids', 'not any', [['x_weight', '>', 1]]],
  ['x_project_id', 'any', [['x_task_ids', 'not any', [['x_done', '=', true]]]]],
);
const { domain } = fc.letrec((tie) => ({
  domain: fc.oneof(
    { maxDepth: 3 },
    fc.oneof({ arbitrary: term, weight: 6 }, { arbitrary: relational, weight: 1 }).map((one) => [one]),
    tie('domain').map((inner) => ['!', ...inner]),
    fc
      .tuple(fc.constantFrom('&', '|'), tie('domain'), tie('domain'))
      .map(([sign, left, right]) => [sign, ...left, ...right]),
  ),
}));

test('a domain selects the same records in SQL and in filtered_domain', async () => {
  const site = await openSite();
  site.deploy(projects);
  const columns = Object.entries(VALUES).map(([name, values]) => [
    name,
    fc.constantFrom(...values.map((one) => (name === 'x_tag_ids' && one ? [one, 1] : one))),
  ]);
  const tasks = fc.sample(
    fc.record({ ...Object.fromEntries(columns), x_active: fc.boolean() }, { requiredKeys: ['x_active'] }),
    { seed: 1, numRuns: 80 },
  );
  const sizes = new Set();
  site.run((env) => {
    env.model('x_tag').create([{ x_weight: 1 }, { x_weight: 2 }, {}]);
    for (const values of [{ x_name: 'a', x_rate: 1 }, { x_name: 'É', x_parent_id: 1 }, { x_parent_id: 2 }])
      env.model('x_project').create(values);
    env.model('x_task').create(tasks.map((task) => ({ ...task })));
    const everything = env.model('x_task').search();
    const property = fc.property(domain, (one) => {
      const { ids } = everything.search(one);
      sizes.add(ids.length);
      expect(everything.filterDomain(one).ids).toEqual(ids);
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 1000) });
  });
  expect(sizes.size).toBeGreaterThan(20);
});
