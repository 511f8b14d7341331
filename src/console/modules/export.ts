import type { ExportedZip } from '../../server/routes/modules-page.js';
import { rpc } from '../core/rpc.js';
import { download } from '../ui/files.js';
import { tell } from '../ui/questions.js';

/** With `customizations`, the zip holds what was made in the console, as a module of that name. */
export async function downloadModule(module: string, customizations = false): Promise<void> {
  const { zip, warnings } = await rpc<ExportedZip>('/web/modules/export', { module, customizations });
  const bytes = Uint8Array.from(atob(zip), (character) => character.charCodeAt(0));
  download(new Blob([bytes], { type: 'application/zip' }), `${module}.zip`);
  if (warnings.length) await tell('About this export', warnings.join('\n'));
}
