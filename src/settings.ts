/** What an operator can set. Each has an `INLAY_*` variable; `cli/settings.ts` reads them. */
export interface Settings {
  /** The folder that holds the database. */
  data: string;
  /** The URL of a PostgreSQL database, to use instead of SQLite. */
  database?: string;
  /** Folders of trusted modules, beside the bundled ones. */
  addons: string[];
  workers: number;
  scriptSeconds: number;
  /** The same limit in a scheduled action. */
  jobSeconds: number;
  scriptMemoryMb: number;
  /** A worker that takes longer over one request is replaced. */
  requestSeconds: number;
  workerMemoryMb: number;
  uploadMb: number;
  unpackedMb: number;
  uploadEntries: number;
  bodyMb: number;
  /** How many proxies stand before the server, each adding to `X-Forwarded-For`. */
  proxies: number;
  logLevel: 'debug' | 'info' | 'warn' | 'error' | 'silent';
  /** All `INLAY_*` variables, for modules that have settings of their own. */
  variables: Record<string, string>;
}

/** The value of `data` that keeps the database in memory. */
export const IN_MEMORY = ':memory:';

export const DEFAULT_SETTINGS: Settings = {
  data: './data',
  addons: [],
  workers: 2,
  scriptSeconds: 30,
  jobSeconds: 900,
  scriptMemoryMb: 256,
  requestSeconds: 300,
  workerMemoryMb: 2048,
  uploadMb: 100,
  unpackedMb: 256,
  uploadEntries: 20_000,
  bodyMb: 64,
  proxies: 0,
  logLevel: 'info',
  variables: {},
};
