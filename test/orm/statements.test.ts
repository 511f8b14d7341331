// Work on many records takes as many statements as work on a few.
import { beforeAll, expect, test, vi } from 'vitest';
import { POSTGRES } from '../support/postgres.js';
import { openSite, type Site } from '../support/site.js';
import { projects } from './projects.js';

let site: Site;

beforeAll(async () => {
  site = await openSite();
  site.deploy(projects);
  site.run((env) => {
    const count = Array.from({ length: 300 }, (_, index) => index + 1);
    env.model('x_tag').create(count.map((n) => ({ x_name: `tag ${n}` })));
    env.model('x_project').create(count.map((n) => ({ x_name: `project ${n}` })));
    env.model('x_task').create(count.map((n) => ({ x_active: true, x_hours: n, x_project_id: n, x_tag_ids: [n] })));
  });
});

/** Counts what the driver really runs to read. */
function statements(work: () => unknown) {
  const { database } = site.instance;
  const spy = POSTGRES
    ? vi.spyOn(database, 'query')
    : vi.spyOn(Object.getPrototypeOf(database.prepare('SELECT 1')), 'all');
  work();
  const count = spy.mock.calls.length;
  spy.mockRestore();
  return count;
}

const loop = (model: string, value: string) => (limit: number) =>
  site.python(`for r in env['${model}'].search([], limit=${limit}):\n    ${value}`);
const specification = {
  x_name: {},
  x_double: {},
  x_project_name: {},
  x_project_id: { fields: { display_name: {} } },
  x_tag_ids: { fields: { x_name: {} } },
};

test.each([
  ['a page of search_read', (limit) => site.call('x_task', 'search_read', [[]], { limit })],
  ['a page of web_search_read', (limit) => site.call('x_task', 'web_search_read', [[], specification], { limit })],
  ['a page of groups', (limit) => site.call('x_task', 'read_group', [[], ['x_hours'], ['x_project_id']], { limit })],
  ['a loop over a many2one', loop('x_task', 'r.x_project_id.x_name')],
  ['a loop over a related field', loop('x_task', 'r.x_project_name')],
  ['a loop over a many2many', loop('x_task', "r.x_tag_ids.mapped('x_name')")],
  [
    'a loop over lines and their relations',
    loop('x_project', '[tag.x_name for task in r.x_task_ids for tag in task.x_tag_ids]'),
  ],
  ['a loop over a path that comes back', loop('x_task', "r.x_project_id.x_task_ids.mapped('x_hours')")],
])('%s takes as many statements for 300 rows as for 30', (_, work) => {
  work(30);
  const few = statements(() => work(30));
  expect(few).toBeGreaterThan(2);
  expect(statements(() => work(300))).toBe(few);
});
