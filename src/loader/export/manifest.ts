import { isList, isValues, repr, type Value, type Values } from '../../orm/values.js';
import { Report } from '../diagnostics.js';
import { decodeText } from '../files/text.js';
import type { ModuleSource } from '../modules/catalog.js';
import { installedModules } from '../modules/module-records.js';
import type { Collection } from './collection.js';

/** Older names of `data` and `demo`; and each script now says its own language. */
const REPLACED = ['init_xml', 'update_xml', 'demo_xml', 'script_language'];
const LINE_LENGTH = 80;

function pretty(value: Value | undefined, margin: string): string {
  const inner = `${margin}    `;
  const block = (lines: string[], [open, close]: string): string =>
    `${open}\n${lines.map((line) => `${inner}${line},\n`).join('')}${margin}${close}`;
  if (margin && repr(value).length <= LINE_LENGTH - margin.length) return repr(value);
  if (isList(value) && repr(value).startsWith('['))
    return block(
      value.map((item) => pretty(item, inner)),
      '[]',
    );
  if (!isValues(value)) return repr(value);
  return block(
    Object.entries(value).map(([key, item]) => `${repr(key)}: ${pretty(item, inner)}`),
    '{}',
  );
}

/** All the modules that these bring with them. */
function implied({ env }: Collection, names: readonly string[]): Set<string> {
  const installed = installedModules(env);
  const found = new Set(names);
  for (const name of found) {
    const dependencies = installed.filter((module) => module.text('name') === name).related('dependencies_id');
    for (const dependency of dependencies) found.add(dependency.text('name'));
  }
  return found;
}

/** The uploaded manifest with the new list of files, and with any module that an edit has come to need. */
export function manifestText(collection: Collection, source: ModuleSource | undefined, data: string[]): string {
  const bytes = source?.files.get(source.manifestPath);
  const written = bytes && collection.env.transaction.scripts.literal(decodeText(bytes, '', new Report()));
  const given: Values = isValues(written) ? written : { name: collection.module, version: '1.0', license: 'LGPL-3' };
  const { depends = ['base'], demo = [] } = source?.manifest ?? {};
  const present = implied(collection, ['base', ...depends]);
  const installed = installedModules(collection.env).map((module) => module.text('name'));
  const added = [...collection.needs].filter((name) => !present.has(name) && installed.includes(name)).sort();
  const kept = Object.fromEntries(Object.entries(given).filter(([key]) => !REPLACED.includes(key)));
  const values = { ...kept, depends: [...depends, ...added], data, ...((demo.length || 'demo' in kept) && { demo }) };
  return `${pretty(values, '')}\n`;
}
