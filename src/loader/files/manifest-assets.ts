import { posix } from 'node:path';
import type { Wire } from '../../../sandbox/wire.js';
import { itemsOf, type ManifestKeys } from './manifest-keys.js';
import { findFile, type ModuleFiles } from './module-files.js';

/** How many texts follow each directive: a path, or a target and a path. */
const DIRECTIVES = { append: 1, prepend: 1, remove: 1, include: 1, before: 2, after: 2, replace: 2 };

export interface ManifestAsset {
  bundle: string;
  directive: keyof typeof DIRECTIVES;
  /** `module/static/...` with no slash first, a URL, or a bundle's name for `include`. */
  path: string;
  target: string | undefined;
}

export function readAssets(keys: ManifestKeys, module: ModuleFiles, trusted: boolean): ManifestAsset[] {
  const bundles = keys.value('assets') ?? [];
  if (!(bundles instanceof Map)) {
    if (itemsOf(bundles)?.length !== 0)
      keys.error('manifest-value', 'assets', '"assets" must map each bundle to a list of files.');
    return [];
  }
  return [...bundles].flatMap(([bundle, entries]) =>
    (itemsOf(entries) ?? [entries]).flatMap((entry) => {
      if (keys.hopeless) return [];
      const asset = readAsset(String(bundle), entry, keys);
      return asset ? resolveAsset(asset, keys, module, trusted) : [];
    }),
  );
}

function readAsset(bundle: string, entry: Wire, keys: ManifestKeys): ManifestAsset | undefined {
  const [directive, ...rest] = itemsOf(entry) ?? ['append', entry];
  const paths = rest.filter((path) => typeof path === 'string');
  if (isDirective(directive) && rest.length === DIRECTIVES[directive] && paths.length === rest.length) {
    return { bundle, directive, path: paths.at(-1) as string, target: paths.at(-2) };
  }
  const hint = `Write a path, or a tuple such as ('after', target, path) with one of: ${Object.keys(DIRECTIVES).join(', ')}.`;
  keys.error('manifest-asset', bundle, `An entry of the bundle "${bundle}" is not an asset.`, hint);
  return undefined;
}

function isDirective(name: Wire | undefined): name is ManifestAsset['directive'] {
  return typeof name === 'string' && Object.hasOwn(DIRECTIVES, name);
}

function resolveAsset(
  asset: ManifestAsset,
  keys: ManifestKeys,
  module: ModuleFiles,
  trusted: boolean,
): ManifestAsset[] {
  if (asset.directive === 'include' || /^(https?:)?\/\//.test(asset.path)) return [asset];
  const path = asset.path.replaceAll('\\', '/').replace(/^\//, '');
  if (/[*?[]/.test(path)) {
    const all = [...module.files.keys()].map((file) => `${module.name}/${file}`);
    if (trusted) return all.filter((file) => posix.matchesGlob(file, path)).map((file) => ({ ...asset, path: file }));
    const message = `The asset "${asset.path}" is a pattern, which an imported module cannot use.`;
    keys.error('manifest-asset', asset.path, message, 'List each file by its name.');
    return [];
  }
  const file = findFile(module, path);
  if (file.ok) return [{ ...asset, path: `${module.name}/${file.path}` }];
  const ofAnotherModule = !path.startsWith(`${module.name}/`) && /^\w+\/static\//.test(path) && !path.includes('..');
  if (ofAnotherModule || asset.directive === 'remove') return [{ ...asset, path }];
  keys.warn('file-missing', asset.path, file.message, file.hint);
  return [];
}
