// A loop over many records reads copies of columns, and a compute sends its results late. No script may notice.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { Library } from '../../src/orm/values.js';
import { field, model, module, openSite, record, type Site, xml } from '../support/site.js';
import { projects } from './projects.js';

const READS = [
  'r.x_name',
  'r.x_hours',
  'r.x_cost',
  'r.x_double',
  'r.x_due',
  'r.x_tag_ids',
  "r.x_tag_ids.mapped('x_weight')",
  "r.x_tag_ids.mapped('x_task_ids')",
  'r.x_project_id',
  'r.x_project_id.x_rate',
  'r.x_project_id.x_total',
  'r.x_project_id.x_task_ids',
  '[task.x_hours for task in r.x_project_id.x_task_ids.filtered(lambda task: task.x_cost > 5)]',
  'r.sudo().x_hours',
  'r.with_context(active_test=False).x_project_id.x_task_ids',
];
const WRITES = [
  "r['x_hours'] = r.x_hours + 1",
  "other['x_hours'] = r.id",
  "other['x_name'] = 'x' * 30 * r.id",
  "other['x_due'] = datetime.date(2026, 1, r.id)",
  "other['x_active'] = r.id % 2",
  "other['x_project_id'] = r.id % 4",
  "other['x_tag_ids'] = [(4, r.id % 3 + 1)]",
  "other.x_project_id.write({'x_rate': r.id})",
  "r.x_tag_ids.write({'x_weight': r.id, 'x_task_ids': [(3, other.id)]})",
  'r.copy()',
  'r.id == 5 and other.unlink()',
  'r.id == 3 and r.x_project_id.unlink()',
  "other.write({'x_hours': 99, 'x_tag_ids': [(4, 999)]})",
  'env.invalidate_all()',
];

let site: Site;

beforeAll(async () => {
  site = await openSite();
  site.deploy(projects);
  site.run((env) => {
    const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
    env.model('x_tag').create(upTo(3).map((n) => ({ x_weight: n })));
    env.model('x_project').create(upTo(3).map((n) => ({ x_rate: n })));
    const task = (n) => ({
      x_name: `t${n}`,
      x_active: true,
      x_hours: n,
      x_project_id: n % 4,
      x_tag_ids: [(n % 3) + 1],
    });
    env.model('x_task').create(upTo(12).map(task));
  });
});

/** What each step gives or raises, for each record. Nothing is kept. */
function trace(records: string, steps: string[]) {
  const step = (code) =>
    `    try:\n        ${READS.includes(code) ? `seen.append(repr(${code}))` : code}\n    except Exception as error:\n        seen.append(str(error))`;
  const code = [
    `tasks = env['x_task'].search([])\nseen = []\nfor r in ${records}:`,
    '    other = tasks.browse(r.id % 12 + 1)',
    ...steps.map(step),
  ].join('\n');
  const work = (env) => {
    // PostgreSQL does not take back the ids that an earlier trace has used.
    env.transaction.database.setLastId('x_task', 12);
    return env.transaction.scripts.run({ code }, scopeOf(env), ['seen']).seen;
  };
  return site.instance.transact(work, { discard: () => true });
}

const scopeOf = (env) => ({ env, datetime: new Library('datetime') });

test('a loop sees what it would see of each record alone, whatever it changes on the way', () => {
  const some = (list, most) => fc.array(fc.constantFrom(...list), { minLength: 1, maxLength: most });
  fc.assert(
    fc.property(some(READS, 4), some(WRITES, 2), (reads, writes) => {
      const steps = [...reads, ...writes, ...reads];
      const alone = trace('[tasks.browse(id) for id in tasks.ids]', steps);
      expect(alone.length).toBeGreaterThanOrEqual(24);
      expect(trace('tasks', steps)).toEqual(alone);
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('a loop is refused at the very record that a rule hides', () => {
  const rule = record('few', 'ir.rule', {
    name: 'Few hours',
    model_id: { ref: 'projects.model_x_task' },
    domain_force: "[('x_hours', '<', 6)]",
  });
  site.deploy(module('rules', { 'data.xml': xml(rule) }, { depends: ['projects'] }));
  const code = `
action = {'seen': []}
for r in env['x_task'].browse(range(1, 13)):
    try:
        action['seen'].append(r.x_hours)
    except Exception:
        action['seen'].append(None)`;
  expect(site.python(code).seen).toEqual([1, 2, 3, 4, 5, ...Array(7).fill(null)]);
});

test('a compute reads its earlier results, and a bad one fails on its own line', () => {
  const compute = `
for r in self:
    r['x_sum'] = r.x_step + r.browse(r.id - 1).exists().x_sum
    if r.x_step == 13:
        r['x_sum'] = 'many'
    if r.x_step == 7:
        r['x_sum'] = r.x_sum * 2`.trim();
  const sum = field('x_run', 'x_sum', 'float', { depends: 'x_step', readonly: { eval: 'True' }, compute });
  site.deploy(module('runs', { 'data.xml': xml(model('x_run'), field('x_run', 'x_step', 'integer'), sum) }));
  const create = (...steps) => site.call('x_run', 'create', [steps.map((step) => ({ x_step: step }))]);
  const sums = site.call('x_run', 'read', [create(1, 2, 3, 4, 5, 6, 7, 8, 9, 10), ['x_sum']]);
  expect(sums.map((row) => row.x_sum)).toEqual([1, 3, 6, 10, 15, 21, 56, 64, 73, 83]);
  expect(() => create(1, 2, 3, 4, 5, 6, 13, 8, 9)).toThrow(
    expect.objectContaining({ fullMessage: expect.stringMatching(/'many' is not a valid value[\s\S]*data\.xml:\d+/) }),
  );
});

test('a list of a deleted record is missing, even if that record was loaded with others', () => {
  const steps = ['r.x_tag_ids', 'r.x_name', 'r.id == 3 and r.x_project_id.unlink()', 'env.invalidate_all()'];
  const [tagsOfSeventh] = trace('[tasks.browse(id) for id in tasks.ids]', steps).slice(12);
  expect(tagsOfSeventh).toContain('The record 7 of x_task does not exist');
});
