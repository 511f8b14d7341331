import { buildSync } from 'esbuild';
import ivm from 'isolated-vm';
import { expect, test } from 'vitest';
import { compilePython } from '../../../sandbox/python/compile.js';
import { EXPRESSIONS } from './expressions.js';
import { SCRIPTS } from './scripts.js';

const GUEST = `
  import { lockdown } from './sandbox/runtime/lockdown.js';
  import { repr, runPython, str } from './sandbox/runtime/python/index.js';
  globalThis.resultOf = (compiled) => {
    const scope = new Map();
    try {
      runPython(compiled, scope);
      return repr(scope.get('result'));
    } catch (error) {
      return error.type.name + ': ' + str(error);
    }
  };
  lockdown();`;

const [bundle] = buildSync({ stdin: { contents: GUEST, resolveDir: '.' }, bundle: true, write: false }).outputFiles;
const context = new ivm.Isolate({ memoryLimit: 128 }).createContextSync();
context.evalSync(`'use strict'; ${bundle?.text}`);

function resultOf(script) {
  const compilation = compilePython(script, 'exec');
  return compilation.ok ? context.evalSync(`resultOf(${compilation.code})`) : compilation.problems;
}

test('scripts and expressions give the same in a locked-down isolate', () => {
  for (const [, script, expected] of SCRIPTS) expect(resultOf(script)).toBe(expected);
  for (const [source, expected] of Object.values(EXPRESSIONS).flat())
    expect(resultOf(`result = ${source}`)).toBe(expected);
});

test.each([
  ['(1 * ', ')', 200],
  ['{}.get(0, ', ')', 200],
  ['sum(1 for n in [1] if ', ')', 50],
  ['', '.conjugate()', 240],
])("the deepest %s%s that compiles fits the isolate's stack", (open, close, depth) => {
  expect(resultOf(`result = ${open.repeat(depth)}1 ${close.repeat(depth)}`)).toBe('1');
});
