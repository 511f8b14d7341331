import { parseLiteral } from '../../../sandbox/python/literal.js';
import type { Report } from '../diagnostics.js';
import { type ManifestAsset, readAssets } from './manifest-assets.js';
import { readDataFiles, warnOfUnusedFiles } from './manifest-files.js';
import { ManifestKeys } from './manifest-keys.js';
import { isModuleName, type ModuleFiles } from './module-files.js';
import { decodeText } from './text.js';

export type { ManifestAsset } from './manifest-assets.js';

export interface Manifest {
  /** The manifest's `name`. */
  title: string;
  summary: string;
  description: string;
  author: string;
  website: string;
  license: string;
  category: string;
  /** As written, whatever Odoo version it is for. */
  version: string;
  application: boolean;
  installable: boolean;
  autoInstall: boolean;
  /** The modules whose presence installs this one: all of `depends`, unless `auto_install` lists some. */
  autoInstallDepends: string[];
  depends: string[];
  /** Keys of the module's `files`, in loading order. A listed file that cannot be loaded is reported and left out. */
  data: string[];
  demo: string[];
  assets: ManifestAsset[];
  scriptLanguage: 'python' | 'javascript';
  /** The line of the manifest that holds this key or value, or 1. */
  lineOf(text: string): number;
}

const KILOBYTE_LIMIT = 256;

/** Nothing when the manifest is not a dictionary. Other faults are reported and the rest is still read. */
export function readManifest(
  module: ModuleFiles,
  report: Report,
  { trusted }: { trusted: boolean },
): Manifest | undefined {
  const keys = parseManifest(module, report);
  if (!keys) return undefined;
  const depends = [...new Set([...readDepends(keys, module.name), ...formerlyBuiltIn(module)])];
  const manifest: Manifest = {
    title: keys.text('name') || module.name,
    summary: keys.text('summary'),
    description: keys.text('description'),
    author: keys.text('author'),
    website: keys.text('website'),
    license: keys.text('license') || 'LGPL-3',
    category: keys.text('category') || 'Uncategorized',
    version: keys.text('version') || '1.0',
    application: keys.flag('application', false),
    installable: keys.flag('installable', true),
    ...readAutoInstall(keys, depends),
    depends,
    ...readDataFiles(keys, module),
    assets: readAssets(keys, module, trusted),
    scriptLanguage: readScriptLanguage(keys),
    lineOf: (text) => keys.lineOf(text),
  };
  keys.warnOfUnusedKeys();
  if (!trusted) warnOfUnusedFiles(module, [...manifest.data, ...manifest.demo], report);
  return manifest;
}

function parseManifest(module: ModuleFiles, report: Report): ManifestKeys | undefined {
  const path = `${module.name}/${module.manifestPath}`;
  const bytes = module.files.get(module.manifestPath) ?? Buffer.alloc(0);
  if (bytes.length > KILOBYTE_LIMIT * 1024) {
    report.error({ code: 'file-limit', path, message: `The manifest is over the limit of ${KILOBYTE_LIMIT} kB.` });
    return undefined;
  }
  const text = decodeText(bytes, path, report);
  const hint = "A manifest is one Python dictionary of plain values, such as {'name': 'Estate', 'depends': ['base']}.";
  if (!text.trim()) {
    report.error({ code: 'manifest-syntax', path, message: 'The manifest is empty.', hint });
    return undefined;
  }
  const parsed = parseLiteral(text);
  if (parsed.ok && parsed.value instanceof Map) return new ManifestKeys(parsed.value, text, path, report);
  const problem = parsed.ok ? { line: 1, message: 'The manifest is not a dictionary.', hint } : parsed.problem;
  report.error({
    code: 'manifest-syntax',
    path,
    line: problem.line,
    message: problem.message,
    hint: problem.hint ?? hint,
  });
  return undefined;
}

function readDepends(keys: ManifestKeys, moduleName: string): string[] {
  const names = new Set(keys.texts('depends').map((name) => name.trim()));
  return [...names].filter((name) => {
    if (name === moduleName) keys.error('manifest-depends', 'depends', `The module "${name}" depends on itself.`);
    else if (!isModuleName(name)) keys.error('manifest-depends', name, `"${name}" cannot be the name of a module.`);
    else return true;
    return false;
  });
}

/** OpenERP printed RML and OpenOffice files by itself, so a module that has some names no dependency for them. */
function formerlyBuiltIn({ name, files }: ModuleFiles): string[] {
  const hasReports = [...files.keys()].some((path) => /^(?!static\/).*\.(rml|sxw)$/i.test(path));
  return hasReports && name !== 'report_rml' ? ['report_rml'] : [];
}

function readAutoInstall(keys: ManifestKeys, depends: string[]): Pick<Manifest, 'autoInstall' | 'autoInstallDepends'> {
  if (!keys.isList('auto_install'))
    return { autoInstall: keys.flag('auto_install', false), autoInstallDepends: depends };
  const triggers = keys.texts('auto_install');
  for (const name of triggers.filter((trigger) => !depends.includes(trigger))) {
    keys.error('manifest-depends', 'auto_install', `auto_install names "${name}", which is not in depends.`);
  }
  return { autoInstall: true, autoInstallDepends: triggers };
}

function readScriptLanguage(keys: ManifestKeys): Manifest['scriptLanguage'] {
  const language = keys.text('script_language').toLowerCase() || 'python';
  if (language === 'python' || language === 'javascript') return language;
  keys.error('manifest-value', 'script_language', `The script language is python or javascript, not "${language}".`);
  return 'python';
}
