import { createHmac, hash, randomBytes, timingSafeEqual } from 'node:crypto';
import { parse, serialize } from 'hono/utils/cookie';
import { readState } from '../db/state.js';
import type { Environment } from '../orm/environment.js';
import { mayLogIn } from './credentials.js';
import type { HttpRequest } from './http.js';

const COOKIE = 'session_id';
const LIFETIME_SECONDS = 7 * 24 * 3600;

/** A browser's session. A visitor has a token too, which backs their CSRF token and is stored nowhere. */
export class Session {
  /** The `Set-Cookie` header to send, once the token has changed. */
  cookie: string | undefined;
  readonly #env: Environment;
  readonly #secure: boolean;
  #token: string | undefined;

  constructor(env: Environment, request: HttpRequest) {
    this.#env = env;
    this.#secure = request.headers['x-forwarded-proto'] === 'https';
    this.#token = request.headers.cookie && parse(request.headers.cookie, COOKIE)[COOKIE];
  }

  /** The user who is logged in, or 0. */
  get uid(): number {
    if (!this.#token) return 0;
    const sql = 'SELECT user_id FROM inlay_session WHERE token_hash = ? AND expires_at > ?';
    const uid = Number(this.#env.transaction.database.value(sql, [hash('sha256', this.#token), Date.now()]) ?? 0);
    return mayLogIn(this.#env, uid) ? uid : 0;
  }

  get csrfToken(): string {
    const secret = readState(this.#env.transaction.database, 'secret') ?? '';
    return createHmac('sha256', secret)
      .update(`csrf ${this.#token || this.#renew()}`)
      .digest('hex');
  }

  isCsrfToken(given: string): boolean {
    return (
      Boolean(this.#token) && timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', this.csrfToken, 'buffer'))
    );
  }

  /** The token changes, so that one which was planted before the login is worth nothing. */
  logIn(uid: number): void {
    const { database } = this.#env.transaction;
    this.logOut();
    database.run('DELETE FROM inlay_session WHERE expires_at < ?', [Date.now()]);
    database.run('INSERT INTO inlay_session VALUES (?, ?, ?)', [
      hash('sha256', this.#token ?? ''),
      uid,
      Date.now() + LIFETIME_SECONDS * 1000,
    ]);
    this.#env.model('res.users').browse(uid).call('_update_last_login');
  }

  logOut(): void {
    this.#env.transaction.database.run('DELETE FROM inlay_session WHERE token_hash = ?', [
      hash('sha256', this.#token ?? ''),
    ]);
    this.#renew();
  }

  #renew(): string {
    this.#token = randomBytes(32).toString('base64url');
    const options = {
      path: '/',
      httpOnly: true,
      sameSite: 'Lax',
      secure: this.#secure,
      maxAge: LIFETIME_SECONDS,
    } as const;
    this.cookie = serialize(COOKIE, this.#token, options);
    return this.#token;
  }
}
