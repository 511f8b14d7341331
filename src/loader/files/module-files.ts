// What counts as a module and as one of its files, in a zip and on disk alike.
import { posix } from 'node:path';
import { suggestion } from '../../orm/errors.js';

export interface ModuleFiles {
  name: string;
  /** `__manifest__.py` or `__openerp__.py`. */
  manifestPath: string;
  /** By path within the module, with forward slashes. */
  files: Map<string, Buffer>;
}

export type FileSearch = { ok: true; path: string; bytes: Buffer } | { ok: false; message: string; hint?: string };

/** In order of preference. */
export const MANIFEST_NAMES: readonly string[] = ['__manifest__.py', '__openerp__.py'];

const CLUTTER = /^(\..*|__MACOSX|__pycache__|node_modules|Thumbs\.db|desktop\.ini|~\$.*|.*\.py[co]|.*~)$/i;

/** Whether a file or folder of this name was left by a system, an editor or version control. */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

export function isModuleName(name: string): boolean {
  return /^[A-Za-z_]\w{0,127}$/.test(name);
}

/** Finds the file that a manifest or a `file=` attribute names, however the author's system spelled it. */
export function findFile(module: ModuleFiles, written: string): FileSearch {
  const path = posix.normalize(written.trim().replaceAll('\\', '/').normalize('NFC')).replace(/^\//, '');
  if (path === '..' || path.startsWith('../')) {
    return { ok: false, message: `The path "${written}" leads outside the module.` };
  }
  const inside = path.startsWith(`${module.name}/`) ? path.slice(module.name.length + 1) : path;
  const exact = [path, inside].find((candidate) => module.files.has(candidate));
  const matches = exact ? [exact] : sameButForCase(module, inside);
  const bytes = matches.length === 1 ? module.files.get(matches[0] as string) : undefined;
  if (bytes) return { ok: true, path: matches[0] as string, bytes };
  const hint = matches.length > 1 ? `Did you mean ${matches.join(' or ')}?` : nearFile(module, inside);
  return { ok: false, message: `The module has no file "${written}".`, hint };
}

function sameButForCase(module: ModuleFiles, path: string): string[] {
  const folded = path.toLowerCase();
  return [...module.files.keys()].filter((other) => other.length === path.length && other.toLowerCase() === folded);
}

function nearFile(module: ModuleFiles, path: string): string | undefined {
  const paths = [...module.files.keys()];
  const name = `/${posix.basename(path)}`;
  const moved = paths.find((other) => `/${other}`.endsWith(name) || other === `${path}.txt`);
  return moved ? `Did you mean ${moved}?` : suggestion(path, paths);
}
