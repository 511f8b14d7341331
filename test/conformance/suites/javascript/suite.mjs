// Scripts written in JavaScript see the same records under the same rules as Python ones.
import assert from 'node:assert/strict';
import { action, field, model, module, xml } from '../../lib/build.mjs';
import { refused, within } from '../../lib/expect.mjs';

export const env = { INLAY_SCRIPT_SECONDS: '2' };

export default async function ({ admin, must }) {
  await admin.deploy(
    module(
      'plots',
      {
        'data.xml': xml(
          model('x_plot'),
          field('x_plot', 'x_width', 'integer'),
          field('x_plot', 'x_depth', 'integer'),
          field('x_plot', 'x_area', 'integer', {
            depends: 'x_width,x_depth',
            compute: "for (const plot of self) plot['x_area'] = plot.x_width * plot.x_depth;",
          }),
          action('widen', 'x_plot', 'records.filtered((plot) => plot.x_width < 5).write({ x_width: 5 });'),
          action('python', 'x_plot', "action = {'result': sum(records.mapped('x_area'))}", {
            script_language: 'python',
          }),
        ),
      },
      { script_language: 'javascript' },
    ),
  );
  const ids = await admin.call('x_plot', 'create', [
    [
      { x_name: 'A', x_width: 2, x_depth: 3 },
      { x_name: 'B', x_width: 10, x_depth: 10 },
    ],
  ]);
  const areas = async () => (await admin.rows('x_plot', [], ['x_area'], { order: 'id' })).flat();
  const modelId = await admin.ref('plots.model_x_plot');
  const run = async (code) => {
    const id = await admin.call('ir.actions.server', 'create', [
      { name: 'case', model_id: modelId, state: 'code', script_language: 'javascript', code },
    ]);
    return (await admin.runAction(id, 'x_plot', ids))?.result;
  };

  await must('a compute', async () => assert.deepEqual(await areas(), [6, 100]));
  await must('an action', async () => {
    await admin.runAction(await admin.ref('plots.widen'), 'x_plot', ids);
    assert.deepEqual(await areas(), [15, 100]);
  });
  await must('one record can choose the other language', async () =>
    assert.equal((await admin.runAction(await admin.ref('plots.python'), 'x_plot', ids)).result, 115),
  );
  await must('keyword arguments are a last object, and lists are arrays', async () =>
    assert.deepEqual(
      await run(
        "action = { result: env['x_plot'].search([['x_area', '>', 1]], { order: 'x_area desc', limit: 1 }).mapped('x_name').map((name) => name + '!') };",
      ),
      ['B!'],
    ),
  );
  await must('UserError reaches the user and rolls back', async () => {
    await refused(run("record['x_width'] = 99; throw new UserError('Not today');"), 'Not today');
    assert.deepEqual(await areas(), [15, 100]);
  });
  await must('dot assignment is refused, with the right spelling', () =>
    refused(run('record.x_width = 1;'), /record\[['"]x_width['"]\]/),
  );
  await must('so is a dot increment', () => refused(run('record.x_width++;'), 'x_width'));
  await must("the host's globals are absent", async () =>
    assert.deepEqual(
      await run(
        'action = { result: [typeof process, typeof require, typeof fetch, typeof console, typeof setTimeout, typeof WebAssembly] };',
      ),
      Array(6).fill('undefined'),
    ),
  );
  await must('import is refused', () => refused(run("import('node:fs');"), /import/));
  await must('code cannot be made from text', () =>
    refused(run("action = { result: (() => 1).constructor('return 2')() };")),
  );
  await must('one run cannot change built-ins for the next', async () => {
    await run("Array.prototype['includes'] = () => 'changed';").catch(() => {});
    assert.equal(await run('action = { result: [1].includes(1) };'), true);
  });
  await must('an endless loop is stopped', () =>
    within(8, () => refused(run('for (;;) { try { for (;;); } catch {} }'), /limit/i)),
  );
  await must('so is endless growth, and the server goes on', async () => {
    await within(8, () =>
      refused(run('const kept = new Map(); for (;;) kept.set(kept.size, new Array(1e5).fill(1));'), /limit|memory/i),
    );
    assert.deepEqual(await areas(), [15, 100]);
  });
}
