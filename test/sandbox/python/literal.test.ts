import { expect, test } from 'vitest';
import { parseLiteral } from '../../../sandbox/python/literal.js';

test.each([
  [
    "\n# A manifest\n{'name': 'A' 'B', 'data': [None, True],}\n",
    new Map<string, unknown>([
      ['name', 'AB'],
      ['data', [null, true]],
    ]),
  ],
  ['[1, -0, +2, -2.5, -9007199254740993]', [1, 0, 2, -2.5, -9007199254740993n]],
  ['-1.0', { type: 'float', value: -1 }],
  ['1, ()', { type: 'tuple', items: [1, { type: 'tuple', items: [] }] }],
  ['{1, 1.0, True, "1"}', { type: 'set', items: [1, '1'] }],
  ['set()', { type: 'set', items: [] }],
  ['{(1,): 1, (1.0,): 2}', new Map([[{ type: 'tuple', items: [1] }, 2]])],
  ["b'a\\xff'", { type: 'bytes', value: Uint8Array.of(97, 255) }],
])('%j is plain data', (source, value) => {
  expect(parseLiteral(source)).toEqual({ ok: true, value });
});

test.each([
  ["{\n'a': true}", 2, 'name true'],
  ["[ref('a')]", 1, 'function call'],
  ['1 + 1', 1, 'expression'],
  ['-True', 1, 'expression'],
  ["f'{1}'", 1, 'f-string'],
  ['{**{}}', 1, 'unpacking'],
  ['{(1, []): 2}', 1, "unhashable type: 'list'"],
  ["{\n'a': [}", 2, 'does not match'],
  ['', 1, 'expected an expression'],
])('%j is not', (source, line, clue) => {
  expect(parseLiteral(source)).toMatchObject({ ok: false, problem: { line, message: expect.stringContaining(clue) } });
});
