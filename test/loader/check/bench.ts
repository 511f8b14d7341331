import { inspectModule } from '../../../src/loader/check/inspect.js';
import { compareWithOdoo } from '../../../src/loader/check/odoo/index.js';
import { Outline } from '../../../src/loader/check/outline.js';
import { deploy } from '../../../src/loader/deploy.js';
import { Report } from '../../../src/loader/diagnostics.js';
import { formatDiagnostics } from '../../../src/loader/diagnostics-text.js';
import { readArchive } from '../../../src/loader/files/archive.js';
import { readManifest } from '../../../src/loader/files/manifest.js';
import { readModule, zip } from '../../conformance/lib/zip.mjs';

/** What `check` adds to the loader's own diagnostics, for a module that must load. Nothing of it is kept. */
export function findings(site, source, { odoo = false } = {}) {
  const archive = zip(typeof source === 'string' ? readModule(source) : source);
  const [loading, report] = [new Report(), new Report()];
  const [files] = readArchive(archive, 'module.zip', { unpackedBytes: 1e9, entries: 1e4 }, new Report());
  const outline = new Outline({
    ...files,
    manifest: readManifest(files, new Report(), { trusted: false }),
    trusted: false,
  });
  const work = (env) => {
    deploy(env.withUser(2), { zip: archive, name: 'module.zip', demo: true }, loading);
    if (loading.failed) throw new Error(formatDiagnostics(loading.diagnostics));
    (odoo ? compareWithOdoo : inspectModule)(env, outline, report);
  };
  site.instance.transact(work, { discard: () => true });
  return report.diagnostics;
}
