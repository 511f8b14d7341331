import { afterAll, expect, test } from 'vitest';
import { writeState } from '../../../src/db/state.js';
import { Catalog } from '../../../src/loader/modules/catalog.js';
import { uninstallModules } from '../../../src/loader/modules/uninstall.js';
import { boot } from '../../../src/server/boot.js';
import { openSite } from '../../support/site.js';

const site = await openSite();
const { database } = site.instance;
const { names } = Catalog.of([]);
const optional = names.filter((name) => name !== 'base');
afterAll(() => site.close());

const columns = () =>
  site
    .run(() => database.tableNames().flatMap((table) => database.columnNames(table).map((name) => `${table}.${name}`)))
    .sort();
const externalIds = () =>
  site
    .run((env) =>
      env
        .model('ir.model.data')
        .search()
        .map((row) => row.text('complete_name')),
    )
    .sort();
const bare = columns();

test('an update of every bundled module to the same files adds and removes nothing', async () => {
  site.install(...optional);
  const before = [columns(), externalIds()];
  site.run(() => {
    for (const name of names) writeState(database, `module ${name}`, 'an older release');
  });
  await boot(site.instance);
  expect([columns(), externalIds()]).toEqual(before);
});

test('uninstalling every bundled module leaves the tables of a new installation', () => {
  site.run((env) => uninstallModules(env, optional));
  expect(columns()).toEqual(bare);
});
