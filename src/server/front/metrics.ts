import { createRequire } from 'node:module';
import type Prometheus from 'prom-client';
import type { Pool } from '../workers/pool.js';

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];

/** What `/metrics` tells, in Prometheus's format. */
export class Metrics {
  readonly #registry: Prometheus.Registry;
  readonly #requests: Prometheus.Histogram<'route' | 'status' | 'error'>;
  readonly #failedLogins: Prometheus.Counter;

  constructor(pool: Pool) {
    const { Counter, Gauge, Histogram, Registry } = createRequire(import.meta.url)('prom-client') as typeof Prometheus;
    this.#registry = new Registry();
    const registers = [this.#registry];
    const help = 'Requests that went to a worker, by the pattern of their route, their status and their kind of error.';
    this.#requests = new Histogram({
      name: 'inlay_request_seconds',
      help,
      labelNames: ['route', 'status', 'error'],
      buckets: SECONDS,
      registers,
    });
    this.#failedLogins = new Counter({ name: 'inlay_failed_logins_total', help: 'Wrong passwords.', registers });
    const gauges = {
      workers: 'Workers that can take requests.',
      busy: 'Workers that are answering one.',
      waiting: 'Requests that wait for a worker or for their turn to write.',
      replaced: 'Workers that have died since the start.',
    };
    for (const [key, text] of Object.entries(gauges)) {
      const collect = (): void => gauge.set(pool.status[key as keyof typeof gauges]);
      const gauge: Prometheus.Gauge = new Gauge({ name: `inlay_pool_${key}`, help: text, registers, collect });
    }
  }

  observe(route: string, status: number, error: string, seconds: number, failedLogins: number): void {
    this.#requests.observe({ route, status, error }, seconds);
    if (failedLogins) this.#failedLogins.inc(failedLogins);
  }

  text(): Promise<string> {
    return this.#registry.metrics();
  }
}
