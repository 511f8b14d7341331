import assert from 'node:assert/strict';
import { ServerError } from './client.mjs';

/** Asserts that the server itself refuses `work` with a message that holds every clue; returns the message. */
export async function refused(work, ...clues) {
  const error = await work.then(
    () => assert.fail('it was accepted'),
    (thrown) => thrown,
  );
  assert.ok(error instanceof ServerError, `no answer from the server: ${error.message}`);
  mentions(error.message, ...clues);
  return error.message;
}

export function mentions(text, ...clues) {
  for (const clue of clues) {
    assert.ok(clue instanceof RegExp ? clue.test(text) : text.includes(clue), `${clue} is missing from: ${text}`);
  }
}

export async function within(seconds, work) {
  const start = performance.now();
  const result = await work();
  const took = (performance.now() - start) / 1000;
  assert.ok(took < seconds, `took ${took.toFixed(1)} s, over ${seconds} s`);
  return result;
}
