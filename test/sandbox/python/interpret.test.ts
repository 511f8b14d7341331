import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { interpret } from '../../../sandbox/runtime/python/interpret.js';
import { EXPRESSIONS } from './expressions.js';
import { shown } from './run.js';

test.each(Object.values(EXPRESSIONS).flat())('%s gives what CPython gives', (expression, expected) => {
  expect(shown(() => interpret(expression, new Map()))).toBe(expected);
});

test('one expression is evaluated afresh in each scope', () => {
  const answers = ['new', 'sold'].map((state) => interpret("state != 'new'", new Map([['state', state]])));
  expect(answers).toEqual([false, true]);
});

test('what the compiler refuses is a SyntaxError', () => {
  expect(shown(() => interpret('a +', new Map()))).toBe('SyntaxError: invalid syntax');
  expect(shown(() => interpret('a.__class__', new Map()))).toMatch(/^SyntaxError: .*__class__/);
});

test('an error knows its line', () => {
  expect(() => interpret('[1,\n missing]', new Map())).toThrow(expect.objectContaining({ line: 2 }));
});

test("it runs without Node's APIs where code cannot be made from text", () => {
  const entryPoints = ['sandbox/runtime/python/interpret.ts'];
  const [bundle] = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'python',
  }).outputFiles;
  const page = `${bundle?.text}; python.interpret("f'{sum(n for n in range(top)):03}'", new Map([['top', 4]]))`;
  expect(runInNewContext(page, {}, { contextCodeGeneration: { strings: false } })).toBe('006');
});
