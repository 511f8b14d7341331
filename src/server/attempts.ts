// A worker's part in throttling logins. The front process keeps the counts, as all requests pass through it.
import type { Environment } from '../orm/environment.js';
import { AccessDenied } from '../orm/errors.js';

/** Stands for every login from one address. No login is empty. */
export const ANY_LOGIN = '';

/** By login, the seconds until this request's address may try a password again. */
export type Waits = Map<string, number>;

export interface Attempts {
  waits: Waits | undefined;
  /** The logins whose password this request got wrong. */
  failed: string[];
}

export class TooManyAttempts extends AccessDenied {
  override name = 'AccessDenied';
  readonly seconds: number;

  constructor(seconds: number) {
    super(`Too many failed logins from your address. Try again in ${seconds} s.`);
    this.seconds = seconds;
  }
}

const KEY = 'server.attempts';

export function watchAttempts(env: Environment, attempts: Attempts): void {
  env.transaction.state.set(KEY, attempts);
}

/** Checks a password, unless its sender must wait. The right one is turned away too, or the wait would stop no guess. */
export function attempt(env: Environment, loginOf: () => string, check: () => boolean): boolean {
  const attempts = env.transaction.state.get(KEY) as Attempts | undefined;
  const login = (): string => loginOf().slice(0, 100) || '?';
  const seconds = attempts?.waits && (attempts.waits.get(login()) ?? attempts.waits.get(ANY_LOGIN));
  if (seconds) throw new TooManyAttempts(seconds);
  if (check()) return true;
  attempts?.failed.push(login());
  return false;
}
