import fc from 'fast-check';
import { expect, test } from 'vitest';
import xpath from 'xpath';
import { selectSimple, simpleSteps } from '../../src/views/simple-xpath.js';
import { parseXml } from '../../src/views/xml.js';

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b'),
      fc.constantFrom('', ' n="1"', ' n="2"'),
      fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('element'), { minLength: 1, maxLength: 4 })),
    )
    .map(([tag, attribute, inner]) => `<${tag}${attribute}> ${inner.join('')}</${tag}>`),
}));

const step = fc
  .tuple(
    fc.constantFrom('/', '//', '//'),
    fc.constantFrom('a', 'b', '*'),
    fc.array(fc.constantFrom('[1]', '[2]', '[last()]', "[@n='1']", '[@n = "2"]'), { maxLength: 2 }),
  )
  .map(([slashes, tag, predicates]) => slashes + tag + predicates.join(''));

test('a plain path finds what the xpath library finds', () => {
  let hits = 0;
  const agree = (inner: string[], steps: string[]) => {
    const [root, path] = [parseXml(`<a>${inner.join('')}</a>`), steps.join('')];
    const expected = xpath.select1(path, root) ?? undefined;
    hits += expected ? 1 : 0;
    return selectSimple(root, simpleSteps(path)) === expected;
  };
  const property = fc.property(
    fc.array(element, { minLength: 2, maxLength: 4 }),
    fc.array(step, { minLength: 1, maxLength: 3 }),
    agree,
  );
  fc.assert(property, { seed: 4, numRuns: 1500 });
  expect(hits).toBeGreaterThan(300);
});

test.each(['//a/..', '.', 'a/b', '//a[b]', '//a | //b', "//a[@n='1' and @m='2']", '//a/@n', '//a/text()'])(
  '%s is left to the library',
  (path) => expect(simpleSteps(path)).toBeUndefined(),
);
