// The files of a bundle, as the `ir.asset` records put them together.
import type { Environment } from '../../orm/environment.js';
import { escapeHtml } from '../../orm/html.js';

/** The address of a style sheet. LESS and SCSS go through a route that serves them as CSS. */
export function styleAddress(address: string): string {
  return /^\/\w+\/static\/.*\.(less|scss)$/.test(address) ? `/web/assets/css${address}` : address;
}

function addressOf(path: string): string {
  return /^(https?:)?\/\//.test(path) ? path : `/${path.replace(/^\//, '')}`;
}

export function bundleFiles(env: Environment, bundle: string, including: readonly string[]): string[] {
  const files: string[] = [];
  const assets = env
    .sudo()
    .model('ir.asset')
    .search([
      ['bundle', '=', bundle],
      ['active', '=', true],
    ]);
  for (const asset of including.includes(bundle) ? [] : assets) {
    const directive = asset.text('directive');
    const path = asset.text('path');
    const added = directive === 'include' ? bundleFiles(env, path, [...including, bundle]) : [addressOf(path)];
    const target = files.indexOf(addressOf(directive === 'remove' ? path : asset.text('target')));
    const beside = { before: target, replace: target, after: target + 1 }[directive];
    if (directive === 'remove') files.splice(target, target < 0 ? 0 : 1);
    else if (beside !== undefined && target >= 0) files.splice(beside, directive === 'replace' ? 1 : 0, ...added);
    else files.splice(directive === 'prepend' ? 0 : files.length, 0, ...added);
  }
  return [...new Set(files)];
}

export function assetTags(env: Environment, bundle: string, styles: boolean, scripts: boolean): string {
  const tags = env
    .memo(`bundle ${bundle}`, () => bundleFiles(env, bundle, []))
    .map((address) => {
      if (address.endsWith('.js')) return scripts ? `<script defer="" src="${escapeHtml(address)}"></script>` : '';
      const isStyle = styles && /\.(css|less|scss)$/.test(address);
      return isStyle ? `<link rel="stylesheet" href="${escapeHtml(styleAddress(address))}"/>` : '';
    });
  return tags.join('');
}
