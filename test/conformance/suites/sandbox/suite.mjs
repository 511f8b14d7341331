// A faulty script hurts only its own request.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { action, field, model, module, xml } from '../../lib/build.mjs';
import { refused, within } from '../../lib/expect.mjs';

export const env = { INLAY_SCRIPT_SECONDS: '2' };

export default async function ({ admin, must }) {
  await admin.deploy(module('box', { 'data.xml': xml(model('x_box'), field('x_box', 'x_size', 'integer')) }));
  const boxes = () => admin.call('x_box', 'search_count', [[]]);
  const stopped = (code, clue) => async () => {
    await within(8, () => refused(admin.python(`env['x_box'].create({'x_size': 1})\n${code}\nresult = 1`), clue));
    assert.equal(await boxes(), 0);
    assert.equal(await admin.python('result = 6 * 7'), '42');
  };
  const gives = (code, expected) => async () => assert.equal(await admin.python(code), expected);

  await must('an endless loop is stopped and rolled back', stopped('while True:\n    pass', /limit/i));
  await must(
    'the limit cannot be caught',
    stopped(
      'while True:\n    try:\n        while True:\n            pass\n    except Exception:\n        pass',
      /limit/i,
    ),
  );
  await must(
    'an endless loop of queries is stopped',
    stopped(
      "while True:\n    try:\n        env['res.partner'].search_count([('name', 'ilike', 'a')])\n    except Exception:\n        pass",
      /limit/i,
    ),
  );
  await must(
    'a list that grows for ever is stopped',
    stopped('rows = []\nwhile True:\n    rows.append([len(rows)] * 10000)', /limit|memory/i),
  );
  await must('a huge string is refused', stopped("text = 'ab' * 10 ** 11", /limit|memory/i));
  await must('a huge power is refused', stopped('number = 9 ** 9 ** 9 ** 2', /limit|memory|too (large|big)/i));
  await must(
    'endless recursion is stopped',
    stopped('def again(n):\n    return again(n + 1) + 1\nagain(0)', /recursion|depth/i),
  );
  await must('raw SQL is refused, with the reason', stopped("env.cr.execute('DELETE FROM res_partner')", /SQL/));

  await must('reads are answered while a script spins', async () => {
    const spinning = refused(admin.python('while True:\n    pass'));
    await sleep(400);
    await within(1, boxes).finally(() => spinning);
  });
  await must('an action that runs itself is stopped', async () => {
    await admin.deploy(
      module('echo', { 'data.xml': xml(model('x_echo'), action('again', 'x_echo', "env.ref('echo.again').run()")) }),
    );
    const again = await admin.ref('echo.again');
    await within(8, () => refused(admin.call('ir.actions.server', 'run', [[again]]), /recursion|depth|limit/i));
  });

  await must('a range is lazy', gives('result = len(range(10 ** 12))', '1000000000000'));
  await must(
    "JavaScript's words are ordinary names",
    gives(
      'this = 1\nnew = 2\nfunction = 3\nvar = 4\narguments = 5\nundefined = 6\nresult = this + new + function + var + arguments + undefined',
      '21',
    ),
  );
  await must(
    "JavaScript's property names are ordinary keys",
    gives(
      "d = {'constructor': 1}\nd['__proto__'] = 2\nresult = (d, 'toString' in d, {}.get('constructor'))",
      "({'constructor': 1, '__proto__': 2}, False, None)",
    ),
  );
  for (const value of ["''", '[]', '{}', 'env', 'user', 'len', 'datetime.date']) {
    await must(`${value} has no JavaScript attributes`, () =>
      refused(admin.python(`result = ${value}.constructor`), 'constructor'),
    );
  }
  for (const name of ['process', 'require', 'globalThis', 'Function']) {
    await must(`${name} is not defined`, () => refused(admin.python(`result = ${name}`), name));
  }
  await must('one run leaves nothing for the next', async () => {
    await admin.python('left_behind = 1\nresult = 1');
    await refused(admin.python('result = left_behind'), 'left_behind');
  });
  await must(
    'sudo does not reveal a password or its hash',
    gives("result = bool(user.sudo().read(['password'])[0]['password'])", 'False'),
  );

  const compute = (code) =>
    admin.deploy(
      module('dots', { 'data.xml': xml(model('x_dots'), field('x_dots', 'x_total', 'integer', { compute: code })) }),
    );
  await must('dot assignment is refused at upload, with the right spelling', () =>
    refused(compute('for r in self:\n    r.x_total = 1'), 'data.xml:4', /r\[['"]x_total['"]\]/),
  );
  await must('so is augmented dot assignment', () =>
    refused(compute('for r in self:\n    r.x_total += 1'), 'data.xml:4'),
  );
  await must('so is a dot target in a tuple', () =>
    refused(compute('for r in self:\n    a, r.x_total = 1, 2'), 'data.xml:4'),
  );
  await must('an edit to existing code is checked too', async () => {
    await compute("for r in self:\n    r['x_total'] = 1");
    const id = await admin.ref('dots.field_x_dots_x_total');
    await refused(
      admin.call('ir.model.fields', 'write', [[id], { compute: 'for r in self:\n    r.x_total = 2' }]),
      'x_total',
    );
  });
}
