import { describe, expect, test } from 'vitest';
import { EXPRESSIONS } from './expressions.js';
import { evaluated, resultOf } from './run.js';
import { SCRIPTS } from './scripts.js';

describe.each(Object.entries(EXPRESSIONS))('%s behave as in CPython', (_, cases) => {
  test.each(cases)('%s', (expression, expected) => {
    expect(evaluated(expression)).toBe(expected);
  });
});

test.each(SCRIPTS)('%s', (_, script, expected) => {
  expect(resultOf(script)).toBe(expected);
});

test('an f-string may reuse its own quotes, as from Python 3.12', () => {
  expect(evaluated(`f'{'\\n'.join(['a', f'{1}'])}'`)).toBe("'a\\n1'");
});
