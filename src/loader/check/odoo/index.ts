// `check --odoo 18`: what Inlay has accepted of a module and Odoo 18 would not.
import type { Environment } from '../../../orm/environment.js';
import type { Report } from '../../diagnostics.js';
import type { Outline } from '../outline.js';
import { sitesOf } from '../scripts.js';
import { objectionsToManifest, objectionsToSheet } from './files.js';
import { LoadOrder } from './order.js';
import { type Objection, objectionsToScript } from './python.js';
import { objectionsToEntry } from './spelling.js';

export function compareWithOdoo(given: Environment, outline: Outline, report: Report): void {
  const env = given.sudo().replaceContext({ active_test: false });
  const warn = (objections: Objection[], path: string, record?: string, offset = 0): void => {
    for (const { line, verdict, hint } of objections)
      report.warn({ code: 'odoo-18', path, line: line + offset, record, message: `Odoo 18 ${verdict}.`, hint });
  };
  const order = new LoadOrder(env, outline);
  warn(objectionsToManifest(outline), `${outline.source.name}/${outline.source.manifestPath}`);
  for (const [path, text] of outline.sheets) warn(objectionsToSheet(outline, order, path, text), path);
  for (const entry of outline.entries)
    warn([...objectionsToEntry(env, entry), ...order.objectionsTo(entry)], entry.path, entry.xmlid);
  for (const site of sitesOf(env, outline))
    warn(objectionsToScript(site), site.spot.path, site.spot.record, site.spot.line - 1);
}
