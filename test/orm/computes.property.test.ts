import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSite } from '../support/site.js';
import { projects } from './projects.js';

const MODELS = ['x_tag', 'x_project', 'x_task'];
const all = (env, name) => env.withContext({ active_test: false }).model(name).search().withEnv(env);
const pick = (env, name, n) => all(env, name).at(n % (all(env, name).length || 1));

/** A parent always has a lower id than its child, so that there is no cycle. */
const STEPS = [
  (env, a) => env.model('x_tag').create({ x_weight: a }),
  (env, a, b) => env.model('x_project').create({ x_name: `p${a}`, x_rate: b, x_parent_id: pick(env, 'x_project', a) }),
  (env, a, b) =>
    env.model('x_task').create({
      x_active: true,
      x_hours: a,
      x_project_id: pick(env, 'x_project', b),
      x_tag_ids: pick(env, 'x_tag', a),
    }),
  (env, a, b) => pick(env, 'x_project', a).write({ x_task_ids: [[0, 0, { x_active: true, x_hours: b }]] }),
  (env, a, b) => pick(env, 'x_task', a).write({ x_hours: b }),
  (env, a, b) => pick(env, 'x_task', a).write({ x_active: b % 2 === 0 }),
  (env, a, b) => pick(env, 'x_task', a).write({ x_project_id: b % 5 ? pick(env, 'x_project', b) : false }),
  (env, a, b) => pick(env, 'x_task', a).write({ x_tag_ids: pick(env, 'x_tag', b).ids.map((id) => [3 + (a % 2), id]) }),
  (env, a, b) => pick(env, 'x_tag', a).write({ x_task_ids: [[6, 0, pick(env, 'x_task', b).ids]] }),
  (env, a, b) => pick(env, 'x_tag', a).write({ x_weight: b }),
  (env, a, b) => pick(env, 'x_project', a).write({ x_rate: b, x_name: `n${b}` }),
  (env, a, b) => pick(env, 'x_project', a).write({ x_task_ids: pick(env, 'x_task', b).ids.map((id) => [4, id]) }),
  (env, a, b) => {
    const [child, parent] = [pick(env, 'x_project', a), pick(env, 'x_project', b)];
    child.write({ x_parent_id: parent.id < child.id && parent });
  },
  (env, a, b) => pick(env, MODELS[a % 3], b).unlink(),
  (env, a, b) => pick(env, MODELS[a % 3], b).call('copy'),
  (env, a, b) => pick(env, MODELS[a % 3], b).read(),
  (env) => env.invalidate(),
];

/** The same formulas, written over plain rows. */
function expectFresh(env) {
  const [tags, allProjects, tasks] = MODELS.map((name) =>
    all(env, name).withContext({ active_test: false }).read([], false),
  );
  const sum = (rows, value) => rows.reduce((total, row) => total + Number(value(row)), 0);
  const live = tasks.filter((task) => task.x_active);
  const projectOf = (id) => allProjects.find((project) => project.id === id);
  const cost = (task) => task.x_hours * 2 * Number(projectOf(task.x_project_id)?.x_rate ?? 0);
  const own = (project) => live.filter((task) => task.x_project_id === project.id);
  const total = (project) =>
    sum(own(project), cost) +
    sum(
      allProjects.filter((child) => child.x_parent_id === project.id),
      total,
    );
  const path = (project) => (project ? `${path(projectOf(project.x_parent_id))}/${project.x_name}` : 'False');
  for (const task of tasks) {
    expect([Number(task.x_cost), task.x_weight]).toEqual([
      cost(task),
      sum(
        tags.filter((tag) => task.x_tag_ids.includes(tag.id)),
        (tag) => tag.x_weight,
      ),
    ]);
  }
  for (const tag of tags)
    expect(tag.x_hours).toBe(
      sum(
        live.filter((task) => task.x_tag_ids.includes(tag.id)),
        (task) => task.x_hours,
      ),
    );
  for (const project of allProjects) {
    expect([Number(project.x_total), project.x_path]).toEqual([total(project), path(project)]);
    expect(new Set(project.x_tag_ids)).toEqual(new Set(own(project).flatMap((task) => task.x_tag_ids)));
  }
}

test('after random writes every stored compute equals a fresh computation', async () => {
  const site = await openSite();
  site.deploy(projects);
  const step = fc.tuple(fc.nat(STEPS.length - 1), fc.nat(12), fc.nat(12));
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 40, size: 'max' }), (steps) => {
    const work = (env) => {
      for (const [index, a, b] of [[0, 1, 1], [1, 1, 2], [2, 3, 1], ...steps]) STEPS[index](env.withUser(2), a, b);
      env.invalidate();
      expectFresh(env);
    };
    site.instance.transact(work, { discard: () => true });
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 80) });
});
