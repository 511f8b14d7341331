import { Script } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePython } from '../../../sandbox/python/compile.js';
import { parseLiteral } from '../../../sandbox/python/literal.js';
import { interpret } from '../../../sandbox/runtime/python/interpret.js';
import { EXPRESSIONS } from './expressions.js';
import { evaluated, shown } from './run.js';
import { SCRIPTS } from './scripts.js';

const SETTINGS = { seed: 20240229, numRuns: 4000 };
const CRASH = /compiler failed|too large to compile/;

const piecesOf = (source) => source.match(/\w+|\s+|./gu);
const programs = [
  ...SCRIPTS.map(([, script]) => script),
  ...Object.values(EXPRESSIONS).flatMap((cases) => cases.map(([source]) => source)),
];
const piece = fc.constantFrom(
  ...new Set<string>(programs.flatMap(piecesOf)),
  'class',
  'with',
  'async',
  'import',
  '\t',
  '\0',
);

const mutated = fc
  .tuple(
    fc.constantFrom(...programs),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(piece, { maxLength: 2 })), { minLength: 1, maxLength: 2 }),
  )
  .map(([program, edits]) => {
    const pieces = piecesOf(program);
    for (const [at, removed, added] of edits) pieces.splice(at % pieces.length, removed, ...added);
    return pieces.join('');
  });

function endsWell(source) {
  for (const mode of ['exec', 'eval'] as const) {
    const compilation = compilePython(source, mode);
    if (compilation.ok) expect(() => new Script(compilation.code)).not.toThrow();
    else expect(compilation.problems).not.toEqual([]);
    for (const { line, message } of compilation.ok ? [] : compilation.problems) {
      expect(message).not.toMatch(CRASH);
      expect(line).toBeGreaterThan(0);
      expect(line).toBeLessThanOrEqual(source.split(/\r\n?|\n/).length);
    }
  }
  const literal = parseLiteral(source);
  if (!literal.ok) expect(literal.problem.message).not.toMatch(CRASH);
}

test.each([
  ['random text', fc.oneof(fc.string(), fc.string({ unit: 'binary' }))],
  ['a random row of tokens', fc.array(piece).map((pieces) => pieces.join(' '))],
  ['a mutated program', mutated],
])('%s ends in valid JavaScript or in a diagnostic', (_, sources) => {
  fc.assert(fc.property(sources, endsWell), SETTINGS);
});

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const operator = fc.constantFrom(...'+ - * / // % & | < <= == != in is and or'.split(' '));
  const shape = fc.constantFrom(
    ...['A O B', 'A O B O A', '-A', 'not A', 'A if B else x', '[A, *B]', 'A, B', '{A: B}', '{A}', 'A[B]', 'A[B:]'],
    ...['x := A', 'f"{A!r:4}{B}"', '[A for x in B if x]', 'list(x for y in [A] for x in B)', '(lambda x, y=A: B)(2)'],
    ...['len(A)', 'max(A, B, key=str)', 'A.count(B)', 'dict(a=A, **B)'],
  );
  const leaf = fc.constantFrom('0', '2', '-1', '2.0', '0.5', 'True', 'None', "'ab'", "'%s'", '[1, 0]', '{}', 'x');
  const compound = fc
    .tuple(shape, inner, inner, operator)
    .map(([text, A, B, O]) => `(${text.replace(/[ABO]/g, (slot) => (slot === 'O' ? O : `(${{ A, B }[slot]})`))})`);
  return { expression: fc.oneof({ maxDepth: 3 }, leaf, compound, compound) };
});

test('the interpreter and the compiler agree on random expressions, and the run-time never faults', () => {
  const agree = (source) => {
    fc.pre(compilePython(source, 'eval').ok);
    const compiled = evaluated(source);
    expect(compiled).not.toMatch(/^SystemError/);
    expect(shown(() => interpret(source, new Map()))).toBe(compiled);
  };
  fc.assert(fc.property(expression, agree), SETTINGS);
});
