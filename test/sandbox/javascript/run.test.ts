import { describe, expect, test } from 'vitest';
import { compileJavaScript } from '../../../sandbox/javascript/compile.js';
import { context, run } from '../libraries/isolate.js';

const execute = (source: string, wanted = 'result') => run(compileJavaScript(source, 'exec'), wanted);

/** The Python `repr` of `result`, or the error. */
function resultOf(source: string) {
  const { value, error } = execute(source);
  return value ?? error;
}

describe('values', () => {
  test.each([
    ['[1, 2.5, -0, 2 ** 53, 10n ** 20n, 5n]', '[1, 2.5, 0, 9007199254740992.0, 100000000000000000000, 5]'],
    ['[null, undefined, true, "é", NaN]', "[None, None, True, 'é', nan]"],
    ['{ a: { b: [] }, toString: 1 }', "{'a': {'b': []}, 'toString': 1}"],
    ['[new Map([[[1, 2], 3]]), new Set([1])]', '[{(1, 2): 3}, {1}]'],
    ['new Date(Date.UTC(1969, 11, 31, 23, 59, 59, 500))', 'datetime.datetime(1969, 12, 31, 23, 59, 59, 500000)'],
    ['new Uint8Array([104, 105])', "b'hi'"],
    ['settings.sizes.map((n) => n * 2);', '[2, 4]'],
    ['json.loads(\'{"__proto__": 1, "valueOf": 2.0}\')', "{'__proto__': 1, 'valueOf': 2}"],
  ])('%s reaches Python as %s', (source, expected) => {
    expect(run(compileJavaScript(source, 'eval')).value).toBe(expected);
  });

  test('a result may be assigned or declared', () => {
    expect(['result = 1', 'const result = 1', 'if (true) { var result = 1 }'].map(resultOf)).toEqual(['1', '1', '1']);
  });

  test('a change to a dict of the scope reaches it, and a dict that was only read stays as it was', () => {
    expect(execute("settings['a'] = 1", 'settings').value).toBe("{'sizes': [1, 2], 'a': 1}");
    expect(execute('settings.sizes.length', 'settings').value).toBe("{'sizes': (1, 2)}");
  });

  test('a working variable needs no Python form', () => {
    const source = `const seen = new Set([{}]), day = new Date('never');
      let chain = null;
      for (let i = 0; i < 1e5; i++) chain = { chain };
      result = seen.size`;
    expect(resultOf(source)).toBe('1');
  });

  test('a value that Python cannot take is refused when it is passed', () => {
    expect(resultOf("echo(new Date('never'))")).toBe('ValueError: an invalid Date cannot become a datetime');
  });

  test('an array that holds itself is copied', () => {
    expect(resultOf('result = []; result.push(result)')).toBe('[[...]]');
  });
});

describe('Python objects', () => {
  test.each([
    ['echo(1, { limit: 2, order: undefined })', `"([1], {'limit': 2})"`],
    ['echo({ a: 1 }, {})', `"([{'a': 1}], {})"`],
    ['echoDict({ a: 1 })', `"([{'a': 1}], {})"`],
    ['echoDict({ a: 1 }, { b: 2 })', `"([{'a': 1}], {'b': 2})"`],
    ['[Command.create({ a: 1 }), Command.update(4, { a: 1 })]', "[[0, 0, {'a': 1}], [1, 4, {'a': 1}]]"],
    ['[json.dumps({ b: 1 }), json.dumps({ b: 1, a: 2 }, { sort_keys: true })]', `['{"b": 1}', '{"a": 2, "b": 1}']`],
    ['float_round(2.675, { precision_digits: 2 })', '2.68'],
    ["b64decode('aGk=').decode()", "'hi'"],
    ['[rows.length, rows[1].x_width, rows[0]["x_width"], "x_width" in rows]', '[2, 10, 2, True]'],
    ['rows.filtered((row) => row.x_width < 5).map((row) => row.x_width)', '[2]'],
    ['datetime.date(2024, 1, 31).plus(dateutil.relativedelta.relativedelta({ months: 1 })) + "!"', "'2024-02-29!'"],
    ['new datetime.date(2024, 1, 2).minus(datetime.date(2024, 1, 1)).days', '1'],
    ['[datetime.date(2024, 1, 9) < datetime.date(2024, 1, 10), +datetime.timedelta(0, 2)]', '[True, 2000]'],
    ['datetime.date(2024, 1, 9).equals(datetime.date(2024, 1, 9))', 'True'],
    ['datetime.datetime(2024, 1, 9) instanceof datetime.date', 'True'],
    [
      "new Date(+timezone('Asia/Tokyo').localize(datetime.datetime(2024, 1, 1, 9)))",
      'datetime.datetime(2024, 1, 1, 0, 0)',
    ],
    ['JSON.stringify({ on: datetime.date(2024, 1, 9) })', `'{"on":"2024-01-09"}'`],
    ['[Object.getPrototypeOf(rows), rows["__class__"], Object.keys(rows)]', '[None, None, []]'],
    ['rows.constructor', "AttributeError: 'rows' object has no attribute 'constructor'"],
    ['echo.call', "AttributeError: 'builtin_function_or_method' object has no attribute 'call'"],
  ])('%s gives %s', (source, expected) => {
    expect(resultOf(`result = ${source}`)).toBe(expected);
  });

  test('items are assigned with brackets', () => {
    const source = "for (const row of rows) row['x_width'] *= 3; result = [...rows].map((row) => row.x_width)";
    expect(resultOf(source)).toBe('[6, 30]');
  });
});

describe('the language', () => {
  test.each([
    ['a = 1\nb = 2\nresult = { a, b }', "{'a': 1, 'b': 2}"],
    ['({ a = 1, b: [c] } = { b: [2] }); result = [a, c]', '[1, 2]'],
    ['result = 0; outer: for (x of [1, 2]) { for (;;) { result += x; continue outer } }', '3'],
    ['switch (2) { case 1: result = 1; case 2: result = 2; default: result++ }', '3'],
    ['let n = 0; do n++; while (n < 3)\nresult = n', '3'],
    ['result = twice(2); function twice(n) { return arguments[0] + n }', '4'],
    ['function* count() { try { yield 1; yield 2 } finally { note(1) } } result = [...count()]', '[1, 2]'],
    ['class A { #n = 1; get n() { return ++this.#n } } class B extends A {} result = new B().n', '2'],
    [
      "result = ['a1b22'.replace(/\\d+/g, '-'), /(?<n>\\d)/.exec('a1').groups.n, 'a b'.split(/ /)]",
      "['a-b-', '1', ['a', 'b']]",
    ],
    ["result = [/a/ instanceof RegExp, new RegExp('A', 'i').test('a'), String(/a/g)]", "[True, True, '/a/g']"],
    ["const o = {}; o['toString'] = () => 'own'; result = String(o) // the end", "'own'"],
    ['try { throw { code: 7 } } catch ({ code }) { result = code }', '7'],
    ['result = (() => { try { return 1 } finally { return 2 } })()', '2'],
    ['{ let process = 1 } result = typeof process', "'undefined'"],
    ['result = [this, (1234.5).toLocaleString("en-US")]', "[None, '1,234.5']"],
  ])('%s gives %s', (source, expected) => {
    expect(resultOf(source)).toBe(expected);
  });
});

describe('errors', () => {
  test.each([
    ["\n\nthrow new UserError('Not today')", 'UserError: Not today', 3],
    ['1;\nmissing + 1', 'NameError: missing is not defined', 2],
    ['function f() {\n  return null.a\n}\nf()', "TypeError: Cannot read properties of null (reading 'a')", 2],
    ['function f() {\n  return 1\n}\nf()()', 'TypeError: f(...) is not a function', 4],
    ['rows.filtered((row) =>\n  row.x_depth)', "AttributeError: 'rows' object has no attribute 'x_depth'", 2],
    ['if (false) {\n} else if (datetime.date(2023, 2, 29)) {}', 'ValueError: day is out of range for month', 2],
    ['for (let i = 0; i < 2; missing()) {\n  i++\n}', 'NameError: missing is not defined', 1],
    ['try {\n  throw 1\n} finally {\n  note(1)\n}', 'Exception: 1', 2],
    ["try {\n  throw 1\n} catch {}\nthrow new Error('late')", 'Exception: late', 4],
    ['class Late extends ValidationError {}\nthrow new Late("no")', 'ValidationError: no', 2],
    ['throw Object.create(null)', 'Exception: The script threw a value that has no text', 1],
    ['const f = () => f(); f()', 'RecursionError: Maximum call stack size exceeded', 1],
  ])('%j ends in %s on line %i', (source, error, line) => {
    expect(execute(source)).toMatchObject({ error, line });
  });

  test("Python's exceptions are caught as errors of their class", () => {
    const source = "try { json.loads('') } catch (e) { result = [e instanceof ValueError, e.name, e.message] }";
    expect(resultOf(source)).toBe("[True, 'JSONDecodeError', 'Expecting value: line 1 column 1 (char 0)']");
  });

  test('an error keeps its identity on its way through Python', () => {
    const source =
      'const own = new Error(); try { rows.filtered(() => { throw own }) } catch (e) { result = e === own }';
    expect(resultOf(source)).toBe('True');
  });

  test.each([
    'try { abort() } catch { note(1) }',
    'try { abort() } finally { note(1) }',
    '(() => { try { abort() } finally { return 1 } })(); note(1)',
    'for (;;) { try { abort() } catch { continue } }',
    'try { rows.filtered(() => { try { abort() } catch {} }) } catch { note(1) }',
    'function* g() { try { yield 1 } finally { note(1) } } for (const n of g()) abort()',
    'throw { toString() { abort() } }',
    'const late = { get a() { abort() } }',
  ])('an abort is not swallowed by %s', (source) => {
    expect(execute(source)).toEqual({ error: 'Abort', notes: [] });
  });

  test("the isolate's timeout is not swallowed either", () => {
    const spinning = compileJavaScript('for (;;) { try { for (;;); } catch {} }', 'exec');
    expect(() => run(spinning, undefined, 50)).toThrow(/timed out/);
  });
});

describe('isolation', () => {
  test.each(['process', 'require', 'console', 'setTimeout', 'WebAssembly', 'Promise', 'Function', 'eval', 'run'])(
    '%s is absent',
    (name) => {
      expect(resultOf(`result = [typeof ${name}, typeof globalThis.${name}]`)).toBe("['undefined', 'undefined']");
    },
  );

  test.each(['() => 1', 'function* () {}', 'Object', 'rows.map'])('the constructor of %s makes no code', (value) => {
    expect(resultOf(`(${value}).constructor('return 2')`)).toBe('TypeError: Code cannot be made from text');
  });

  test.each([
    'Object.prototype',
    'Array.prototype',
    'Math',
    'globalThis',
    'UserError',
    'UserError.prototype',
    'RegExp',
    'RegExp.prototype',
    '/a/.exec',
    'Object.getPrototypeOf([].values())',
    'Object.getPrototypeOf(rows[Symbol.iterator]())',
    'Object.getPrototypeOf(function* () {}).prototype',
    'datetime',
    'datetime.date',
  ])('a script cannot leave a property on %s', (owner) => {
    expect(resultOf(`${owner}['left'] = 1`)).toMatch(/^TypeError/);
    expect(resultOf(`result = Reflect.defineProperty(${owner}, 'left', { value: 1 })`)).toBe('False');
    expect(resultOf(`result = 'left' in ${owner}`)).toBe('False');
  });

  test('all that the built-ins lead to is frozen', () => {
    const source = `
      const found = new Set([globalThis, UserError, KeyError, Object.getPrototypeOf(new Int8Array().buffer)]);
      for (const object of found) {
        const parts = Reflect.ownKeys(object).flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(object, key)));
        for (const part of [Object.getPrototypeOf(object), ...parts]) if (Object(part) === part) found.add(part);
      }
      result = [found.size > 300, [...found].filter((object) => !Object.isFrozen(object)).length];
      found.clear();`;
    expect(resultOf(source)).toBe('[True, 0]');
  });

  test('names and matches of one run are gone in the next', () => {
    execute("left = 1; var kept = 2; /(secret)/.exec('secret')");
    expect(resultOf('result = [typeof left, typeof kept, RegExp.$1]')).toBe("['undefined', 'undefined', None]");
  });

  test('the real global object takes no new name and makes no code', () => {
    expect(context.evalSync("[Reflect.set(globalThis, 'a', 1), typeof eval].join()")).toBe('false,undefined');
    expect(() => context.evalSync("Function('return 1')")).toThrow('Code cannot be made from text');
  });
});
