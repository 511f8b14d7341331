// A fresh installation in memory, for the commands that need no server. Making one takes a second or more, so each is
// kept on the disk for the next time.
import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SqliteDatabase } from '../db/sqlite/driver.js';
import { Report } from '../loader/diagnostics.js';
import { formatDiagnostics } from '../loader/diagnostics-text.js';
import { Catalog } from '../loader/modules/catalog.js';
import { installTrusted } from '../loader/modules/install.js';
import type { Logger } from '../orm/transaction.js';
import { cacheFolder, codeFolders } from '../paths.js';
import type { Settings } from '../settings.js';
import { boot, IN_MEMORY } from './boot.js';
import { Instance } from './instance.js';

const KEPT_IMAGES = 12;
const IMAGE_NAME = /^[0-9a-f]{40}\.image$/;
const DIGEST_LENGTH = 20;

/** Differs whenever any trusted module does, since one may install itself, or the code that made the tables. */
function imageName(catalog: Catalog, modules: readonly string[]): string {
  const code = codeFolders.flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }));
  const changes = code.map(({ parentPath, name }) => statSync(join(parentPath, name)).mtimeMs);
  const fingerprints = catalog.names.map((name) => catalog.fingerprint(name));
  return `${hash('sha1', JSON.stringify([modules, fingerprints, changes]))}.image`;
}

/** An image that is missing or damaged is made again. */
function readImage(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    const image = bytes.subarray(DIGEST_LENGTH);
    return hash('sha1', image, 'buffer').equals(bytes.subarray(0, DIGEST_LENGTH)) ? image : undefined;
  } catch {
    return undefined;
  }
}

function keepImage(path: string, image: Buffer): void {
  const folder = dirname(path);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(`${path}.${process.pid}`, Buffer.concat([hash('sha1', image, 'buffer'), image]));
  renameSync(`${path}.${process.pid}`, path);
  const images = readdirSync(folder)
    .filter((name) => IMAGE_NAME.test(name))
    .map((name) => join(folder, name))
    .sort((first, second) => statSync(second).mtimeMs - statSync(first).mtimeMs);
  for (const old of images.slice(KEPT_IMAGES)) rmSync(old, { force: true });
}

async function install(instance: Instance, modules: readonly string[]): Promise<void> {
  await boot(instance);
  const report = new Report();
  instance.transact((env) => installTrusted(env, modules, report), { seconds: instance.settings.jobSeconds });
  if (report.failed) throw new Error(formatDiagnostics(report.diagnostics));
}

/** An installation that has the trusted modules among `depends`, and nothing else. */
export async function openScratch(given: Settings, logger: Logger, depends: readonly string[]): Promise<Instance> {
  const settings = { ...given, data: IN_MEMORY, database: undefined };
  const catalog = Catalog.of(settings.addons);
  const modules = catalog.closure(depends.filter((name) => catalog.has(name)));
  const path = join(cacheFolder(), imageName(catalog, modules));
  const image = readImage(path);
  if (image) return new Instance(new SqliteDatabase(image), settings, logger);
  const database = new SqliteDatabase(IN_MEMORY);
  const instance = new Instance(database, settings, logger);
  await install(instance, modules);
  try {
    keepImage(path, database.connection.serialize());
  } catch (error) {
    logger.log('debug', `The fresh database is not kept for the next time: ${(error as Error).message}`);
  }
  return instance;
}
