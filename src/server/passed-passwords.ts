// Clients send their password with every call, and a hash takes a third of a second to check. So a worker remembers a
// quick digest of each password that has passed, in memory alone, and tells the other workers.
import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

const KEPT_PASSWORDS = 10_000;

export interface PassedPassword {
  /** The stored hash, which is another once the password has changed. */
  stored: string;
  salt: string;
  digest: Uint8Array;
}

const passed = new Map<string, PassedPassword>();
let tellOthers: (entry: PassedPassword) => void = () => {};

const quickDigest = (salt: string, password: string): Buffer => hash('sha256', salt + password, 'buffer');

export function sharePassed(tell: (entry: PassedPassword) => void): void {
  tellOthers = tell;
}

export function learnPassed(entry: PassedPassword): void {
  if (passed.size > KEPT_PASSWORDS) passed.clear();
  passed.set(entry.stored, entry);
}

export function notePassed(stored: string, password: string): void {
  const salt = randomBytes(32).toString('hex');
  const entry = { stored, salt, digest: quickDigest(salt, password) };
  learnPassed(entry);
  tellOthers(entry);
}

export function hasPassed(stored: string, password: string): boolean {
  const entry = passed.get(stored);
  return entry !== undefined && timingSafeEqual(entry.digest, quickDigest(entry.salt, password));
}
