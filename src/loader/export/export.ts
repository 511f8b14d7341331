// An installed module, or the customizations made in the console, as the files of a module.
import { listReleases, readArchiveOf } from '../../db/releases.js';
import type { Environment } from '../../orm/environment.js';
import { UserError } from '../../orm/errors.js';
import { attribute, serialize } from '../../views/xml.js';
import { Outline } from '../check/outline.js';
import { checkMayDeploy } from '../deploy.js';
import { Report } from '../diagnostics.js';
import { readArchive } from '../files/archive.js';
import { readManifest } from '../files/manifest.js';
import { isModuleName } from '../files/module-files.js';
import { installedModule, installedModules, moduleRecord } from '../modules/module-records.js';
import { Collection } from './collection.js';
import { fieldsToWrite } from './fields.js';
import { gatherCustomizations, gatherModule, replayedEntries } from './gather.js';
import { arrange, type Draft, REMOVALS, rankOfFile, STEPS } from './layout.js';
import { manifestText } from './manifest.js';
import { escaped, FieldWriter } from './values.js';

export interface Exported {
  /** By their paths in the module. */
  files: Map<string, Buffer>;
  /** What had to be left out. */
  warnings: string[];
}

interface Block {
  xml: string;
  noupdate: boolean;
}

/** The files of the version that was uploaded last. */
function latestOutline(env: Environment, name: string): Outline | undefined {
  const { database } = env.transaction;
  const zip = readArchiveOf(database, name, listReleases(database, name).length);
  const [files] = zip
    ? readArchive(zip, `${name}.zip`, { unpackedBytes: Infinity, entries: Infinity }, new Report())
    : [];
  const manifest = files && readManifest(files, new Report(), { trusted: false });
  return manifest && new Outline({ ...files, manifest, trusted: false });
}

function fileText(blocks: readonly Block[]): Buffer {
  const runs: Block[][] = [];
  for (const block of blocks)
    if (block.noupdate !== runs.at(-1)?.[0]?.noupdate || !runs.at(-1)?.push(block)) runs.push([block]);
  const parts = runs.map((run) => {
    const text = run.map(({ xml }) => `    ${xml}`).join('\n\n');
    return run[0]?.noupdate && runs.length > 1 ? `    <data noupdate="1">\n${text}\n    </data>` : text;
  });
  const root = blocks.every(({ noupdate }) => noupdate) ? '<odoo noupdate="1">' : '<odoo>';
  return Buffer.from(`<?xml version="1.0" encoding="utf-8"?>\n${root}\n${parts.join('\n\n')}\n</odoo>\n`);
}

function recordBlock(collection: Collection, outline: Outline | undefined, { item, fields }: Draft): Block {
  const [entry] = outline?.entriesOf(item.xmlid) ?? [];
  const forced = entry && attribute(entry.element, 'forcecreate');
  const id = escaped(collection.shorten(item.xmlid));
  const opening = `<record id="${id}" model="${item.record.model}"${forced ? ` forcecreate="${escaped(forced)}"` : ''}>`;
  return {
    xml: [opening, ...fields.map(({ xml }) => `        ${xml}`), '    </record>'].join('\n'),
    noupdate: item.noupdate,
  };
}

/** The modules whose models the records are of, or are about. */
function noteModels(collection: Collection): void {
  const names = [...collection.items.values()].flatMap(({ record }) => [
    record.model.name,
    ...['model', 'res_model', 'relation']
      .filter((name) => record.model.fields.get(name)?.type === 'char')
      .map((name) => record.text(name)),
  ]);
  for (const model of collection.env.model('ir.model').search([['model', 'in', [...new Set(names)]]]))
    collection.nameOf(model);
}

function writeFiles(collection: Collection, outline: Outline | undefined): Exported {
  const { files: uploaded = [], manifest, manifestPath } = outline?.source ?? {};
  const files = new Map([...uploaded].filter(([path]) => path !== manifestPath && !manifest?.data.includes(path)));
  const writer = new FieldWriter(collection, outline, files);
  const drafts: Draft[] = [];
  // A required link may add to the items while this runs.
  for (const item of collection.items.values())
    drafts.push({
      item,
      fields: fieldsToWrite(collection, item, outline).flatMap((field) => writer.write(item, field) ?? []),
    });
  const data = [...arrange(drafts)].map(([path, { rank, drafts }]) => {
    return { path, rank, blocks: drafts.map((draft) => recordBlock(collection, outline, draft)) };
  });
  const replayed = outline ? replayedEntries(outline) : [];
  for (const [path, entries] of Map.groupBy(replayed, ({ element }) =>
    element.tagName === 'delete' ? REMOVALS : STEPS,
  ))
    data.push({
      path,
      rank: rankOfFile(path),
      blocks: entries.map(({ element, noupdate }) => ({ xml: serialize(element), noupdate })),
    });
  const paths = data
    .sort((first, second) => first.rank - second.rank)
    .map(({ path, blocks }) => {
      const free = files.has(path) ? path.replace(/\.xml$/, '_exported.xml') : path;
      files.set(free, fileText(blocks));
      return free;
    });
  if (!outline) noteModels(collection);
  files.set('__manifest__.py', Buffer.from(manifestText(collection, outline?.source, paths)));
  return { files, warnings: collection.warnings };
}

/** A module as it now is in the database, with the edits that were made there. */
export function exportModule(env: Environment, name: string): Exported {
  checkMayDeploy(env);
  installedModule(env, name);
  const outline = latestOutline(env, name);
  if (!outline) throw new UserError(`The module ${name} comes with the server, so there is nothing to export.`);
  const collection = new Collection(env, name);
  gatherModule(collection, outline);
  return writeFiles(collection, outline);
}

/** The models, fields, views, rights and actions that belong to no module, as a new module of this name. */
export function exportCustomizations(env: Environment, name: string): Exported {
  checkMayDeploy(env);
  if (!isModuleName(name))
    throw new UserError(`"${name}" cannot be the name of a module. Use letters, digits and underscores.`);
  if (moduleRecord(env.sudo(), name).length)
    throw new UserError(`There is a module named ${name}. Give the customizations another name.`);
  const others = installedModules(env.sudo()).map((module) => {
    const [own, outline] = [new Collection(env, module.text('name')), latestOutline(env, module.text('name'))];
    if (outline) gatherModule(own, outline);
    return [...own.items.keys()];
  });
  const collection = new Collection(env, name);
  gatherCustomizations(collection, new Set(others.flat()));
  if (!collection.items.size)
    throw new UserError('There are no customizations: every model, field, view and action belongs to a module.');
  return writeFiles(collection, undefined);
}
