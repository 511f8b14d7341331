// The files that a manifest lists, and those of the module that nothing loads.
import { posix } from 'node:path';
import type { Report } from '../diagnostics.js';
import type { ManifestKeys } from './manifest-keys.js';
import { findFile, MANIFEST_NAMES, type ModuleFiles } from './module-files.js';

/** In Odoo's loading order. */
const DATA_KEYS = ['init_xml', 'update_xml', 'data'];
const DEMO_KEYS = ['demo_xml', 'demo'];
const UNLISTED_FILES_NAMED = 20;
const MODELS_HINT =
  'Define its models and fields as ir.model and ir.model.fields records, with names that start with x_.';

export function readDataFiles(keys: ManifestKeys, module: ModuleFiles): { data: string[]; demo: string[] } {
  return { data: listedFiles(keys, DATA_KEYS, module, 'error'), demo: listedFiles(keys, DEMO_KEYS, module, 'warn') };
}

/** A missing demo file is only a warning, because it does not stop Odoo either. */
function listedFiles(keys: ManifestKeys, names: string[], module: ModuleFiles, ifMissing: 'error' | 'warn'): string[] {
  const paths = new Set<string>();
  for (const written of names.flatMap((name) => keys.texts(name))) {
    if (keys.hopeless) break;
    const file = findFile(module, written);
    if (/\.sql\s*$/i.test(written)) {
      const hint = 'Define models and records in XML or CSV.';
      keys.error('file-sql', written, `"${written}" is a SQL file, which a module may not run.`, hint);
    } else if (!file.ok) {
      reportMissing(keys, ifMissing, written, file);
    } else if (!/\.(xml|csv)$/i.test(file.path)) {
      keys.warn('file-type', written, `"${written}" is not loaded: data files are XML or CSV.`);
    } else if (paths.has(file.path)) {
      keys.warn('file-repeated', written, `"${written}" is listed twice, and is loaded once.`);
    } else {
      paths.add(file.path);
    }
  }
  return [...paths];
}

function reportMissing(
  keys: ManifestKeys,
  level: 'error' | 'warn',
  written: string,
  { message, hint }: { message: string; hint?: string },
): void {
  // Python joins two texts that have no comma between them.
  const first = /^(.+?\.(?:xml|csv)).+\.(?:xml|csv)$/.exec(written.slice(0, 500))?.[1];
  if (first) keys[level]('file-missing', first, message, `Is a comma missing after '${first}'?`);
  else keys[level]('file-missing', written, message, written.includes('*') ? 'List each file by its name.' : hint);
}

export function warnOfUnusedFiles(module: ModuleFiles, listed: string[], report: Report): void {
  for (const [path, bytes] of module.files) {
    const place = `${module.name}/${path}`;
    if (path.includes('/') && MANIFEST_NAMES.includes(posix.basename(path))) {
      report.warn({ code: 'module-nested', path: place, message: 'A module inside another module is not installed.' });
    } else if (/^(?!tests\/[^/]+$).*\.py$/.test(path) && !MANIFEST_NAMES.includes(path) && hasCode(bytes)) {
      const message = 'This Python file is not run: an imported module holds data only.';
      report.warn({
        code: 'python-file',
        path: place,
        message,
        hint: bytes.includes('models.') ? MODELS_HINT : undefined,
      });
    }
  }
  warnOfUnlistedFiles(module, listed, report);
}

function warnOfUnlistedFiles(module: ModuleFiles, listed: string[], report: Report): void {
  const loaded = new Set(listed);
  const unlisted = [...module.files.keys()].filter(
    (path) => /^(?!static\/|tests?\/).*\.(xml|csv)$/i.test(path) && !loaded.has(path),
  );
  for (const path of unlisted.slice(0, UNLISTED_FILES_NAMED)) {
    // A record may read the file through `file=`, and a line that was commented out shows intent.
    if ([module.manifestPath, ...listed].some((other) => module.files.get(other)?.includes(posix.basename(path))))
      continue;
    const message = "This file is not loaded, because the manifest does not list it under 'data'.";
    report.warn({ code: 'file-unlisted', path: `${module.name}/${path}`, message });
  }
}

/** Whether there is more than the imports and comments of an `__init__.py`. */
function hasCode(bytes: Buffer): boolean {
  return /^(?!from |import )[A-Za-z_@]/m.test(bytes.toString('latin1'));
}
