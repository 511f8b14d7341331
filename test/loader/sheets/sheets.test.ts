import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { guardFormula, unguardFormula } from '../../../src/loader/sheets/csv-text.js';
import { field, model, module, openSite, record, type Site, xml } from '../../support/site.js';

let site: Site;
let keys: Record<string, string>;

beforeAll(async () => {
  site = await openSite();
  const data = xml(
    model('x_order'),
    model('x_line'),
    field('x_order', 'x_weight', 'float', { field_description: 'Net Weight' }),
    field('x_order', 'x_due', 'date'),
    field('x_order', 'x_sent', 'datetime'),
    field('x_order', 'x_paid', 'boolean'),
    field('x_order', 'x_buyer_id', 'many2one', { relation: 'res.partner' }),
    field('x_line', 'x_order_id', 'many2one', { relation: 'x_order', on_delete: 'cascade' }),
    field('x_order', 'x_line_ids', 'one2many', { relation: 'x_line', relation_field: 'x_order_id' }),
    record('zoe', 'res.partner', { name: 'Zoë' }),
  );
  site.deploy(module('orders', { 'orders.xml': data }));
  const keyOf = (login: string) => [login, site.call('res.users.apikeys', 'generate', ['test'], {}, login)];
  keys = Object.fromEntries(['admin', site.user('ann')].map(keyOf));
});
afterAll(() => site.close());

function post(path: string, data, file?: string | Buffer, login = 'admin') {
  const body = new FormData();
  body.set('data', JSON.stringify({ model: 'x_order', ...data }));
  if (file !== undefined) body.set('file', new Blob([file]), 'orders');
  return site.fetch(path, { method: 'POST', body, headers: { authorization: `Bearer ${keys[login]}` } });
}

/** Imports a file with the fields that are proposed for it. */
async function load(file: string | Buffer) {
  const { columns } = await (await post('/web/import', {}, file)).json();
  return (await post('/web/import', { fields: columns.map((column) => column.field) }, file)).json();
}

const exported = async (names: string[], login = 'admin') =>
  post('/web/export/csv', { fields: names.map((name) => ({ name })), domain: [] }, undefined, login);
const clear = () => site.run((env) => env.model('x_order').search([]).unlink());
const workbook = (rows) => writeWorkbook(rows, { dateFormat: 'dd/mm/yyyy' }).toBuffer();

describe('an import', () => {
  const NAMES = ['x_name', 'x_weight', 'x_due', 'x_paid', 'x_buyer_id', 'x_line_ids/x_name'];
  const HEADINGS = ['Name', 'net  weight', 'DUE', 'Paid?', 'Buyer', 'Line / Name'];
  const FILES = {
    'a clean file': () => `${NAMES}\nA,1.234,2025-04-23,1,Zoë,Nut\n,,,,,Bolt\n`,
    'UTF-16 with tabs': () =>
      Buffer.from(
        `\ufeff${HEADINGS.join('\t')}\r\n A\t1,2340\t23/04/2025\tyes\tzoë \tNut\r\n\t\t\t\t\tBolt\r\n`,
        'utf16le',
      ),
    'a workbook with a title and an empty first column': () =>
      workbook([
        [null, 'Orders'],
        [],
        [null, ...HEADINGS],
        [null, 'A', 1.234, new Date('2025-04-23'), true, 'Zoë', 'Nut'],
        [null, null, null, null, null, null, 'Bolt'],
      ]),
  };

  it.each(Object.keys(FILES))('gives the same records from %s', async (name) => {
    clear();
    expect(await load(await FILES[name]())).toMatchObject({ count: 1 });
    const [, ...rows] = (await (await exported(NAMES)).text()).split('\r\n');
    expect(rows).toEqual(['"A",1.234,2025-04-23,True,"Zoë","Nut"', ',,,,,"Bolt"', '']);
  });

  it("lists every fault by the spreadsheet's row, and keeps no row", async () => {
    clear();
    const rows = [['Name', 'Net Weight', 'Buyer'], ['Two\nlines', 1], [], ['B', 'heavy'], ['C', 2, 'Nobody']];
    const { messages, count } = await load(await workbook(rows));
    expect(messages).toMatchObject([
      { row: 4, column: 'Net Weight', message: '"heavy" is not a number.' },
      { row: 5, column: 'Buyer', message: expect.stringContaining('"Nobody"') },
    ]);
    expect([count, site.call('x_order', 'search_count', [[]])]).toEqual([undefined, 0]);
  });

  it.each([
    ['a zip that is no workbook', {}, 'PK\x03\x04 and no more', 'cannot be read as an xlsx workbook'],
    ['an empty file', {}, '', 'The file is empty.'],
    ['two columns for one field', { fields: ['x_buyer_id', 'x_buyer_id/id'] }, 'a,b\n1,2', 'fill the same field'],
    ['an unknown field', { fields: ['x_nam'] }, 'a\n1', 'x_nam'],
  ])('says what is wrong with %s', async (_, data, file, words) => {
    expect(await (await post('/web/import', data, file)).text()).toContain(words);
  });

  it("reads a time in the user's zone, unless the cell names its own", async () => {
    clear();
    site.call('res.users', 'write', [[2], { tz: 'Asia/Tokyo' }]);
    await load('x_sent\n2025-04-23 21:00\n2025-04-23T12:00:00Z\n2025-04-23 14:00+02:00');
    const stored = site.call('x_order', 'search_read', [[], ['x_sent']]).map((order) => order.x_sent);
    expect(stored).toEqual(Array(3).fill('2025-04-23 12:00:00'));
  });

  it('needs the right to create', async () => {
    const reply = await post('/web/import', { model: 'res.groups', fields: ['name'] }, 'name\nMine', 'ann');
    expect(reply.status).toBe(403);
  });
});

describe('an export', () => {
  it('needs its group', async () => {
    expect((await exported(['x_name'], 'ann')).status).toBe(403);
  });

  it('starts no text like a formula, and an import gets the text back', () => {
    const texts = fc.string({ unit: fc.constantFrom(..."=+-@'\t\r a1") });
    const property = fc.property(texts, (text) => {
      expect(guardFormula(text)).not.toMatch(/^([\t\r]|\s*[=+\-@])/);
      expect(unguardFormula(guardFormula(text))).toBe(text);
    });
    fc.assert(property, { seed: 1 });
  });
});
