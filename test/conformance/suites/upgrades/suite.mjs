// A new version of a module is previewed, applied whole or not at all, and can be taken back.
import assert from 'node:assert/strict';
import { action, field, model, module, record, xml } from '../../lib/build.mjs';
import { onDisk } from '../../lib/cli.mjs';
import { mentions, refused } from '../../lib/expect.mjs';

export default async function ({ admin, must, cli }) {
  const login = [admin.url, '--login', admin.login, '--password', admin.password];
  const version = (number, ...entries) =>
    module(
      'stock_take',
      {
        'data.xml': xml(
          model('x_shelf'),
          model('x_item'),
          field('x_item', 'x_shelf_id', 'many2one', { relation: 'x_shelf', on_delete: 'cascade' }),
          ...entries,
        ),
      },
      { version: number },
    );
  const deploy = (files, ...flags) => cli('deploy', onDisk(files), ...login, ...flags);
  const succeeds = async (run) => {
    const { code, output } = await run;
    assert.equal(code, 0, output);
    return output;
  };
  const typeOf = async (name) => (await admin.call('x_shelf', 'fields_get'))[name]?.type;
  const shelves = (...fields) => admin.rows('x_shelf', [], fields, { order: 'id' });
  const width = (ttype) => field('x_shelf', 'x_width', ttype);
  const note = (ttype) => field('x_shelf', 'x_note', ttype);
  const greet = (word) => action('greet', 'x_shelf', `action = {'word': '${word}'}`);
  const word = async () => (await admin.call('ir.actions.server', 'run', [[await admin.ref('stock_take.greet')]])).word;

  await admin.deploy(version('1.0', width('integer'), note('char'), greet('one')));
  const [shelf] = await admin.call('x_shelf', 'create', [
    [
      { x_name: 'A', x_width: 80, x_note: 'by the door' },
      { x_name: 'B', x_width: 60, x_note: '12' },
    ],
  ]);
  await admin.call('x_item', 'create', [{ x_name: 'Box', x_shelf_id: shelf }]);

  await must('a dry run lists the changes and makes none', async () => {
    mentions(
      await succeeds(
        deploy(
          version('1.1', width('integer'), note('char'), greet('two'), field('x_shelf', 'x_depth', 'integer')),
          '--dry-run',
        ),
      ),
      'x_depth',
      'greet',
    );
    assert.deepEqual([await typeOf('x_depth'), await word()], [undefined, 'one']);
  });
  await must('a version that fails at its end changes nothing', async () => {
    await refused(
      admin.deploy(
        version(
          '1.1',
          width('integer'),
          note('char'),
          greet('two'),
          field('x_shelf', 'x_depth', 'integer'),
          record('late', 'x_item', { x_shelf_id: { ref: 'nowhere' } }),
        ),
      ),
    );
    assert.deepEqual([await typeOf('x_depth'), await word()], [undefined, 'one']);
  });
  await must('a change of type that loses nothing converts the values', async () => {
    await admin.deploy(version('1.2', width('float'), note('text'), greet('one')));
    assert.deepEqual([await typeOf('x_width'), await typeOf('x_note')], ['float', 'text']);
    assert.deepEqual(await shelves('x_width', 'x_note'), [
      [80, 'by the door'],
      [60, '12'],
    ]);
  });
  await must('and keeps the rows that point to the table', async () =>
    assert.deepEqual(await admin.rows('x_item', [], ['x_shelf_id']), [['A']]),
  );
  await must('a change that would lose a value is refused, naming it', async () => {
    await refused(admin.deploy(version('1.3', width('float'), note('integer'), greet('one'))), 'x_note', 'by the door');
    assert.deepEqual(await shelves('x_note'), [['by the door'], ['12']]);
  });
  await must('a rollback restores the code and keeps the data entered since', async () => {
    await admin.deploy(
      version('2.0', width('float'), note('text'), greet('two'), field('x_shelf', 'x_depth', 'integer')),
    );
    await admin.call('x_shelf', 'create', [{ x_name: 'C', x_depth: 35 }]);
    await succeeds(cli('rollback', 'stock_take', ...login));
    assert.equal(await word(), 'one');
    assert.deepEqual((await shelves('x_name', 'x_depth')).at(-1), ['C', 35]);
  });
  await must('the history lists each version', async () =>
    mentions(await succeeds(cli('history', 'stock_take', ...login)), '1.0', '1.2', '2.0', 'admin'),
  );
  await must('a field that a version drops is kept, and reported', async () => {
    mentions(await succeeds(deploy(version('3.0', width('float'), greet('one')))), 'x_note');
    assert.deepEqual((await shelves('x_note'))[0], ['by the door']);
  });
  await must('pruning it needs consent, since it holds data', async () => {
    const { code, output } = await deploy(version('3.0', width('float'), greet('one')), '--prune');
    assert.equal(code, 1);
    mentions(output, 'x_note', '--allow-data-loss');
    assert.equal(await typeOf('x_note'), 'text');
  });
  await must('with consent it goes, and the rows stay', async () => {
    await succeeds(deploy(version('3.0', width('float'), greet('one')), '--prune', '--allow-data-loss'));
    assert.deepEqual([await typeOf('x_note'), await shelves('x_name')], [undefined, [['A'], ['B'], ['C']]]);
  });
  await must('check needs no server', async () => {
    await succeeds(cli('check', onDisk(version('3.0', width('float')))));
    const { code, output } = await cli('check', onDisk(version('3.0', action('go', 'x_shelf', 'record.x_name = "A"'))));
    assert.equal(code, 1);
    mentions(output, 'data.xml:5');
  });
  await must('check finds a mistyped field in a script', async () => {
    mentions(
      (
        await cli(
          'check',
          onDisk(
            version(
              '3.0',
              width('float'),
              action('go', 'x_item', 'for item in records:\n    log(item.x_shelf_id.x_widht)'),
            ),
          ),
        )
      ).output,
      'data.xml:7',
      'x_widht',
      'x_width',
    );
  });
  await must('check finds a field that a compute reads and depends lacks', async () => {
    const area = field('x_shelf', 'x_area', 'float', {
      depends: 'x_width',
      compute: "for s in self:\n    s['x_area'] = s.x_width * s.x_depth",
    });
    mentions(
      (await cli('check', onDisk(version('3.0', width('float'), field('x_shelf', 'x_depth', 'float'), area)))).output,
      'x_depth',
      'depends',
    );
  });
}
