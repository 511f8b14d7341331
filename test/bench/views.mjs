// How long each view takes to show its figures for a large table, in a browser. docs/performance.md says how to run it.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { field, model, module, record, view, xml } from '../conformance/lib/build.mjs';
import { Client } from '../conformance/lib/client.mjs';
import { startServer } from '../conformance/lib/server.mjs';
import { importSource } from '../support/source.mjs';
import { median } from './scale.mjs';

const { values: options } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, database: { type: 'string' } },
});

const JOB = 'x_job';
const [ROWS, BATCH] = [100_000, 10_000];
const hours = '<field name="x_hours" type="measure"/>';
const dates = 'date_start="x_start" date_stop="x_stop"';
const VIEWS = {
  list: '<list><field name="x_name"/></list>',
  graph: `<graph><field name="x_start" interval="month"/><field name="x_partner_id"/>${hours}</graph>`,
  pivot: `<pivot><field name="x_partner_id"/><field name="x_start" interval="month" type="col"/>${hours}</pivot>`,
  cohort: '<cohort date_start="x_start" date_stop="x_closed"/>',
  grid: `<grid><field name="x_partner_id" type="row"/><field name="x_start" type="col"/>${hours}</grid>`,
  calendar: `<calendar ${dates} mode="month" color="x_partner_id"/>`,
  gantt: `<gantt ${dates} default_group_by="x_partner_id" consolidation="x_hours" total_row="1"/>`,
};

const windowAction = (path, domain) =>
  record(path, 'ir.actions.act_window', {
    name: 'Jobs',
    res_model: JOB,
    path,
    domain,
    view_mode: Object.keys(VIEWS).join(),
    context: "{'initial_date': '2024-03-07', 'grid_anchor': '2024-03-07'}",
  });

const JOBS = module('jobs', {
  'data.xml': xml(
    model(JOB),
    field(JOB, 'x_hours', 'integer'),
    field(JOB, 'x_start', 'datetime'),
    field(JOB, 'x_stop', 'datetime'),
    field(JOB, 'x_closed', 'date'),
    field(JOB, 'x_partner_id', 'many2one', { relation: 'res.partner' }),
    record('rule', 'ir.rule', {
      name: 'Rule',
      perm_create: false,
      model_id: { ref: 'model_x_job' },
      domain_force: "[('x_hours', '<', 6)]",
    }),
    ...Object.entries(VIEWS).map(([type, arch]) => view(type, JOB, arch)),
    windowAction('jobs', '[]'),
    windowAction('few', "[('x_name', '=like', '%0'), ('x_hours', '<', 5)]"),
  ),
});

/** A job starts every five minutes from July 2023, across two changes of daylight saving, and lasts two hours. */
const at = (step) => new Date(Date.UTC(2023, 6, 1) + step * 300_000).toISOString().slice(0, 19).replace('T', ' ');
const jobs = Array.from({ length: ROWS }, (_, n) => ({
  x_name: `Job ${n}`,
  x_hours: n % 7,
  x_start: at(n),
  x_stop: at(n + 24),
  x_closed: n % 2 === 1 && at(n + (n % 9000)).slice(0, 10),
}));
const seen = jobs.filter((job) => job.x_hours < 6);
const sum = (test) => seen.filter(test).reduce((total, job) => total + job.x_hours, 0);
const between = (from, to) => (job) => job.x_start >= from && job.x_start < to;
const firstDay = (job) => job.x_start < '2024-03-01 23:00:00' && job.x_stop > '2024-02-29 23:00:00';

/** For each view: where its figures are, and what they must add up to for a user in Brussels. */
const FIGURES = {
  graph: ['canvas tr:nth-child(10) td', sum(between('2024-02-29 23:00:00', '2024-03-31 22:00:00'))],
  pivot: ['.o_pivot tbody tr:first-child td:last-child', sum(() => true)],
  cohort: ['.o_cohort tfoot td:nth-child(2)', seen.length],
  grid: ['.o_grid tfoot td.is-total', sum(between('2024-03-02 23:00:00', '2024-03-09 23:00:00'))],
  calendar: ['[data-date="2024-03-01"] .calendar-count', seen.filter(firstDay).length],
  // The search leaves about 900 jobs in the month, which is few enough for them all to be read.
  'calendar few': ['[data-date="2024-03-01"] .calendar-count'],
  gantt: ['.gantt-row:last-child .gantt-total:first-child', sum(firstDay)],
};

async function fill(admin) {
  await admin.deploy(JOBS);
  await admin.call('res.users', 'write', [[admin.uid], { tz: 'Europe/Brussels' }]);
  const clients = await admin.call('res.partner', 'create', [
    Array.from({ length: 20 }, (_, n) => ({ name: `C${n}` })),
  ]);
  for (let start = 0; start < ROWS; start += BATCH) {
    const batch = jobs.slice(start, start + BATCH).map((job, n) => ({ ...job, x_partner_id: clients[n % 20] }));
    await admin.call(JOB, 'create', [batch]);
  }
}

/** Runs in the page: the time from the click to the first frame that has the figures. */
async function switchTo([type, selector]) {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const start = performance.now();
  document.querySelector(`.o_switch_view.o_${type}`).click();
  while (!document.querySelector(selector) && performance.now() < start + 60_000) await frame();
  await frame();
  return performance.now() - start;
}

/** Each run loads the page afresh, so it includes fetching the view's code. */
async function measure(page, name) {
  const [selector, expected] = FIGURES[name];
  const [type, path = 'jobs'] = name.split(' ');
  await page.goto(`/odoo/${path}`);
  await page.locator('.o_data_row').first().waitFor();
  const ms = await page.evaluate(switchTo, [type, selector]);
  const figures = (await page.locator(selector).allTextContents()).map((text) => Number(text.replace(/\D/g, '')));
  const total = figures.reduce((all, figure) => all + figure, 0);
  assert.ok(expected === undefined ? total > 0 : total === expected, `${type} shows ${total}, not ${expected}`);
  return ms;
}

const database = options.database && `${options.database}_${randomBytes(4).toString('hex')}`;
const { chromiumPath } = await importSource('test/support/chromium.ts');
const browser = await chromium.launch({ executablePath: await chromiumPath() });
const server = await startServer({ project: join(import.meta.dirname, '../..'), env: { INLAY_DATABASE: database } });
try {
  await fill(await Client.connect(server));
  const page = await browser.newPage({ baseURL: server.url, viewport: { width: 1366, height: 820 } });
  await page.request.post('/web/session/authenticate', {
    data: { params: { login: 'admin', password: server.password } },
  });
  console.log('view           median ms   slowest');
  for (const type of Object.keys(FIGURES)) {
    const times = [];
    for (let run = 0; run < Number(options.runs); run++) times.push(await measure(page, type));
    console.log(type.padEnd(14) + [median(times), Math.max(...times)].map((ms) => ms.toFixed(0).padStart(10)).join(''));
  }
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
