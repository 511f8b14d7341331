// Failed logins, counted for each address. A stranger's failures never count against a user at another address.
import { ANY_LOGIN, type Waits } from '../attempts.js';

const FREE_FAILURES = { login: 8, address: 60 };
const LONGEST_WAIT_MS = 60_000;
const FORGET_MS = 15 * 60_000;
const KEPT_ADDRESSES = 20_000;
const KEPT_LOGINS = 200;

interface Count {
  failures: number;
  last: number;
}

/** One host has a whole /64 of IPv6 addresses. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address.replace(/^::ffff:/, '');
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  return [...head, ...Array(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail].slice(0, 4).join(':');
}

function dropOldest(map: Map<string, unknown>, size: number): void {
  if (map.size > size) map.delete([...map.keys().take(2)].find((key) => key !== ANY_LOGIN) ?? '');
}

export class Throttle {
  readonly #counts = new Map<string, Map<string, Count>>();

  /** The wait doubles with each failure past the free ones. Attempts that are turned away do not add to it. */
  waits(address: string, now: number = Date.now()): Waits | undefined {
    const counts = this.#counts.size ? this.#counts.get(networkOf(address)) : undefined;
    const waits = [...(counts ?? [])].flatMap(([login, { failures, last }]): [string, number][] => {
      const over = failures - FREE_FAILURES[login === ANY_LOGIN ? 'address' : 'login'];
      const left = over < 0 ? 0 : last + Math.min(LONGEST_WAIT_MS, 1000 * 2 ** over) - now;
      return left > 0 ? [[login, Math.ceil(left / 1000)]] : [];
    });
    return waits.length ? new Map(waits) : undefined;
  }

  fail(address: string, login: string, now: number = Date.now()): void {
    const network = networkOf(address);
    const counts = this.#counts.get(network) ?? new Map<string, Count>();
    this.#counts.delete(network);
    this.#counts.set(network, counts);
    for (const key of [ANY_LOGIN, login]) {
      const known = counts.get(key);
      counts.set(key, { failures: (known && now - known.last < FORGET_MS ? known.failures : 0) + 1, last: now });
    }
    dropOldest(counts, KEPT_LOGINS);
    dropOldest(this.#counts, KEPT_ADDRESSES);
    this.#forget(now);
  }

  /** The networks are in the order of their latest failures. */
  #forget(now: number): void {
    for (const [network, counts] of this.#counts) {
      if (now - (counts.get(ANY_LOGIN)?.last ?? 0) < FORGET_MS) return;
      this.#counts.delete(network);
    }
  }
}
