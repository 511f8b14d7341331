// The trusted modules that are on the server's disk.
import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UserError } from '../../orm/errors.js';
import type { ModuleCode } from '../../orm/registry.js';
import { entryFile, packageRoot } from '../../paths.js';
import { Report } from '../diagnostics.js';
import { formatDiagnostics } from '../diagnostics-text.js';
import { readFolder } from '../files/folder.js';
import { type Manifest, readManifest } from '../files/manifest.js';
import type { ModuleFiles } from '../files/module-files.js';
import { loadCode } from './module-code.js';

/** Parts of Odoo that Inlay has built in. A module may depend on them, and `base` satisfies it. */
export const BUILT_IN: ReadonlySet<string> = new Set(
  `web bus base_import base_import_module base_setup base_sparse_field html_editor http_routing report web_cohort web_editor
   web_enterprise web_gantt web_grid web_hierarchy web_kanban web_map web_mobile web_studio web_tour`.split(/\s+/),
);

export interface ModuleSource extends ModuleFiles {
  manifest: Manifest;
  trusted: boolean;
}

export class Catalog {
  static readonly #known = new Map<string, Catalog>();
  readonly #places = new Map<string, { folder: string; code: string; bundled: boolean }>();
  readonly #sources = new Map<string, ModuleSource>();
  readonly #code = new Map<string, ModuleCode>();

  static of(addons: readonly string[]): Catalog {
    const catalog = Catalog.#known.get(addons.join()) ?? new Catalog(addons);
    Catalog.#known.set(addons.join(), catalog);
    return catalog;
  }

  private constructor(addons: readonly string[]) {
    this.#scan(join(packageRoot, 'modules'), true);
    for (const folder of addons) this.#scan(resolve(folder), false);
  }

  get names(): string[] {
    return [...this.#places.keys()];
  }

  has(name: string): boolean {
    return this.#places.has(name);
  }

  source(name: string): ModuleSource {
    const known = this.#sources.get(name);
    if (known) return known;
    const files = readFolder(this.#place(name).folder);
    const report = new Report();
    const manifest = readManifest(files, report, { trusted: true });
    if (!manifest || report.failed) throw new UserError(formatDiagnostics(report.diagnostics));
    const source = { ...files, manifest, trusted: true };
    this.#sources.set(name, source);
    return source;
  }

  /** A module's code is loaded when the module is first needed. */
  code(name: string): ModuleCode {
    const { code: path, bundled } = this.#place(name);
    const code = this.#code.get(name) ?? loadCode(name, path, bundled);
    this.#code.set(name, code);
    return code;
  }

  /** Loads all code through `import`, for a host whose own loader `require` would go round, such as a test runner. */
  async preload(): Promise<void> {
    for (const [name, { code }] of this.#places) {
      if (existsSync(code)) this.#code.set(name, (await import(pathToFileURL(code).href)).default);
    }
  }

  /** Differs whenever the module's files or the release of Inlay do. */
  fingerprint(name: string): string {
    const digests = [...this.source(name).files].map(([path, bytes]) => `${path} ${hash('sha1', bytes)}`);
    return hash('sha1', `${digests.sort().join()}${readFileSync(join(packageRoot, 'package.json'))}`);
  }

  /** These modules and all that they depend on, each after its dependencies. */
  closure(names: Iterable<string>): string[] {
    const ordered = new Set<string>();
    const visit = (name: string, path: string[]): void => {
      if (ordered.has(name) || BUILT_IN.has(name)) return;
      if (path.includes(name)) throw new UserError(`The modules ${path.join(', ')} depend on each other.`);
      for (const dependency of this.source(name).manifest.depends) visit(dependency, [...path, name]);
      ordered.add(name);
    };
    for (const name of ['base', ...[...names].sort()]) visit(name, []);
    return [...ordered];
  }

  #place(name: string): { folder: string; code: string; bundled: boolean } {
    const place = this.#places.get(name);
    if (!place) throw new UserError(`The trusted module ${name} is not on this server. Name its folder with --addons.`);
    return place;
  }

  #scan(root: string, bundled: boolean): void {
    if (!existsSync(root)) throw new UserError(`The add-ons folder ${root} does not exist.`);
    for (const name of readdirSync(root).sort()) {
      const folder = join(root, name);
      if (!existsSync(join(folder, '__manifest__.py'))) continue;
      if (this.#places.has(name)) throw new UserError(`There are two modules named ${name}; one is ${folder}.`);
      const own =
        ['index.ts', 'index.js'].map((file) => join(folder, file)).find(existsSync) ?? join(folder, 'index.ts');
      this.#places.set(name, {
        folder,
        bundled,
        code: bundled ? entryFile(`modules/${name}/index`) : own,
      });
    }
  }
}
