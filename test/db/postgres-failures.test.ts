import { expect, test } from 'vitest';
import { isBusy, passesLimit } from '../../src/db/database.js';
import { asError } from '../../src/db/postgres/connection.js';

// Filling the real table would fail the other tests that share the server.
const FULL = {
  code: '53200',
  message: 'out of shared memory',
  hint: 'You might need to increase max_pred_locks_per_transaction.',
};

test('when the locks are used up, a short transaction runs again and a long one is told the setting', () => {
  expect(isBusy(asError(FULL, 10))).toBe(true);
  const refusal = asError(FULL, 60_000);
  expect([passesLimit(refusal), refusal.message]).toEqual([
    true,
    expect.stringMatching(/max_pred_locks_per_transaction$/),
  ]);
  expect(isBusy(asError({ code: '53200', message: 'out of memory' }, 10))).toBe(false);
});
