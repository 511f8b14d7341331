// What `ir.module.module` says about each module.
import type { Environment } from '../../orm/environment.js';
import { suggestion, UserError } from '../../orm/errors.js';
import type { Recordset } from '../../orm/recordset.js';
import type { Values } from '../../orm/values.js';
import { BUILT_IN, type Catalog, type ModuleSource } from './catalog.js';

export function moduleRecord(env: Environment, name: string): Recordset {
  return env.model('ir.module.module').search([['name', '=', name]]);
}

export function installedModules(env: Environment): Recordset {
  return env.model('ir.module.module').search([['state', '=', 'installed']], { order: 'id' });
}

export function installedModule(env: Environment, name: string): Recordset {
  const installed = installedModules(env.sudo());
  const module = installed.filter((one) => one.text('name') === name);
  if (module.length) return module;
  throw new UserError(`No module named ${name} is installed.`, {
    hint: suggestion(
      name,
      installed.map((one) => one.text('name')),
    ),
  });
}

function putRecord(env: Environment, name: string, values: Values): Recordset {
  const known = moduleRecord(env, name);
  known.write(values);
  return known.length ? known : known.create({ name, ...values });
}

export function describeModule(
  env: Environment,
  { name, manifest, trusted, files }: ModuleSource,
  values: Values = {},
): Recordset {
  return putRecord(env, name, {
    shortdesc: manifest.title,
    summary: manifest.summary,
    description: manifest.description,
    author: manifest.author,
    website: manifest.website,
    license: manifest.license,
    category: manifest.category,
    latest_version: manifest.version,
    application: manifest.application,
    auto_install: manifest.autoInstall,
    imported: !trusted,
    icon: files.has('static/description/icon.png') && `/${name}/static/description/icon.png`,
    dependencies_id: [[5], ...manifest.depends.map((dependency) => [0, 0, { name: dependency }])],
    ...values,
  });
}

/** Lists the trusted modules that can be installed, and the parts that are built in. */
export function listCatalog(env: Environment, catalog: Catalog): void {
  for (const name of catalog.names)
    if (!moduleRecord(env, name).flag('imported')) describeModule(env, catalog.source(name));
  for (const name of BUILT_IN) putRecord(env, name, { shortdesc: name, state: 'installed', built_in: true });
  const gone = env.model('ir.module.module').search([
    ['name', 'not in', catalog.names],
    ['state', '!=', 'installed'],
    ['imported', '=', false],
  ]);
  gone.unlink();
}
