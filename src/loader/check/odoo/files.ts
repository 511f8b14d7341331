// What Odoo 18 asks of a manifest and of CSV files, where Inlay is more lenient.
import { isUtf8 } from 'node:buffer';
import type { Outline } from '../outline.js';
import type { LoadOrder } from './order.js';
import type { Objection } from './python.js';

const ENTERPRISE = /^web_(studio|enterprise|gantt|grid|map|cohort|mobile)$/;
const VERSION = /^(18\.0\.)?\d+\.\d+(\.\d+)?$/;

export function objectionsToManifest({ source: { manifest } }: Outline): Objection[] {
  const { version, depends, lineOf } = manifest;
  const objections: Objection[] = depends
    .filter((name) => ENTERPRISE.test(name))
    .map((name) => ({ line: lineOf(name), verdict: `has ${name} only in its Enterprise edition` }));
  if (depends.includes('web_kanban'))
    objections.push({ line: lineOf('web_kanban'), verdict: 'has no module web_kanban' });
  if (!VERSION.test(version))
    objections.push({
      line: lineOf('version'),
      verdict: `refuses the version ${version}`,
      hint: 'Write 1.0, 1.0.0 or 18.0.1.0.0.',
    });
  return objections;
}

function formatFault(path: string, bytes: Buffer, header: string): string | undefined {
  if (path.endsWith('/ir.access.csv')) return 'has no model ir.access';
  if (!isUtf8(bytes) || bytes.includes(0)) return 'reads CSV files only in UTF-8';
  if (bytes.toString('utf8', 0, 3).startsWith('\ufeff')) return 'refuses a byte-order mark at the start of a CSV file';
  if (/[;\t|]/.test(header) || /^sep=/.test(header)) return 'reads only CSV files that are separated by commas';
  return undefined;
}

export function objectionsToSheet(outline: Outline, order: LoadOrder, path: string, text: string): Objection[] {
  const { name, files } = outline.source;
  const [header = '', ...rows] = text.split(/\r?\n/);
  const verdict = formatFault(path, files.get(path.slice(name.length + 1)) as Buffer, header);
  if (verdict) return [{ line: 1, verdict }];
  const references = header.split(',').map((heading) => /[:/]id"?$/.test(heading));
  // A quote may hide a comma, and then the cells cannot be told apart so simply.
  return rows.flatMap((row, index) => {
    const ids = row.includes('"') ? [] : row.split(',').filter((cell, column) => cell && references[column]);
    return ids.flatMap((id) => order.objectionsAt(path, index + 2, outline.qualify(id)));
  });
}
