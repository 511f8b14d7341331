// Loads the scripts and style sheets that modules have put in the console's bundle.
import type { ConsoleAssets } from '../../server/routes/console-assets.js';
import { rpc } from '../core/rpc.js';
import { assetWarnings, warnOfAsset } from './warnings.js';

/** A script that never ends must not keep the console from starting. */
const PATIENCE_MS = 5000;
const ran = new Set<string>();
let ofServer: string[] = [];

function linkStyles(addresses: string[]): void {
  const links = [...document.querySelectorAll('link[data-asset]')];
  if (links.map((link) => link.getAttribute('href')).join() === addresses.join()) return;
  for (const link of links) link.remove();
  for (const href of addresses) {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    link.dataset.asset = '';
    document.head.append(link);
  }
}

async function runScripts(scripts: ConsoleAssets['scripts']): Promise<void> {
  if (scripts.length) await import('./api.js');
  for (const { path, address } of scripts) {
    ran.add(address);
    await import(/* @vite-ignore */ address).catch((error) => warnOfAsset(`${path} failed: ${error}`));
  }
}

/** Call it again after modules have changed. What a script did cannot be undone, so a changed one needs a reload. */
export async function loadAssets(): Promise<{ stamp: string; needsReload: boolean }> {
  const { stamp, scripts, styles, warnings } = await rpc<ConsoleAssets>('/web/assets/console');
  const needsReload = [...ran].some((known) => !scripts.some(({ address }) => address === known));
  assetWarnings.set(assetWarnings.value.filter((warning) => !ofServer.includes(warning)));
  ofServer = warnings;
  for (const warning of warnings) warnOfAsset(warning);
  linkStyles(styles);
  const fresh = needsReload ? [] : scripts.filter(({ address }) => !ran.has(address));
  await Promise.race([runScripts(fresh), new Promise((resume) => setTimeout(resume, PATIENCE_MS))]);
  return { stamp, needsReload };
}
