import { describe, expect, test } from 'vitest';
import { openDatabase } from '../../src/db/open.js';
import { freshDatabase, POSTGRES, query } from '../support/postgres.js';
import { cli, installation, until } from '../support/server.js';
import { action, ESTATE, field, model, module, record, xml } from '../support/site.js';

const tally = (...more) =>
  module('tally', {
    'data.xml': xml(
      model('x_tally'),
      field('x_tally', 'x_count', 'integer'),
      record('one', 'x_tally', {}),
      action('add', 'x_tally', "one = env.ref('tally.one')\none['x_count'] = one.x_count + 1"),
      ...more,
    ),
  });

describe.runIf(POSTGRES)('on PostgreSQL', () => {
  test('two servers share deploys, sessions, attachments and one counter, and a scheduled action runs once', async () => {
    const { start } = installation();
    const servers = await Promise.all([start(), start()]);
    const [left, right] = servers.map(({ admin }) => admin);
    await left.deploy(tally());
    const add = await right.ref('tally.add');
    const client = async (_, n) => {
      for (let round = 0; round < 10; round++) await [left, right][n % 2].call('ir.actions.server', 'run', [[add]]);
    };
    await Promise.all(Array.from({ length: 16 }, client));
    await right.deploy(tally(field('x_tally', 'x_count', 'char')));
    expect(await left.rows('x_tally', [], ['x_count'])).toEqual([['160']]);

    const file = await left.call('ir.attachment', 'create', [{ name: 'a.txt', datas: btoa('shared') }]);
    expect(await (await right.http(`/web/content/${file}`, { headers: await left.session() })).text()).toBe('shared');

    const cron = {
      name: 'Once',
      model_id: await left.ref('tally.model_x_tally'),
      state: 'code',
      interval_type: 'days',
      nextcall: '2020-01-01 00:00:00',
    };
    const crons = await Promise.all(
      [left, right].map((admin, n) =>
        admin.call('ir.cron', 'create', [{ ...cron, code: `model.create({'x_name': 'run ${n}'})` }]),
      ),
    );
    await until(
      async () =>
        (await left.call('ir.cron', 'search_count', [
          [
            ['id', 'in', crons],
            ['lastcall', '!=', false],
          ],
        ])) === 2,
    );
    await Promise.all(servers.map((server) => server.stop()));
    expect(
      (await (await start()).admin.rows('x_tally', [['x_name', '!=', false]], ['x_name'], { order: 'x_name' })).flat(),
    ).toEqual(['run 0', 'run 1']);
  });

  test('a lost connection fails the request that it cuts, and no later one', async () => {
    const { start, database } = installation();
    const { admin } = await start();
    const name = new URL(database).pathname.slice(1);
    const cut = () => query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [name]);
    const spinning = admin
      .python("while True:\n    env['res.partner'].search_count([('name', '=', 'spin')])")
      .catch((error) => error.message);
    await until(
      async () =>
        (
          await query("SELECT 1 FROM pg_stat_activity WHERE datname = $1 AND query LIKE 'SELECT count%res_partner%'", [
            name,
          ])
        ).length,
    );
    await cut();
    expect(await spinning).toMatch(/connection to the database was lost/);
    await cut();
    for (let n = 0; n < 4; n++) expect(await admin.call('res.users', 'search_count', [[]])).toBe(1);
  });

  test('a transaction in which a statement has failed does not pass for committed', () => {
    const database = openDatabase(freshDatabase());
    database.begin(true);
    expect(() => database.rows('SELECT 1 / 0')).toThrow(/zero/);
    expect(() => database.commit()).toThrow(/aborted/);
    database.rollback();
    database.tablesChanged();
    expect(database.rows('SHOW client_connection_check_interval')).toEqual([['1s']]);
    database.close();
  });

  test('inlay copy moves a SQLite installation over, and ids go on where they were', async () => {
    const source = installation({}, '');
    const { admin } = await source.start();
    await admin.deploy(ESTATE);
    const deleted = await admin.call('res.partner', 'create', [{ name: 'Deleted' }]);
    await admin.call('res.partner', 'unlink', [[deleted]]);
    const to = freshDatabase();
    expect(await cli('copy', ...source.flags, '--to', to)).toMatchObject({
      code: 0,
      output: expect.stringMatching(/\d+ rows in \d+ tables/),
    });
    expect(await cli('copy', ...source.flags, '--to', to)).toMatchObject({
      code: 1,
      output: expect.stringContaining('not empty'),
    });
    const moved = (await installation({}, to).start()).admin;
    expect(await moved.rows('x_estate.property.tag', [], ['x_name'])).toEqual(
      await admin.rows('x_estate.property.tag', [], ['x_name']),
    );
    expect(await moved.call('res.partner', 'create', [{ name: 'Next' }])).toBe(deleted + 1);
    await moved.deploy(ESTATE);
  });
});
