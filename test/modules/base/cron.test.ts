import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { nextCall } from '../../../modules/base/scheduling/next-call.js';
import { callsOf } from '../../support/calls.js';
import { childrenOf, installation, until } from '../../support/server.js';
import { model, module, openSite, record, xml } from '../../support/site.js';

const CRON = 'ir.cron';
const PAST = '2020-01-01 03:00:00';
const say = (expression) => `model.create({'x_name': str(${expression})})`;
const ticks = (...entries) => module('ticks', { 'data.xml': xml(model('x_tick'), ...entries) });

test.each([
  ['2030-01-01 03:00:00', 1, 'days', 'UTC', '2030-01-05 04:00:00', '2030-01-06 03:00:00'],
  ['2030-01-01 03:00:00', 5, 'minutes', 'UTC', '2030-01-01 03:05:00', '2030-01-01 03:10:00'],
  ['2030-03-30 08:00:00', 1, 'days', 'Europe/Brussels', '2030-03-30 08:00:00', '2030-03-31 07:00:00'],
  ['2030-01-31 00:00:00', 1, 'months', 'UTC', '2030-03-01 00:00:00', '2030-03-31 00:00:00'],
  ['1900-01-01 00:00:00', 1, 'minutes', 'Nowhere', '2030-01-01 00:00:30', '2030-01-01 00:01:00'],
  ['2030-01-01 00:00:00', 2e9, 'months', 'UTC', '2030-01-01 00:00:00', '9999-12-31 00:00:00'],
])('after %s, every %d %s in %s, seen at %s, comes %s', (nextcall, count, unit, zone, now, expected) => {
  expect(nextCall({ nextcall, count, unit, zone }, now)).toBe(expected);
});

describe('a scheduled action', async () => {
  const site = await openSite({ jobSeconds: 0.5 });
  site.deploy(ticks());
  afterAll(() => site.close());

  const admin = callsOf(site);
  const cron = (code, values = {}) =>
    admin.create(CRON, {
      name: 'Job',
      model_id: admin.ref('ticks.model_x_tick'),
      code,
      interval_type: 'days',
      nextcall: PAST,
      ...values,
    });
  const said = () => admin.search('x_tick').map((id) => admin.get('x_tick', id, 'x_name'));
  const read = (id) => admin.call(CRON, 'read', [[id]])[0];
  const turns = async (count) => {
    for (let turn = 0; turn < count; turn++) await site.runJobs();
  };

  beforeEach(() => {
    for (const name of [CRON, 'x_tick']) admin.call(name, 'unlink', [admin.search(name)]);
  });

  test('runs once however many times it missed, as its user, and keeps its time of day', async () => {
    const [user_id] = admin.search('res.users', [['login', '=', site.user('ann')]]);
    const id = cron(say('(user.login, env.su)'), { user_id });
    await turns(3);
    expect(said()).toEqual(["('ann', False)"]);
    expect(read(id)).toMatchObject({
      nextcall: expect.stringMatching(/ 03:00:00$/),
      lastcall: expect.any(String),
      running_since: false,
    });
  });

  test('that has waited longest goes first, and then the lowest priority', async () => {
    cron(say("'last'"), { nextcall: '2021-01-01 00:00:00', priority: 1 });
    cron(say("'second'"), { priority: 9 });
    cron(say("'first'"), { priority: 2 });
    await turns(3);
    expect(said()).toEqual(['first', 'second', 'last']);
  });

  test('that fails leaves nothing, is logged, and is switched off the fifth time', async () => {
    const id = cron(`${say('1')}\n1 / 0`);
    for (let failures = 1; failures <= 5; failures++) {
      admin.write(CRON, id, { nextcall: PAST });
      await turns(2);
      expect(read(id)).toMatchObject({
        failure_count: failures,
        active: failures < 5,
        last_error: expect.stringContaining('line 2'),
      });
    }
    expect([said(), admin.search('ir.logging', [['message', 'like', 'is switched off']]).length]).toEqual([[], 1]);
    admin.write(CRON, id, { active: true });
    expect(read(id).failure_count).toBe(0);
  });

  test('that never ends is stopped by its own limit, and the next one runs', async () => {
    const id = cron('while True:\n    pass');
    cron(say("'next'"));
    await turns(2);
    expect([said(), read(id).last_error]).toEqual([['next'], expect.stringContaining('INLAY_JOB_SECONDS')]);
  });

  test('can be triggered ahead of its time, and runs again while it reports progress', async () => {
    const code = `${say('1')}\nenv['ir.cron']._notify_progress(done=1, remaining=3 - model.search_count([]))`;
    const id = cron(code, { nextcall: '2090-01-01 00:00:00' });
    site.python(`env['ir.cron'].browse(${id})._trigger()`);
    await turns(5);
    expect([said().length, read(id).nextcall]).toEqual([3, '2090-01-01 00:00:00']);
  });

  test('takes its server action with it', () => {
    const id = cron('pass');
    const action = admin.get(CRON, id, 'ir_actions_server_id');
    admin.call(CRON, 'unlink', [[id]]);
    expect(admin.search('ir.actions.server', [['id', '=', action]])).toEqual([]);
    expect(() => cron('pass', { interval_number: 0 })).toThrow('at least 1');
  });

  test('of an older Odoo names a method and counts its calls', async () => {
    const values = {
      name: 'Old',
      model: 'x_tick',
      function: 'create',
      args: "({'x_name': 'old'},)",
      numbercall: 1,
      doall: { eval: 'False' },
    };
    expect(site.deploy(ticks(record('old', CRON, values))).diagnostics).toEqual([]);
    await turns(2);
    expect([said(), read(admin.ref('ticks.old')).active]).toEqual([['old'], false]);
  });
});

describe('on a real server', () => {
  const job = (id, code, values = {}) =>
    record(id, CRON, { name: id, model_id: { ref: 'model_x_tick' }, code, interval_type: 'days', ...values });
  const said = async ({ admin }) => (await admin.rows('x_tick', [], ['x_name'])).flat();
  const fieldOf = async ({ admin }, name, field) => (await admin.rows(CRON, [['name', '=', name]], [field]))[0][0];
  /** Keeps the job busy on its first attempt only. */
  const SLOW_ONCE = `${say("'slow'")}\nwhile not env['ir.cron'].browse(env.context['cron_id']).failure_count:\n    pass`;

  test('each job takes effect once, through a crash in the middle of one, a restart and a second server', async () => {
    const { start } = installation();
    const first = await start();
    await first.admin.deploy(
      ticks(
        job('early', say("'early'"), { priority: 1 }),
        job('slow', SLOW_ONCE, { priority: 2 }),
        job('late', say("'late'")),
      ),
    );
    await until(() => fieldOf(first, 'slow', 'running_since'));
    await first.stop('SIGKILL');
    const second = await start();
    await start();
    await until(() => fieldOf(second, 'slow', 'lastcall'));
    expect(await said(second)).toEqual(['early', 'late', 'slow']);
    expect(await second.admin.rows('ir.logging', [['path', '=', CRON]], ['message'])).toEqual([
      [expect.stringContaining('cut short')],
    ]);
  });

  test('a job whose process is killed has failed, and the others still run', async () => {
    const server = await installation().start();
    const workers = childrenOf(server.pid);
    await server.admin.deploy(
      ticks(job('stuck', 'while True:\n    pass', { priority: 1 }), job('other', say("'other'"))),
    );
    await until(() => fieldOf(server, 'stuck', 'running_since'));
    for (const pid of childrenOf(server.pid)) if (!workers.includes(pid)) process.kill(pid, 'SIGKILL');
    await until(() => fieldOf(server, 'stuck', 'failure_count'));
    await until(() => fieldOf(server, 'other', 'lastcall'));
    expect(await said(server)).toEqual(['other']);
  });
});
