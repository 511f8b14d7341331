// Modules on disk. Faults here come before any upload, so they are thrown, not reported.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import AdmZip from 'adm-zip';
import { isClutter, MANIFEST_NAMES, type ModuleFiles } from './module-files.js';

/** A path that cannot be read as a module. The message is meant for the person who typed it. */
export class FolderError extends Error {
  override name = 'FolderError';
}

/** A zip stores local time, so this gives the same bytes in every time zone. */
const FIXED_TIME = new Date(2000, 0, 1);
const MADE_ON_UNIX = 0x0314;

function manifestOf(folder: string): string | undefined {
  return MANIFEST_NAMES.find((name) => existsSync(join(folder, name)));
}

export function readFolder(folder: string): ModuleFiles {
  const manifestPath = manifestOf(folder);
  if (!manifestPath) throw new FolderError(`${folder} is not a module: it has no __manifest__.py.`);
  const root = realpathSync(folder);
  return { name: basename(resolve(folder)), manifestPath, files: new Map(filesBelow(root, '')) };
}

function* filesBelow(root: string, prefix: string): Generator<[string, Buffer]> {
  const entries = readdirSync(join(root, prefix), { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (isClutter(entry.name)) continue;
    const path = prefix + entry.name;
    if (entry.isSymbolicLink()) checkLink(root, join(root, path));
    if (entry.isDirectory()) yield* filesBelow(root, `${path}/`);
    else if (entry.isFile() || entry.isSymbolicLink()) yield [path.normalize('NFC'), readFileSync(join(root, path))];
  }
}

/** Following any other link would upload a file that is not the module's, or never end. */
function checkLink(root: string, link: string): void {
  if (existsSync(link) && realpathSync(link).startsWith(root + sep) && statSync(link).isFile()) return;
  throw new FolderError(`${link} is a link to something other than a file of the module. Copy it in instead.`);
}

/** The same files always give the same bytes. */
export function packModule(module: ModuleFiles): Buffer {
  return packModules([module]);
}

export function packModules(modules: readonly ModuleFiles[]): Buffer {
  const files = modules.flatMap(({ name, files }) =>
    [...files].map(([path, bytes]) => ({ path: `${name}/${path}`, bytes })),
  );
  const zip = new AdmZip(undefined, { noSort: true });
  for (const { path, bytes } of files.sort((a, b) => (a.path < b.path ? -1 : 1))) {
    const { header } = zip.addFile(path, bytes);
    header.time = FIXED_TIME;
    header.made = MADE_ON_UNIX;
  }
  return zip.toBuffer();
}

/** The upload for a zip, a module's folder or manifest, or a folder of modules. `name` is a file name, `NAME.zip`. */
export function packPath(path: string): { zip: Buffer; name: string } {
  try {
    const name = basename(resolve(path));
    if (statSync(path).isDirectory()) return { zip: packModules(modulesIn(path)), name: `${name}.zip` };
    if (MANIFEST_NAMES.includes(name)) return packPath(dirname(path));
    const zip = readFileSync(path);
    if (/\.zip$/i.test(name) || zip.toString('latin1', 0, 2) === 'PK') return { zip, name };
    throw new FolderError(`${path} is neither a module's folder nor a zip.`);
  } catch (error) {
    throw explain(error as NodeJS.ErrnoException, path);
  }
}

function explain(error: NodeJS.ErrnoException, path: string): Error {
  if (error.code === 'ENOENT' || error.code === 'ENOTDIR')
    return new FolderError(`${error.path ?? path} does not exist.`);
  if (error.syscall) return new FolderError(`${error.path ?? path} cannot be read (${error.code}).`);
  return error;
}

function modulesIn(folder: string): ModuleFiles[] {
  if (manifestOf(folder)) return [readFolder(folder)];
  const names = readdirSync(folder).filter((name) => !isClutter(name) && manifestOf(join(folder, name)));
  if (names.length > 0) return names.map((name) => readFolder(join(folder, name)));
  throw new FolderError(`${folder} has no __manifest__.py, and neither has any folder directly in it.`);
}
