import { describe, expect, test } from 'vitest';
import { compilePython } from '../../../sandbox/python/compile.js';
import { evaluated, problemsOf, resultOf } from './run.js';

const messagesOf = (source) => problemsOf(source).map(({ line, message }) => `${line}: ${message}`);

describe('what a script may not use', () => {
  test.each([
    ['import os.path as p', 'import (of os.path)'],
    ['from odoo import (api,\n fields)', 'import (of odoo)'],
    ['@wrap\nclass A(B):\n    def __init__(self):\n        self.a = 1', 'class'],
    ['with a(b[1:]) as c, d:\n    pass', 'with'],
    ['async def f():\n    pass', 'async'],
    ['[a async for a in b]', 'async'],
    ['await a', 'await'],
    ['try:\n    pass\nexcept* A:\n    pass', 'except*'],
    ['2j', 'complex numbers'],
    ['match a:\n    case [b, c]: pass', 'sequence, mapping or class patterns'],
    ['match a:\n    case int(): pass', 'sequence, mapping or class patterns'],
    ['().__class__', '__class__'],
    ['()._＿class__', '__class__'],
    ['f"{a.__dict__}"', '__dict__'],
    ['def f(__a__): pass', '__a__'],
    ['__import__("os")', '__import__'],
    ['(a for a in b).gi_frame', 'gi_frame'],
  ])('%j is refused by name', (source, name) => {
    expect(messagesOf(source)).toEqual([expect.stringContaining(name)]);
    expect(messagesOf(source)[0]).toContain('A script may not use');
  });

  test.each([
    ['record.x_a = 1', "record['x_a'] = ..."],
    ['record.x_a: int = 1', "record['x_a'] = ..."],
    ['lines[0].order_id.x_a += 1', "lines[0].order_id['x_a'] += ..."],
    ['a, [*(b or c).x_a] = d', "(b or c)['x_a'] = ..."],
    ['del record.x_a', "del record['x_a']"],
    ['for record.x_a in b: pass', "for record['x_a'] in ..."],
    ['[1 for record.x_a in b]', "for record['x_a'] in ..."],
  ])('%s is refused with the dictionary spelling', (source, spelling) => {
    expect(messagesOf(source)).toEqual([expect.stringContaining(`write ${spelling}`)]);
  });

  test('every independent problem is in one answer, in the order of the text', () => {
    const problems = problemsOf('\nimport os\nbreak\nwith a:\n    b.c = d.__e__\nnonlocal f');
    expect(problems.map(({ line, column }) => `${line}:${column}`)).toEqual([
      '2:1',
      '3:1',
      '4:1',
      '5:5',
      '5:13',
      '6:1',
    ]);
    expect(problems[0]?.hint).toContain('datetime');
  });

  test('refusals before a syntax error are reported with it', () => {
    expect(problemsOf('a.b = 1\nc = "open').map(({ line }) => line)).toEqual([1, 2]);
  });
});

test.each([
  ['a = (1,\nb = 2', "1: SyntaxError: '(' was never closed"],
  ['a = [1)', "1: SyntaxError: closing parenthesis ')' does not match opening parenthesis '['"],
  ['if a\n    pass', "1: SyntaxError: expected ':'"],
  ['if a:\npass', "2: IndentationError: expected an indented block after 'if' statement on line 1"],
  ['a\n  b', '2: IndentationError: unexpected indent'],
  ['if a:\n    b\n  c', '3: IndentationError: unindent does not match any outer indentation level'],
  ['if a:\n\tb\n        c', '3: IndentationError: inconsistent use of tabs and spaces in indentation'],
  ['a = """b\n\nc', '1: SyntaxError: unterminated triple-quoted string literal (detected at line 3)'],
  ['a = “b”', "1: SyntaxError: invalid character '“' (U+201C)"],
  ['a =\u00a01', '1: SyntaxError: invalid non-printable character U+00A0'],
  ['a = 1x', '1: SyntaxError: invalid decimal literal'],
  ['a = [1\n 2]', '2: SyntaxError: invalid syntax. Perhaps you forgot a comma?'],
  ['f() = 1', '1: SyntaxError: cannot assign to function call'],
  ['f(a=1, 2)', '1: SyntaxError: positional argument follows keyword argument'],
  ['f(a=1, a=2)', '1: SyntaxError: keyword argument repeated: a'],
  ['def f(a=1, b): pass', '1: SyntaxError: non-default argument follows default argument'],
  ['return 1', "1: SyntaxError: 'return' outside function"],
  ['for a in b:\n    def f(): break', "2: SyntaxError: 'break' outside loop"],
  ['def f():\n    nonlocal a', "2: SyntaxError: no binding for nonlocal 'a' found"],
  [
    '[a for a in (b := c)]',
    '1: SyntaxError: assignment expression cannot be used in a comprehension iterable expression',
  ],
  ['f"{a"', "1: SyntaxError: f-string: expecting '}'"],
  ['f"a}"', "1: SyntaxError: f-string: single '}' is not allowed"],
])('%j is a syntax error', (source, message) => {
  expect(messagesOf(source)).toEqual([message]);
});

test('an expression is one expression', () => {
  expect(evaluated('\n  [1,\n2], 3  # comment\n')).toBe('([1, 2], 3)');
  for (const source of ['', 'a = 1', '1\n2']) expect(problemsOf(source, 'eval')).toHaveLength(1);
});

describe('indented code', () => {
  test('is stripped, so the first line alone may be indented', () => {
    expect(resultOf('\n        a = 1\nresult = a\n    ')).toBe('1');
  });

  test('keeps the indentation inside its strings when stripping is enough', () => {
    expect(resultOf('\n    result = """a\n    b"""')).toBe("'a\\n    b'");
  });

  test('is dedented when stripping is not enough', () => {
    expect(resultOf('\r\n# note\r\n    if 1:\r\n        a = """a\r\n     b"""\r\n    result = a\r\n')).toBe("'a\\n b'");
  });

  test('has its problems placed in the text as given', () => {
    expect(problemsOf('\n\n    a = 1\n    b.c = 2')).toMatchObject([{ line: 4, column: 5 }]);
    expect(problemsOf('\n\n    a = 1\n    b = 2 +')).toMatchObject([
      { line: 4, message: 'SyntaxError: invalid syntax' },
    ]);
  });
});

test('free names are those that are read, never bound and not built in', () => {
  const source = 'def f(a):\n    return a + b + later\nlater = [len(c) for c in records]\nenv, b';
  expect(compilePython(source, 'exec')).toMatchObject({
    freeNames: [
      { name: 'b', line: 2 },
      { name: 'records', line: 3 },
      { name: 'env', line: 4 },
    ],
  });
});

describe('nesting', () => {
  const nest = (open, close, depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;

  test.each([
    ['(', ')'],
    ['abs(', ')'],
    ['- ', ''],
    ['1 ** ', ''],
    ['0 if 0 else ', ''],
  ])('%s may go 200 deep and no deeper', (open, close) => {
    expect(evaluated(nest(open, close, 200))).toBe('1');
    for (const depth of [201, 50_000]) {
      expect(messagesOf(nest(open, close, depth))).toEqual(['1: The script is nested more than 200 levels deep']);
    }
  });

  test.each([
    ['blocks', Array.from({ length: 300 }, (_, i) => `${' '.repeat(i)}if 1:`).join('\n')],
    ['f-strings', nest('f"{', '}"', 5000)],
    ['lambdas', nest('lambda: ', '', 51)],
    ['clauses', `[1 ${'for a in b '.repeat(5000)}]`],
    ['calls', `a${'.b()'.repeat(50_000)}`],
  ])('%s that go too deep get a diagnostic', (_, source) => {
    expect(messagesOf(source)).toEqual([expect.stringContaining('nested')]);
  });

  test('long chains of operators and branches are not nesting', () => {
    expect(evaluated(`${'1 + '.repeat(10_000)}0, ${'0 or '.repeat(10_000)}2`)).toBe('(10000, 2)');
    expect(resultOf(`if 0: pass\n${'elif 0: pass\n'.repeat(10_000)}else: result = 1`)).toBe('1');
  });
});
