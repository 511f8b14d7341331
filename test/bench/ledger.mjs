// Times the financial reports over a large ledger: node test/bench/ledger.mjs [--items 1000000]
import assert from 'node:assert/strict';
import { globSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import Sqlite from 'better-sqlite3';
import { module, record, xml } from '../conformance/lib/build.mjs';
import { Client } from '../conformance/lib/client.mjs';
import { startServer } from '../conformance/lib/server.mjs';
import { median } from './scale.mjs';

const { values: options } = parseArgs({ options: { items: { type: 'string', default: '1000000' } } });
const project = join(import.meta.dirname, '../..');
const YEARS = [2023, 2024, 2025];
const PERIOD = { date_from: '2025-01-01', date_to: '2025-12-31', unfold_all: true };

const TAGGED = module(
  'tagged',
  {
    'report.xml': xml(
      record('report', 'account.report', { name: 'Tagged' }),
      record('base', 'account.report.line', {
        report_id: { ref: 'report' },
        name: 'Base',
        code: 'BASE',
        tax_tags_formula: 'base',
      }),
      record('sales', 'account.report.line', {
        report_id: { ref: 'report' },
        name: 'Sales',
        code: 'SALES',
        account_codes_formula: '-40',
      }),
    ),
  },
  { depends: ['account_reports'] },
);

/** An invoice and a bill a month, each on an account of its own, made by the product itself. */
async function postSamples(admin) {
  await admin.deploy(TAGGED);
  const partner = await admin.call('res.partner', 'create', [{ name: 'Partner' }]);
  const taxes = {
    out_invoice: await admin.ref('account.1_sale_tax_template'),
    in_invoice: await admin.ref('account.1_purchase_tax_template'),
  };
  const tags = await admin.call('account.account.tag', 'search', [[['name', '=', '+base']]]);
  const bases = [
    ['tax_id', '=', taxes.out_invoice],
    ['repartition_type', '=', 'base'],
  ];
  const lines = await admin.call('account.tax.repartition.line', 'search', [bases]);
  await admin.call('account.tax.repartition.line', 'write', [lines, { tag_ids: tags }]);
  const days = YEARS.flatMap((year) => Array.from({ length: 12 }, (_, month) => `${year}-${month + 1}-15`));
  const accounts = await admin.call('account.account', 'create', [
    days.flatMap((_, n) => [
      { name: 'Sales', code: `40${n}`, account_type: 'income' },
      { name: 'Costs', code: `60${n}`, account_type: 'expense' },
    ]),
  ]);
  const documents = days.flatMap((day) =>
    Object.entries(taxes).map(([type, tax]) => ({
      move_type: type,
      partner_id: partner,
      invoice_date: day,
      invoice_line_ids: [
        [
          0,
          0,
          {
            name: 'Work',
            account_id: accounts.shift(),
            price_unit: type === 'out_invoice' ? 100.1 : 40.07,
            tax_ids: [tax],
          },
        ],
      ],
    })),
  );
  await admin.call('account.move', 'action_post', [await admin.call('account.move', 'create', [documents])]);
}

/** Posting a million items takes too long for a benchmark, so the samples' rows are copied. Gives how often each is there. */
function multiply(file, wanted) {
  const database = new Sqlite(file);
  const samples = database.prepare('SELECT max(id) FROM account_move_line').pluck().get();
  const times = Math.ceil(wanted / database.prepare('SELECT count(*) FROM account_move_line').pluck().get());
  const copy = (table, key, order) => {
    const columns = database.pragma(`table_info(${table})`).map(({ name }) => name);
    const values = columns.map((name) => (name === key ? `${key} + n * ${samples}` : `"${name}"`));
    database.exec(`WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < ${times - 1})
      INSERT INTO ${table} SELECT ${values} FROM copies, ${table} WHERE ${key} <= ${samples} ORDER BY n, ${order}`);
  };
  database.exec('BEGIN');
  copy('account_move_line', 'id', 'id');
  for (const table of ['account_move_line_account_tax_rel', 'account_account_tag_account_move_line_rel']) {
    copy(table, 'account_move_line_id', 'account_move_line_id');
  }
  database.exec('COMMIT');
  database.close();
  return times;
}

/** The milliseconds that a process group has spent on a processor, on Linux. Unlike the clock, it ignores other programs. */
function processorTime(group) {
  const stats = globSync('/proc/[0-9]*/stat').map((path) => {
    try {
      return readFileSync(path, 'utf8').split(') ').at(-1).split(' ').map(Number);
    } catch (error) {
      if (error.code === 'ENOENT' || error.code === 'ESRCH') return [];
      throw error;
    }
  });
  return stats.filter((stat) => stat[2] === group).reduce((sum, stat) => sum + (stat[11] + stat[12]) * 10, 0);
}

async function measure({ admin, pid }, xmlid, code, label, expectedCents) {
  const report = await admin.ref(xmlid);
  const runs = [];
  for (let run = 0; run < 3; run++) {
    const [used, start] = [processorTime(pid), performance.now()];
    const lines = await admin.call('account.report', 'compute_lines', [[report], PERIOD]);
    runs.push({ clock: Math.round(performance.now() - start), processor: processorTime(pid) - used });
    assert.equal(lines.find((line) => line.code === code).values[label], expectedCents / 100);
  }
  const [clock, processor] = ['clock', 'processor'].map((kind) => median(runs.map((run) => run[kind])));
  console.log(`${xmlid.padEnd(34)} ${clock} ms, of which ${processor} ms on a processor`);
}

const data = mkdtempSync(join(tmpdir(), 'inlay-ledger-'));
try {
  const first = await startServer({ project, data });
  await postSamples(await Client.connect(first)).finally(() => first.stop());
  const times = multiply(join(data, 'inlay.sqlite'), Number(options.items));
  const server = await startServer({ project, data });
  try {
    const admin = await Client.connect(server);
    console.log(
      `${await admin.call('account.move.line', 'search_count', [[]])} journal items over ${YEARS.length} years`,
    );
    const site = { admin, pid: server.pid };
    const year = 12 * times;
    await measure(site, 'account_reports.balance_sheet', 'TA', 'balance', (11512 + 601) * year * YEARS.length);
    await measure(site, 'account_reports.profit_and_loss', 'NEP', 'balance', (10010 - 4007) * year);
    await measure(site, 'account.generic_tax_report', 'DUE', 'tax', (1502 - 601) * year);
    await measure(site, 'tagged.report', 'BASE', 'balance', 10010 * year);
  } finally {
    await server.stop();
  }
} finally {
  rmSync(data, { recursive: true, force: true });
}
