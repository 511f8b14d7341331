import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { Report } from '../../src/loader/diagnostics.js';
import { formatPlan } from '../../src/loader/plans/plan-text.js';
import { rollBack } from '../../src/loader/versions.js';
import { zip } from '../conformance/lib/zip.mjs';
import {
  action,
  ESTATE,
  field,
  model,
  module,
  openSite,
  PASSWORD,
  record,
  type Site,
  view,
  xml,
} from '../support/site.js';

let site: Site;
beforeEach(async () => {
  site = await openSite();
  return () => site.close();
});

const shop = (...entries) => module('shop', { 'data.xml': xml(model('x_shop'), ...entries) });
const plan = (files, options = {}) => formatPlan(site.deploy(files, options).result, true);
const rows = (...names) => site.call('x_shop', 'search_read', [[], names]).map((row) => names.map((name) => row[name]));
const exists = (xmlid) => site.run((env) => Boolean(env.find(xmlid)));

function rollback(to?: number) {
  const report = new Report();
  site.instance.transact((env) => rollBack(env, 'shop', to, false, report), { discard: () => report.failed });
  return !report.failed;
}

test('deploying the same module twice reports no change', () => {
  site.deploy(ESTATE, { demo: true });
  expect(site.deploy(ESTATE, { demo: true }).result.modules).toMatchObject([{ name: 'estate', action: 'unchanged' }]);
  expect(site.deploy(ESTATE).result.modules[0].changes.filter((change) => change.action !== 'skip')).toEqual([]);
});

test('a plan shows scripts as diffs, local edits, and the noupdate records that it skips', () => {
  const version = (word) =>
    shop(
      action('go', 'x_shop', `a = 1\nb = '${word}'`),
      record('one', 'x_shop', { x_name: 'One' }),
      `<data noupdate="1">${record('two', 'x_shop', { x_name: word })}</data>`,
    );
  site.deploy(version('old'));
  site.run((env) => env.ref('shop.one').write({ x_name: 'Mine' }));
  const text = plan(version('new'));
  expect(text).toMatch(/-b = 'old'\n\s+\+b = 'new'/);
  expect(text).toContain('x_name: Mine -> One (overwrites a local edit)');
  expect(text).toMatch(/shop\.two\): skipped/);
  expect(text.match(/local edit/g)).toHaveLength(1);
});

test('a plan that has gone stale is refused', async () => {
  const send = async (fields) => {
    const body = new FormData();
    const archive = new File([zip(shop(record('one', 'x_shop', { x_name: 'Two' })))], 'shop.zip');
    for (const [name, value] of Object.entries({ login: 'admin', password: PASSWORD, mod_file: archive, ...fields }))
      body.set(name, value);
    return (
      await site.fetch('/base_import_module/login_upload', {
        method: 'POST',
        body,
        headers: { accept: 'application/json' },
      })
    ).json();
  };
  site.deploy(shop(record('one', 'x_shop', { x_name: 'One' })));
  const { digest } = await send({ dry_run: '1' });
  site.run((env) => env.ref('shop.one').write({ x_name: 'Mine' }));
  expect((await send({ plan: digest })).error).toMatch(/changed since the plan/);
  expect(rows('x_name')).toEqual([['Mine']]);
  expect((await send({ plan: (await send({ dry_run: '1' })).digest })).ok).toBe(true);
  expect(rows('x_name')).toEqual([['Two']]);
});

test('pruning removes only what the module shipped, and names the users of a field', () => {
  const note = field('x_shop', 'x_note', 'char');
  site.deploy(shop(note, view('form', 'x_shop', '<form><field name="x_note"/></form>')));
  const [modelId] = site.call('ir.model', 'search', [[['model', '=', 'x_shop']]]);
  const custom = site.call('ir.model.fields', 'create', [
    { model_id: modelId, name: 'x_copy', ttype: 'char', related: 'x_note' },
  ]);
  expect(site.upload(shop(), { prune: true }).text).toMatch(/x_shop.x_note is still used by the field x_shop.x_copy/);
  site.call('ir.model.fields', 'write', [[custom], { related: false }]);
  site.deploy(shop(), { prune: true });
  expect([exists('shop.form'), Object.keys(site.call('x_shop', 'fields_get', [['x_note', 'x_copy']]))]).toEqual([
    false,
    ['x_copy'],
  ]);
});

test('pruning a record or an option that stored values refer to needs consent', () => {
  const fields = (options) => [
    field('x_shop', 'x_kind', 'selection', { selection: options }),
    field('x_shop', 'x_parent_id', 'many2one', { relation: 'x_shop' }),
  ];
  site.deploy(shop(...fields("[('a', 'A'), ('b', 'B')]"), record('head', 'x_shop', {})));
  site.run((env) => env.model('x_shop').create({ x_kind: 'b', x_parent_id: env.ref('shop.head') }));
  const { text } = site.upload(shop(...fields("[('a', 'A')]")), { prune: true });
  expect(text).toMatch(
    /1 in x_shop.x_parent_id[\s\S]*1 in x_shop.x_kind = b|1 in x_shop.x_kind = b[\s\S]*1 in x_shop.x_parent_id/,
  );
  site.deploy(shop(...fields("[('a', 'A')]")), { prune: true, allowDataLoss: true });
  expect(rows('x_kind', 'x_parent_id')).toEqual([[false, false]]);
});

test('a rollback retires later scripts, rules and views, and later fields stop being required', () => {
  site.deploy(shop(field('x_shop', 'x_size', 'integer')));
  site.deploy(
    shop(
      field('x_shop', 'x_size', 'integer', { readonly: 'True' }),
      field('x_shop', 'x_code', 'char', { required: 'True' }),
      action('go', 'x_shop', 'pass'),
      view('form', 'x_shop', '<form><field name="x_code"/></form>'),
      record('rule', 'ir.rule', { model_id: { ref: 'model_x_shop' }, domain_force: "[('x_code', '=', 'no')]" }),
      record('one', 'x_shop', { x_code: 'kept' }),
    ),
  );
  expect(rollback()).toBe(true);
  site.call('x_shop', 'create', [{}]);
  expect(['shop.go', 'shop.form', 'shop.rule'].filter(exists)).toEqual([]);
  expect(rows('x_code')).toEqual([['kept'], [false]]);
  expect(site.call('x_shop', 'fields_get', [['x_size']]).x_size.readonly).toBe(false);
  expect(() => rollback()).toThrow(/no earlier version/);
});

test('a rollback retires later automation rules and menus of the website', () => {
  const version = (...entries) =>
    module(
      'shop',
      { 'data.xml': xml(model('x_shop'), action('go', 'x_shop', 'pass'), ...entries) },
      { depends: ['base_automation', 'website'] },
    );
  site.deploy(version());
  site.deploy(
    version(
      record('rule', 'base.automation', {
        name: 'Rule',
        model_id: { ref: 'model_x_shop' },
        trigger: 'on_webhook',
        action_server_ids: { eval: "[(4, ref('go'))]" },
      }),
      record('link', 'website.menu', { name: 'Shop', url: '/shop' }),
    ),
  );
  expect(rollback()).toBe(true);
  expect(['shop.go', 'shop.rule', 'shop.link'].filter(exists)).toEqual(['shop.go']);
});

test('values that people entered stay when their field gets a compute, or another name', () => {
  const size = (values) => field('x_shop', 'x_size', 'integer', values);
  site.deploy(shop(size({})));
  site.call('x_shop', 'create', [[{ x_size: 7 }, {}]]);
  site.deploy(shop(size({ name: 'x_width', compute: "for r in self:\n    r['x_width'] = 1" })));
  expect(rows('x_width')).toEqual([[7], [1]]);
});

const SAMPLES = {
  char: ['12', 'by the door', '007'],
  text: ['1.5', 'a\nb'],
  integer: [3, -40],
  float: [2, 0.25],
  boolean: [true],
  date: ['2024-02-29'],
  datetime: ['2024-02-29 00:00:00', '2024-02-29 10:30:00'],
};
const meaning = (value) => (value === true ? '1' : String(value).replace(' 00:00:00', ''));

test('random upgrades and rollbacks never lose a stored value without consent', () => {
  const names = ['x_a', 'x_b', 'x_c'];
  const version = fc.tuple(...names.map(() => fc.option(fc.constantFrom(...Object.keys(SAMPLES)), { freq: 4 })));
  const step = fc.oneof(
    fc.record({ version, prune: fc.boolean() }),
    fc.record({ back: fc.nat(5) }),
    fc.record({ write: fc.nat(20) }),
  );
  let refusals = 0;
  const property = fc.property(fc.array(step, { minLength: 8, maxLength: 14 }), (steps) => {
    site.deploy(shop(field('x_shop', 'x_a', 'char')));
    const entered = [];
    for (const { version: types, prune, back, write } of steps) {
      const history = site.instance.database.value("SELECT count(*) FROM inlay_release WHERE module = 'shop'");
      if (types)
        refusals += Number(
          !site.upload(shop(...names.flatMap((name, i) => (types[i] ? field('x_shop', name, types[i]) : []))), {
            prune,
          }).ok,
        );
      else if (back !== undefined) rollback(Math.max(1, history - back));
      else {
        const present = Object.entries(site.call('x_shop', 'fields_get', [names]));
        const values = Object.fromEntries(
          present.map(([name, { type }]) => [name, SAMPLES[type][write % SAMPLES[type].length]]),
        );
        entered.push([site.call('x_shop', 'create', [values]), values]);
      }
      for (const [id, values] of entered) {
        const [row] = site.call('x_shop', 'read', [[id], Object.keys(values)]);
        for (const [name, value] of Object.entries(values)) expect(meaning(row[name])).toBe(meaning(value));
      }
    }
    site.call('ir.module.module', 'button_immediate_uninstall', [
      site.call('ir.module.module', 'search', [[['name', '=', 'shop']]]),
    ]);
  });
  fc.assert(property, { seed: 20261221, numRuns: Number(process.env.RUNS ?? 15), endOnFailure: true });
  expect(refusals).toBeGreaterThan(0);
}, 300_000);
