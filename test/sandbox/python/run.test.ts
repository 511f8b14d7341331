import { describe, expect, test } from 'vitest';
import { PyBuiltin } from '../../../sandbox/runtime/object.js';
import { Abort } from '../../../sandbox/runtime/python/index.js';
import { evaluated, resultOf, run } from './run.js';

function thrownBy(source, scope = new Map()) {
  try {
    run(source, 'exec', scope);
  } catch (thrown) {
    return thrown;
  }
}

describe('the scope', () => {
  test('gives names before the builtins do, and receives what was assigned', () => {
    const scope = new Map(Object.entries({ len: 1, count: 2, nothing: null, gone: 0 }));
    run('count += len\ncopy = [nothing for n in "a"]\ndel gone\nabs(1)', 'exec', scope);
    expect(Object.fromEntries(scope)).toEqual({ len: 1, count: 3, nothing: null, copy: [null] });
  });

  test('keeps what was assigned before an error', () => {
    const scope = new Map();
    thrownBy('a = 1\nb = 1 / 0', scope);
    expect([...scope]).toEqual([['a', 1]]);
  });

  test('of a script is apart from that of the same script run inside it', () => {
    const source = 'mine = n\nresult = [mine, again(n - 1) if n else None, mine]';
    const scopeFor = (n) => new Map(Object.entries({ n, again }));
    const again = new PyBuiltin('again', ([n]) => resultOf(source, scopeFor(n)));
    expect(resultOf(source, scopeFor(1))).toBe("[1, '[0, None, 0]', 1]");
  });
});

test.each([
  ['after blank lines', '\n\n  1 / 0', 3],
  ['inside a function', 'def f():\n    return 1 / 0\nf()', 2],
  ['in a call whose arguments are on other lines', 'a = 1\nint(\n  str(a) + "x"\n)', 2],
  ['in one item of a long display', 'a = {\n  1: len(""),\n  2: missing,\n}', 3],
  ['in one link of a chain of methods', '("a"\n  .upper()\n  .nothing()\n  .lower())', 3],
  ['in a comprehension', '[\n  1 / n\n  for n in [0]\n]', 2],
  ['in a generator', 'def g():\n    yield 1\n    yield [][0]\nlist(g())', 3],
  ['in the second test of a loop', 'a = [0]\nwhile a[0] == 0:\n    a.pop()', 2],
  ['in a step of a loop', 'd = {1: 1}\nfor k in d:\n    d[2] = len("")', 2],
  ['in an elif', 'if 0:\n    pass\nelif missing:\n    pass', 3],
  ['through a finally', 'try:\n    1 / 0\nfinally:\n    len("")', 2],
  ['through a bare raise', 'try:\n    1 / 0\nexcept Exception:\n    raise', 2],
])('an error %s knows its line', (_, source, line) => {
  expect(thrownBy(source)).toMatchObject({ line });
});

test.each([
  ['a bare except', 'try:\n    stop()\nexcept:\n    seen.append(1)'],
  ['BaseException', 'try:\n    stop()\nexcept BaseException:\n    seen.append(1)'],
  ['a finally that returns', 'def f():\n    try:\n        stop()\n    finally:\n        return seen.append(1)\nf()'],
  ['a finally after a handler', 'try:\n    1 / 0\nexcept Exception as e:\n    stop()\nfinally:\n    seen.append(1)'],
  [
    'a generator',
    'def g():\n    try:\n        yield from (stop() for n in [1])\n    finally:\n        seen.append(1)\nlist(g())',
  ],
  ['a sort', 'try:\n    sorted([1], key=stop)\nexcept:\n    seen.append(1)'],
])('%s cannot hold up an Abort', (_, source) => {
  const abort = new Abort();
  const seen = [];
  const stop = new PyBuiltin('stop', () => {
    throw abort;
  });
  expect(thrownBy(source, new Map(Object.entries({ seen, stop })))).toBe(abort);
  expect(seen).toEqual([]);
});

describe('JavaScript stays out of reach', () => {
  const values = ["''", '[]', '{}', '1', '1.0', 'None', 'len', 'str', '(lambda: 0)', '(n for n in [])', 'KeyError()'];
  const names = ['constructor', 'prototype', 'toString', 'length', 'call', 'type', '__proto__', '__class__'];

  test.each(values)('%s has none of its properties', (value) => {
    expect(evaluated(`[name for name in ${JSON.stringify(names)} if hasattr(${value}, name)]`)).toBe('[]');
    for (const source of [`(${value}).constructor()`, `'{0.constructor}'.format(${value})`]) {
      expect(evaluated(source)).toMatch(/^AttributeError/);
    }
  });

  test.each(['globalThis', 'Map', 'Object', 'scope', 'support'])('%s is not defined', (name) => {
    expect(evaluated(name)).toBe(`NameError: name '${name}' is not defined`);
  });

  test('its property names are ordinary keys and keywords', () => {
    expect(evaluated("dict(__proto__=1), {}.get('constructor')")).toBe("({'__proto__': 1}, None)");
  });
});

test.each([
  ["'ab' * 10 ** 11", 'MemoryError'],
  ['[0] * 10 ** 11', 'MemoryError'],
  ['list(range(10 ** 12))', 'MemoryError'],
  ['9 ** 9 ** 9 ** 2', 'OverflowError'],
])('%s is refused before it is built', (source, error) => {
  expect(evaluated(source)).toMatch(new RegExp(`^${error}: .*memory limit`));
});
