// The two promises: what a release stored opens whole, and a program written against it keeps working.
// The folder of a release that is out is never changed.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { quote } from '../../src/db/dialect.js';
import { openDatabase } from '../../src/db/open.js';
import { cli, installation, temporaryFolder } from '../support/server.js';

/** Tables that hold what people entered. Those of definitions follow the code of each release. */
const ENTERED =
  /^(x_|res_partner$|res_users$|mail_message$|sale_order|account_move|product_|fixture_|inlay_(credential|release|audit)$)/;

describe.each(readdirSync(import.meta.dirname).filter((name) => /^\d/.test(name)))('release %s', (version) => {
  const folder = join(import.meta.dirname, version);

  test('its database opens whole, and its client program works', { timeout: 300_000 }, async () => {
    const file = join(temporaryFolder(), 'stored.sqlite');
    writeFileSync(file, brotliDecompressSync(readFileSync(join(folder, 'inlay.sqlite.br'))));
    const { start, flags, data, database } = installation({ INLAY_ADDONS: join(folder, 'addons') });
    expect(await cli('restore', file, ...flags)).toMatchObject({ code: 0 });
    const { admin } = await start();

    const [stored, opened] = [openDatabase(file), openDatabase(database ?? join(data, 'inlay.sqlite'))];
    for (const table of stored.tableNames())
      expect(opened.columnNames(table)).toEqual(expect.arrayContaining(stored.columnNames(table)));
    for (const table of stored.tableNames().filter((name) => ENTERED.test(name))) {
      const sql = `SELECT ${stored
        .columnNames(table)
        .filter((name) => !name.startsWith('write_'))
        .map(quote)} FROM ${quote(table)}`;
      const rows = (from) =>
        from.rows(sql).map((row) => JSON.stringify(row.map((cell) => (cell instanceof Uint8Array ? [...cell] : cell))));
      expect(rows(opened)).toEqual(expect.arrayContaining(rows(stored)));
    }
    for (const one of [stored, opened]) one.close();
    await (await import(join(folder, 'client.mjs'))).use({ admin, cli });
  });

  test('its commands, flags, routes and exported names are all still there', () => {
    const script = `import('${join(import.meta.dirname, 'surface.mjs')}').then(async (m) => console.log(JSON.stringify(await m.surface())))`;
    const present = JSON.parse(execFileSync(process.execPath, ['-e', script]).toString());
    for (const [kind, names] of Object.entries(JSON.parse(readFileSync(join(folder, 'surface.json'), 'utf8')))) {
      expect(names.filter((name) => !present[kind].includes(name))).toEqual([]);
    }
  });
});
