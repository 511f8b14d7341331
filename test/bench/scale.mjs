// What has no counterpart on Odoo: start times, memory, a large module and a large table.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { field, model, module, view, xml } from '../conformance/lib/build.mjs';
import { Client } from '../conformance/lib/client.mjs';

export const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];

async function time(work) {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

export async function startTimes(start) {
  const data = mkdtempSync(join(tmpdir(), 'inlay-bench-'));
  const times = {};
  for (const name of ['first start (ms)', 'later start (ms)']) {
    const [ms, server] = await time(() => start(data, name.startsWith('later')));
    times[name] = ms;
    await server.stop();
  }
  rmSync(data, { recursive: true });
  return times;
}

/** Of a process group, on Linux. The proportional size counts a page that processes share once; the resident size, each time. */
export function memory(group) {
  const inGroup = (pid) => Number(readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ')[2]) === group;
  const sizes = { Pss: 0, Rss: 0 };
  for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      const rollup = inGroup(pid) ? readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8') : '';
      for (const [, kind, size] of rollup.matchAll(/^(Pss|Rss): +(\d+)/gm)) sizes[kind] += size / 1024;
    } catch (error) {
      if (error.code !== 'ENOENT' && error.code !== 'ESRCH') throw error;
    }
  }
  return { 'memory, proportional (MB)': sizes.Pss, 'memory, resident (MB)': sizes.Rss };
}

/** For each model about 19 fields and 7.5 views, as in a large Studio export. */
function generated(name, models) {
  const files = {};
  for (let m = 0; m < models; m++) {
    const own = `x_${name}_${m}`;
    const names = Array.from({ length: m % 6 ? 16 : 17 }, (_, n) => `x_f${n}`);
    const tags = names.map((one) => `<field name="${one}" invisible="not x_name"/>`).join('');
    const types = ['char', 'integer', 'float', 'date', 'boolean', 'text'];
    const extension = (n) =>
      view(`more_${m}_${n}`, own, `<field name="x_f${n}" position="after"><field name="x_total"/></field>`).replace(
        '<field name="arch"',
        `<field name="inherit_id" ref="form_${m}"/><field name="arch"`,
      );
    files[`${own}.xml`] = xml(
      model(own),
      ...names.map((one, n) => field(own, one, types[n % types.length])),
      field(own, 'x_link_id', 'many2one', { relation: m ? `x_${name}_${m - 1}` : 'res.partner' }),
      field(own, 'x_total', 'float', {
        depends: 'x_f1,x_f2',
        compute: `for r in self:\n    r['x_total'] = r.x_f1 * r.x_f2 + ${m}`,
      }),
      ...['form', 'list', 'search'].map((type) =>
        view(`${type}_${m}`, own, `<${type}><field name="x_name"/>${tags}</${type}>`),
      ),
      ...Array.from({ length: 4 + (m % 2) }, (_, n) => extension(n)),
    );
  }
  return module(name, files);
}

export async function largeModules(server) {
  const admin = await Client.connect(server);
  const [small] = await time(() => admin.deploy(generated('small', 12)));
  const [large] = await time(() => admin.deploy(generated('large', 120)));
  const count = (kind) =>
    admin.call(kind, 'search_count', [
      [['model', '=like', 'x_large%'], ...(kind === 'ir.ui.view' ? [] : [['state', '=', 'manual']])],
    ]);
  assert.deepEqual([await count('ir.model.fields'), await count('ir.ui.view')], [2300, 900]);
  return {
    'install 12 models, 230 fields, 90 views (ms)': small,
    'install 120 models, 2,300 fields, 900 views (ms)': large,
  };
}

export async function largeTable(server) {
  const admin = await Client.connect(server);
  await admin.deploy(
    module('big', { 'data.xml': xml(model('x_big'), field('x_big', 'x_code', 'integer', { index: 'True' })) }),
  );
  for (let start = 0; start < 1_000_000; start += 20_000) {
    await admin.call('x_big', 'create', [
      Array.from({ length: 20_000 }, (_, n) => ({ x_name: `Row ${start + n}`, x_code: 1 + ((start + n) % 1000) })),
    ]);
  }
  const times = [];
  for (let code = 1; code <= 51; code++) {
    const [ms, page] = await time(() =>
      admin.call('x_big', 'web_search_read', [[['x_code', '=', code]], { x_name: {}, x_code: {} }], { limit: 80 }),
    );
    assert.deepEqual([page.length, page.records.length], [1000, 80]);
    times.push(ms);
  }
  return { 'a page of a million rows, with its count (ms)': median(times) };
}
