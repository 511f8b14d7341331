// Passwords and API keys. Only their hashes are kept, in tables that no model maps to.
import { hash, randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import type { Environment } from '../orm/environment.js';
import { SUPERUSER_ID } from '../orm/environment.js';
import type { Recordset } from '../orm/recordset.js';
import { attempt } from './attempts.js';
import { hasPassed, notePassed } from './passed-passwords.js';

/** One of OWASP's equivalent settings for scrypt: 16 MB, five passes. */
const COST = { N: 2 ** 14, r: 8, p: 5 };

function derive(password: string, salt: string, cost: typeof COST): Buffer {
  return scryptSync(password.normalize('NFKC'), salt, 32, { ...cost, maxmem: 2 ** 28 });
}

export function makePassword(): string {
  return randomBytes(12).toString('base64url').replace(/[-_]/g, 'x');
}

/** An empty password lets nobody in. The user's sessions end. */
export function setPassword(env: Environment, uid: number, password: string): void {
  const { database } = env.transaction;
  database.run('DELETE FROM inlay_session WHERE user_id = ?', [uid]);
  database.run('DELETE FROM inlay_credential WHERE user_id = ?', [uid]);
  if (!password) return;
  const salt = randomBytes(16).toString('base64url');
  const stored = ['scrypt', COST.N, COST.r, COST.p, salt, derive(password, salt, COST).toString('base64url')].join('$');
  database.run('INSERT INTO inlay_credential VALUES (?, ?)', [uid, stored]);
  notePassed(stored, password);
}

/** Failures count against `login`, which is by default that of the user. */
export function isPassword(env: Environment, uid: number, password: string, login?: string): boolean {
  const loginOf = (): string =>
    login ??
    env
      .sudo()
      .model('res.users')
      .browse(Number.isSafeInteger(uid) ? uid : 0)
      .exists()
      .text('login');
  return attempt(env, loginOf, () => matches(env, uid, password));
}

function matches(env: Environment, uid: number, password: string): boolean {
  const stored = String(
    env.transaction.database.value('SELECT password_hash FROM inlay_credential WHERE user_id = ?', [uid]) ?? '',
  );
  if (hasPassed(stored, password)) return true;
  // A user with no password costs as much as any other, so that timing does not tell which logins exist.
  const [, N = COST.N, r = COST.r, p = COST.p, salt = '', expected] = stored.split('$');
  const derived = derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  if (!expected || !timingSafeEqual(derived, Buffer.from(expected, 'base64url'))) return false;
  notePassed(stored, password);
  return true;
}

/** Gives the secret of a `res.users.apikeys` record. It cannot be had again. */
export function issueApiKey(record: Recordset): string {
  const key = randomBytes(20).toString('hex');
  record.env.transaction.database.run('INSERT INTO inlay_api_key VALUES (?, ?)', [hash('sha256', key), record.id]);
  return key;
}

export function revokeApiKeys(records: Recordset): void {
  for (const id of records.ids)
    records.env.transaction.database.run('DELETE FROM inlay_api_key WHERE record_id = ?', [id]);
}

export function mayLogIn(env: Environment, uid: number): boolean {
  const isActive = (): boolean => env.sudo().model('res.users').browse(uid).exists().flag('active');
  return Number.isSafeInteger(uid) && uid > SUPERUSER_ID && env.memo(`active user ${uid}`, isActive);
}

/** The user whose key this is, if it has not expired. */
export function userOfApiKey(env: Environment, key: string): number | undefined {
  if (!/^[\da-f]{40}$/.test(key)) return undefined;
  const id = env.transaction.database.value('SELECT record_id FROM inlay_api_key WHERE key_hash = ?', [
    hash('sha256', key),
  ]);
  const record = env
    .sudo()
    .model('res.users.apikeys')
    .browse(Number(id ?? 0))
    .exists();
  const uid = record.related('user_id').id;
  const expiry = record.text('expiration_date');
  return (!expiry || expiry > env.transaction.now) && mayLogIn(env, uid) ? uid : undefined;
}

/** Whether a password, or an API key in its place, is that of this user. */
export function isSecretOf(env: Environment, uid: number, secret: string, login?: string): boolean {
  return userOfApiKey(env, secret) === uid || (isPassword(env, uid, secret, login) && mayLogIn(env, uid));
}

/** The id of the user, or 0. A browser's login takes a password only. */
export function authenticate(env: Environment, login: string, secret: string, interactive = false): number {
  const uid = env
    .sudo()
    .model('res.users')
    .search([['login', '=', login.trim()]], { limit: 1 }).id;
  const valid = interactive
    ? isPassword(env, uid, secret, login.trim()) && mayLogIn(env, uid)
    : isSecretOf(env, uid, secret, login.trim());
  return valid ? uid : 0;
}
