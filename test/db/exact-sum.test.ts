import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExactSum } from '../../src/db/sqlite/exact-sum.js';

const Exact = Decimal.clone({ precision: 60 });

test('a sum of amounts of any size and precision is that of their decimals', () => {
  const amount = fc.tuple(fc.maxSafeInteger(), fc.constantFrom(100, 1000, 1e6), fc.constantFrom(1e4, 1e15, 1e17));
  const amounts = fc.array(
    amount.map(([whole, parts, bound]) => (whole % bound) / parts),
    { minLength: 1, maxLength: 50 },
  );
  const property = fc.property(amounts, (all) => {
    const sum = new ExactSum();
    for (const one of [null, ...all]) sum.add(one);
    expect(sum.result() + 0).toBe(Exact.sum(0, ...all).toNumber() + 0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(new ExactSum().result()).toBe(null);
});
