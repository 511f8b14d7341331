import { posix } from 'node:path';
import { type Report, shorten } from '../diagnostics.js';
import { isClutter, isModuleName, MANIFEST_NAMES, type ModuleFiles } from './module-files.js';
import { type ArchiveLimits, checkFiles, listZip, unpack, ZipError, type ZipFile } from './zip.js';

export type { ModuleFiles } from './module-files.js';
export { type ArchiveLimits, DEFAULT_ARCHIVE_LIMITS } from './zip.js';

/** How far below the zip's root a module's folder may lie. */
const FOLDER_DEPTH_LIMIT = 8;
/** What browsers, file managers and code hosts add to a name: `estate (1)`, `estate-main`, `estate-18.0.1.0`. */
const DOWNLOAD_SUFFIX = /(-(main|master|v?\d+(\.\d+)+))?( ?\(\d+\)| \d+|( -)? copy)?$/i;

/** The modules of an upload, sorted by name. A harmful or damaged zip gives none, and an error in the report. */
export function readArchive(zip: Buffer, zipName: string, limits: ArchiveLimits, report: Report): ModuleFiles[] {
  const path = shorten(posix.basename(zipName.replaceAll('\\', '/')), 200) || 'upload';
  try {
    const files = listZip(zip, limits).filter((file) => !file.path.split('/').some(isClutter));
    const folders = groupByModule(files);
    checkFiles([...folders.values()].flat(), limits);
    const modules = new Map<string, ModuleFiles>();
    for (const [folder, content] of folders) {
      const name = moduleName(folder ? posix.basename(folder) : path.replace(/\.zip$/i, ''), folder, report);
      if (modules.has(name)) throw new ZipError('module-duplicate', `The zip holds two modules named "${name}".`);
      modules.set(name, unpackModule(name, folder, content));
    }
    return [...modules.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (!(error instanceof ZipError)) throw error;
    report.error({ code: error.code, path, message: error.message, hint: error.hint });
    return [];
  }
}

/** The files below each outermost folder that has a manifest. A folder is `''` or ends in a slash. */
function groupByModule(files: ZipFile[]): Map<string, ZipFile[]> {
  const manifests = files.filter(({ path }) => MANIFEST_NAMES.includes(posix.basename(path)));
  const roots = new Set(manifests.map(({ path }) => path.slice(0, path.lastIndexOf('/') + 1)));
  const folders = new Map<string, ZipFile[]>();
  for (const file of files) {
    const root = foldersAbove(file.path).find((folder) => roots.has(folder));
    if (root === undefined) continue;
    if (!folders.has(root)) folders.set(root, []);
    folders.get(root)?.push(file);
  }
  if (folders.size === 0)
    throw new ZipError('manifest-missing', 'The zip has no __manifest__.py.', manifestHint(files));
  return folders;
}

function foldersAbove(path: string): string[] {
  const folders = [''];
  for (const part of path.split('/', FOLDER_DEPTH_LIMIT + 1).slice(0, -1)) folders.push(`${folders.at(-1)}${part}/`);
  return folders;
}

function manifestHint(files: ZipFile[]): string {
  const misnamed = files.find(({ path }) => /(^|\/)_*(manifest|openerp)_*\.(py|txt)[^/]*$/i.test(path));
  if (misnamed && MANIFEST_NAMES.includes(posix.basename(misnamed.path))) {
    return `${misnamed.path} lies below more than ${FOLDER_DEPTH_LIMIT} folders.`;
  }
  if (misnamed) return `Rename ${misnamed.path} to __manifest__.py.`;
  const inner = files.find(({ path }) => /\.zip$/i.test(path));
  if (inner) return `It holds another zip: upload ${inner.path} itself.`;
  return "A module is a folder with a __manifest__.py, such as {'name': 'Estate', 'data': ['models.xml']}.";
}

function moduleName(given: string, folder: string, report: Report): string {
  const name = given.replace(DOWNLOAD_SUFFIX, '');
  if (!isModuleName(name)) {
    const hint = folder ? 'Rename its folder.' : "The manifest is at the zip's root, so rename the zip.";
    const rule = 'use letters, digits and underscores, and no digit first';
    throw new ZipError('module-name', `"${given}" cannot name a module: ${rule}.`, hint);
  }
  if (name !== given)
    report.warn({ code: 'module-name', path: name, message: `"${given}" is read as the module ${name}.` });
  return name;
}

function unpackModule(name: string, folder: string, content: ZipFile[]): ModuleFiles {
  const files = new Map(content.map((file) => [file.path.slice(folder.length), unpack(file)]));
  return { name, manifestPath: MANIFEST_NAMES.find((manifest) => files.has(manifest)) as string, files };
}
