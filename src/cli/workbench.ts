// What `check` and `test` share: each module is installed in memory, with those it depends on and nothing else.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { formatForGithub } from '../loader/check/formats.js';
import { deploy } from '../loader/deploy.js';
import { type Diagnostic, Report } from '../loader/diagnostics.js';
import { formatDiagnostics } from '../loader/diagnostics-text.js';
import { readArchive } from '../loader/files/archive.js';
import { FolderError, packModules, packPath } from '../loader/files/folder.js';
import { readManifest } from '../loader/files/manifest.js';
import { MANIFEST_NAMES } from '../loader/files/module-files.js';
import type { ModuleSource } from '../loader/modules/catalog.js';
import type { Environment } from '../orm/environment.js';
import type { Logger } from '../orm/transaction.js';
import { openScratch } from '../server/scratch.js';
import type { Settings } from '../settings.js';
import { useColour } from './options.js';
import { Refusal } from './refusal.js';
import { readSettings } from './settings.js';

export interface WorkbenchFlags {
  format: 'text' | 'json' | 'github';
  addons?: string;
  demo?: boolean;
}

/** It runs once the module has loaded without an error. Nothing that it does is kept. */
export type Work = (env: Environment, source: ModuleSource, report: Report) => void;

const LOGGER: Logger = {
  log: (level, message) => {
    if (level === 'error') console.error(message);
  },
};

function folderOf(path: string, module: string): string | undefined {
  const start = statSync(path).isDirectory() ? path : MANIFEST_NAMES.includes(basename(path)) && dirname(path);
  const isModule = (folder: string): boolean => MANIFEST_NAMES.some((name) => existsSync(join(folder, name)));
  return start ? [start, join(start, module)].find(isModule) : undefined;
}

export class Workbench {
  readonly sources: ModuleSource[] = [];
  readonly #flags: WorkbenchFlags;
  readonly #settings: Settings;
  readonly #folders = new Map<string, string | undefined>();
  readonly #found = new Map<string, Diagnostic>();

  constructor(paths: readonly string[], flags: WorkbenchFlags) {
    this.#flags = flags;
    this.#settings = readSettings({ addons: flags.addons });
    try {
      for (const path of new Set(paths)) this.#read(path);
    } catch (error) {
      throw error instanceof FolderError ? new Refusal(error.message) : error;
    }
  }

  /** With paths that lead to the files from the current folder. */
  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].map((one) => ({ ...one, path: this.onDisk(one.path) }));
  }

  get failed(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  onDisk(path: string): string {
    const [module = '', ...rest] = path.split('/');
    const folder = this.#folders.get(module);
    if (folder === undefined) return path;
    const near = relative('', join(folder, ...rest)) || '.';
    return near.startsWith('..') ? resolve(near) : near;
  }

  async each(work: Work): Promise<void> {
    const wanted = this.sources.filter(({ manifest }) => manifest.installable || this.sources.length === 1);
    for (const source of wanted) await this.#install(source, work);
  }

  /** `more` goes into the JSON. */
  print(ok: boolean, more: object = {}): void {
    const { diagnostics } = this;
    const { format } = this.#flags;
    if (format === 'json') console.log(JSON.stringify({ ok, diagnostics, ...more }, null, 2));
    else if (!diagnostics.length) return;
    else if (format === 'github') console.log(formatForGithub(diagnostics));
    else console.error(formatDiagnostics(diagnostics, { colour: useColour() }));
  }

  #keep({ diagnostics }: Report): void {
    for (const one of diagnostics) this.#found.set(JSON.stringify(one), one);
  }

  #read(path: string): void {
    const { zip, name } = packPath(path);
    const { unpackedMb, uploadEntries } = this.#settings;
    const report = new Report();
    for (const files of readArchive(
      zip,
      name,
      { unpackedBytes: unpackedMb * 2 ** 20, entries: uploadEntries },
      report,
    )) {
      if (this.#folders.has(files.name)) throw new Refusal(`Two of these modules are named ${files.name}.`, 2);
      this.#folders.set(files.name, folderOf(path, files.name));
      const manifest = readManifest(files, report, { trusted: false });
      if (manifest) this.sources.push({ ...files, manifest, trusted: false });
    }
    this.#keep(report);
  }

  async #install(source: ModuleSource, work: Work): Promise<void> {
    const needed = new Set([source]);
    for (const { manifest } of needed)
      for (const other of this.sources) if (manifest.depends.includes(other.name)) needed.add(other);
    const depends = [...needed].flatMap(({ manifest }) => manifest.depends);
    const instance = await openScratch(this.#settings, LOGGER, depends).catch((error: Error) => {
      throw new Refusal(`The modules that ${source.name} depends on cannot be installed. ${error.message}`);
    });
    const zip = packModules([...needed]);
    const attempt = (demo: boolean): { report: Report; loaded: boolean } => {
      const report = new Report();
      const run = (root: Environment): boolean => {
        const env = root.withUser(root.ref('base.user_admin').id);
        deploy(env, { zip, name: `${source.name}.zip`, demo }, report);
        const loaded = !report.failed;
        if (loaded) work(env, source, report);
        return loaded;
      };
      return { report, loaded: instance.transact(run, { write: true, discard: () => true }) };
    };
    const demo = Boolean(this.#flags.demo) && [...needed].some(({ manifest }) => manifest.demo.length);
    const whole = attempt(demo);
    // Demo data trips over every fault of the module itself, and would bury it.
    const plain = demo && !whole.loaded ? attempt(false) : whole;
    instance.close();
    this.#keep(plain.report);
    if (plain.loaded) this.#keep(whole.report);
  }
}
