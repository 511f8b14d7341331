import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileJavaScript } from '../../../sandbox/javascript/compile.js';
import { run } from '../libraries/isolate.js';

function problemsOf(source: string, mode: 'exec' | 'eval' = 'exec') {
  const compilation = compileJavaScript(source, mode);
  return compilation.ok ? [] : compilation.problems.map(({ line, message }) => `${line}: ${message}`);
}

test.each([
  'record.x_a = 1',
  'record.x_a += 1',
  'record.x_a ??= 1',
  'record.x_a++',
  '(record.x_a) = 1',
  '[a, record.x_a = 1] = b',
  '({ a: record.x_a } = b)',
  '[...record.x_a] = b',
  'for (record.x_a of b);',
])('%s is refused with the dictionary spelling', (source) => {
  expect(problemsOf(source)).toEqual(["1: Cannot assign to .x_a with a dot: write record['x_a'] = ..."]);
});

test.each([
  ["import fs from 'node:fs'", 'import'],
  ["import('node:fs')", 'import'],
  ['import.meta', 'import'],
  ['export const a = 1', 'export'],
  ['async function f() {}', 'async'],
  ['await a', 'await'],
  ['debugger', 'debugger'],
  ['a.__proto__', '__proto__'],
  ['\\u005f_run__', '__run__'],
  ['delete a.b', "delete a['b']"],
  ['class A extends B { #a }', '#private'],
  ['with (a) {}', 'Invalid JavaScript'],
  [`${'['.repeat(201)}${']'.repeat(201)}`, 'nested more than 200'],
  ['('.repeat(100_000), 'nested more than 200'],
])('refusal %# names its cause', (source, cause) => {
  expect(problemsOf(source)).toEqual([expect.stringContaining(cause)]);
});

test('every fault is reported, on its line of the text as given', () => {
  expect(problemsOf('\n/* a\nb */ a.b = 1\nc.d = 2').map((problem) => problem[0])).toEqual(['3', '4']);
  expect(problemsOf('\n\nlet = = 1')).toEqual([expect.stringMatching(/^3: Invalid JavaScript/)]);
});

test('a long flat chain is not deep', () => {
  expect(run(compileJavaScript(Array(400).fill(1).join(' + '), 'eval')).value).toBe('400');
});

test.each(['a; b', '1) + (2', '', 'let a = 1'])('%j is not one expression', (source) => {
  expect(problemsOf(source, 'eval')).toHaveLength(1);
});

test('free names are those that are read, never bound, and not built in', () => {
  const source = 'const a = env.b;\nc = Math.max(a, c, { d: e, f });\nthrow new UserError((g) => g + env)';
  expect(compileJavaScript(source, 'exec')).toMatchObject({
    freeNames: [
      { name: 'env', line: 1 },
      { name: 'e', line: 2 },
      { name: 'f', line: 2 },
    ],
  });
});

test('random text ends in problems, or in a program that the runtime can start', () => {
  const words =
    'a b rows 1 /a/ ( ) [ ] { } ; , . ? : = => + ++ ... ` \n // if else try catch finally let new typeof class';
  const text = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 7 }).map((parts) => parts.join(' '));
  let programs = 0;
  const property = fc.property(text, (source) => {
    const compilation = compileJavaScript(source, 'exec');
    if (!compilation.ok) return compilation.problems.length > 0;
    programs += 1;
    const { value, error } = run(compilation);
    return (value ?? error) !== undefined;
  });
  fc.assert(property, { seed: 18, numRuns: 5000 });
  expect(programs).toBeGreaterThan(500);
});
