import { delimiter, resolve } from 'node:path';
import * as z from 'zod/mini';
import { DEFAULT_SETTINGS, type Settings } from '../settings.js';
import { Refusal } from './refusal.js';

const positive = z.coerce.number('must be a number').check(z.positive('must be above 0'));
const atLeast = (least: number): z.ZodMiniType<number> =>
  z.coerce
    .number('must be a number')
    .check(z.multipleOf(1, 'must be whole'), z.minimum(least, `must be at least ${least}`));

export const PORT: z.ZodMiniType<number> = atLeast(0).check(z.maximum(65535, 'must be at most 65535'));

const SCHEMAS: { [Name in keyof Settings]?: z.ZodMiniType<Settings[Name]> } = {
  workers: atLeast(2),
  scriptSeconds: positive,
  jobSeconds: positive,
  scriptMemoryMb: atLeast(32),
  requestSeconds: positive,
  workerMemoryMb: atLeast(256),
  uploadMb: positive,
  unpackedMb: positive,
  uploadEntries: atLeast(1),
  bodyMb: positive,
  proxies: atLeast(0),
  logLevel: z.enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent'),
};

export function parseSetting<Result>(name: string, schema: z.ZodMiniType<Result>, text: string): Result {
  const result = schema.safeParse(text);
  if (!result.success) throw new Refusal(`${name} ${result.error.issues[0]?.message}, and is "${text}".`, 2);
  return result.data;
}

export interface SettingFlags {
  data?: string;
  database?: string;
  workers?: string;
  /** Folders, separated by commas or as in PATH. */
  addons?: string;
}

/** Flags come before variables, and variables before the defaults. */
export function readSettings(flags: SettingFlags): Settings {
  const named = Object.entries(process.env).filter(
    ([name]) => name.startsWith('INLAY_') && !name.endsWith('_ADMIN_PASSWORD'),
  );
  const variables = Object.fromEntries(named) as Record<string, string>;
  const given = Object.entries(SCHEMAS).flatMap(([key, schema]) => {
    const name = `INLAY_${key.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
    const text = (key === 'workers' && flags.workers) || variables[name];
    return text ? [[key, parseSetting<unknown>(key === 'workers' ? '--workers' : name, schema, text)]] : [];
  });
  const addons = (flags.addons ?? '').split(new RegExp(`[,${delimiter}]`)).filter(Boolean);
  const settings: Settings = {
    ...DEFAULT_SETTINGS,
    ...Object.fromEntries(given),
    variables,
    addons: addons.map((folder) => resolve(folder)),
  };
  // A request must outlast the scripts in it.
  settings.requestSeconds = variables.INLAY_REQUEST_SECONDS
    ? settings.requestSeconds
    : Math.max(settings.requestSeconds, settings.scriptSeconds * 2);
  if (flags.database && !/^postgres(ql)?:\/\//.test(flags.database))
    throw new Refusal('--database takes a URL such as postgres://user:password@host/name.', 2);
  return { ...settings, database: flags.database || undefined, data: resolve(flags.data ?? settings.data) };
}
