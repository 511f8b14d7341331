import { afterAll, beforeAll, expect, test } from 'vitest';
import { action, ESTATE, field, model, module, openSite, type Site, xml } from '../../support/site.js';

let site: Site;
beforeAll(async () => {
  site = await openSite({ scriptSeconds: 5 });
});
afterAll(() => site.close());

const data = xml(
  model('x_jar'),
  field('x_jar', 'x_count', 'integer'),
  action(
    'take',
    'x_jar',
    "record['x_count'] -= 1\nif record.x_count < 0:\n    raise UserError('It is empty.')\naction = {'left': record.x_count}",
  ),
  action('crash', 'x_jar', 'pass\n1 / 0'),
);
const JAR = "jar = env['x_jar'].create({'x_name': 'Jar', 'x_count': 1})\n";
const upload = (code, name = 'jars') =>
  site.upload(module(name, { 'data.xml': data, 'tests/test_jar.py': JAR + code }), { test: true });
const failures = (code) => upload(code).diagnostics.map(({ line, message }) => [line, message]);

test('a module whose test fails is not installed, and the failure has its line and both values', () => {
  const { ok, diagnostics } = upload('def test_count():\n    pass\n    assert jar.x_count + 1 == 3');
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([
    {
      code: 'test-failed',
      path: 'jars/tests/test_jar.py',
      line: 4,
      message: 'test_count: AssertionError: 2 == 3 is false',
    },
  ]);
  expect(site.run((env) => env.has('x_jar'))).toBe(false);
});

test('each test starts afresh, and one that passes leaves nothing behind', () => {
  const one = (name) =>
    `def test_${name}():\n    assert run('take', jar) == {'left': 0}\n    assert jar.search_count([]) == 1\n    print('left', jar.x_count)\n    new_user()\n`;
  const users = site.call('res.users', 'search_count', [[]]);
  const { ok, result, diagnostics } = upload(one('a') + one('b'));
  expect([ok, diagnostics]).toEqual([true, []]);
  expect(result.tests).toMatchObject([
    { name: 'test_a', passed: true, output: ['left 0'] },
    { name: 'test_b', passed: true },
  ]);
  expect([site.call('x_jar', 'search_count', [[]]), site.call('res.users', 'search_count', [[]])]).toEqual([0, users]);
});

test('an expected error is returned, and what led to it is undone', () => {
  const code =
    "def test_empty():\n    run('take', jar)\n    error = raises(UserError, lambda: run('take', jar), 'empty')\n    assert (str(error), jar.x_count) == ('It is empty.', 0)";
  expect(failures(code)).toEqual([]);
});

test.each([
  ["raises(UserError, lambda: run('take', jar))", 'no error was raised'],
  [
    "raises(UserError, lambda: run('take', jar.copy({'x_count': 0})), 'full')",
    "the error says 'It is empty.', without 'full'",
  ],
  ["raises(KeyError, lambda: run('take', jar.copy({'x_count': 0})))", 'UserError: It is empty.'],
  ["raises(UserError, run('take', jar))", 'takes an exception class and a function'],
  [
    "run('crash', jar)",
    'ZeroDivisionError: division by zero\n  in the server action "crash" (jars.crash), jars/data.xml:9',
  ],
  ["run('tkae', jar)", 'Did you mean take?'],
  ["run('take', user)", 'The action is for records of x_jar'],
  ["jar.with_user(new_user('base.group_portal')).x_name", 'AccessError'],
  ["assert jar.x_count == 2, 'two were meant'", 'two were meant'],
])('%s fails on its own line', (line, message) => {
  expect(failures(`def test_it():\n    pass\n    ${line}`)).toEqual([[4, expect.stringContaining(message)]]);
});

test('the tests after a failure still run', () => {
  expect(failures('def test_a():\n    assert False\ndef test_b():\n    assert not jar').map(([line]) => line)).toEqual([
    3, 5,
  ]);
});

test('a test that would never run is refused', () => {
  expect(failures('def test_a():\n    assert False\ndef test_a():\n    pass')).toEqual([
    [4, 'There are two tests named test_a.'],
  ]);
  expect(failures('def test_a(self):\n    pass')).toEqual([[2, expect.stringContaining('has parameters')]]);
  expect(failures('def test_a():\n    yield\n    assert False')).toEqual([[2, expect.stringContaining('yields')]]);
});

test("Odoo's test classes are left out with a warning", () => {
  const { ok, diagnostics } = upload('class TestJar(TransactionCase):\n    def test_a(self):\n        pass');
  expect([ok, diagnostics.map(({ code }) => code)]).toEqual([true, ['test-skipped']]);
});

test('a test that changes a model is stopped, and the change is not kept', () => {
  const code =
    "def test_a():\n    env['ir.model.fields'].create({'model_id': ref('model_x_jar').id, 'name': 'x_lid', 'ttype': 'char'})";
  expect(failures(code)).toEqual([[2, expect.stringContaining('may not change models')]]);
  expect(site.call('ir.model.fields', 'search_count', [[['name', '=', 'x_lid']]])).toBe(0);
});

test("the example's tests pass", () => {
  const { result, text } = site.upload(ESTATE, { test: true });
  expect([text, result.tests.length]).toEqual(['', 6]);
});

test('after flush(), a test goes on as a new request would', () => {
  const code = `def test_tracking():
    partner = env['res.partner'].create({'name': 'Ann'})
    flush()
    for number in range(40):
        partner['phone'] = str(number)
        flush()
    assert len(partner.message_ids.tracking_value_ids) == 40`;
  const tracked = module('tracked', { 'tests/test_it.py': code }, { depends: ['mail'] });
  expect(site.upload(tracked, { test: true }).diagnostics).toEqual([]);
});
