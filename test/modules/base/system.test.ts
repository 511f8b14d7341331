import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { openSite } from '../../support/site.js';

const site = await openSite({ addons: [join(import.meta.dirname, 'addons')], install: ['options'] });
const { call, create, write, get, ref } = callsOf(site);
const clerk = callsOf(site, site.user('clerk'));
afterAll(() => site.close());

describe('sequences', () => {
  const S = 'ir.sequence';
  const next = (id, date) => clerk.call(S, 'next_by_id', [[id], date]);

  test.each([
    [{ prefix: 'INV/%(year)s/%(month)s/', padding: 4 }, ['INV/2021/01/0001', 'INV/2021/01/0002']],
    [
      { suffix: ' %(y)s-%(doy)s-%(woy)s-%(isoweek)s-%(weekday)s 5%%', number_next_actual: 9, number_increment: 10 },
      ['9 21-003-00-53-0 5%', '19 21-003-00-53-0 5%'],
    ],
  ])('%j counts', (values, expected) => {
    const id = create(S, { name: 's', ...values });
    expect([next(id, '2021-01-03'), next(id, '2021-01-03')]).toEqual(expected);
  });

  test('each date range counts on its own, and a missing one fills the rest of its year', () => {
    const range = { date_from: '2024-07-01', date_to: '2025-06-30', number_next: 50 };
    const id = create(S, {
      name: 's',
      prefix: '%(range_year)s%(range_month)s-',
      use_date_range: true,
      date_range_ids: [[0, 0, range]],
    });
    const days = ['2025-02-01', '2025-08-01', '2024-01-05', '2025-12-31', '2024-07-01'];
    expect(days.map((day) => next(id, day))).toEqual(['202407-50', '202507-1', '202401-1', '202507-2', '202407-51']);
  });

  test("a company's own sequence comes before the shared one", () => {
    const other = create('res.company', { name: 'Other' });
    create(S, [
      { name: 's', code: 'c', prefix: 'all', company_id: false },
      { name: 's', code: 'c', prefix: 'own', company_id: other },
    ]);
    const draw = (company) => call(S, 'next_by_code', ['c'], { context: { allowed_company_ids: [company] } });
    expect([draw(1), draw(other)]).toEqual(['all1', 'own1']);
  });

  test('an unknown placeholder is refused when it is saved', () => {
    expect(() => create(S, { name: 's', prefix: '%(yeer)s' })).toThrow('unknown placeholder %(yeer)s');
  });
});

describe('saved filters', () => {
  const F = 'ir.filters';
  const [me] = clerk.search('res.users', [['login', '=', 'clerk']]);
  const save = (values) => clerk.call(F, 'create_or_replace', [{ model_id: 'res.bank', user_id: me, ...values }]);
  const listed = () => clerk.call(F, 'get_filters', ['res.bank']).map(({ name, is_default }) => [name, is_default]);

  test('one replaces its namesake, and a user has one default', () => {
    create(F, { name: 'Private', model_id: 'res.bank', user_id: 2 });
    expect(save({ name: 'a', is_default: true })).toEqual(save({ name: 'A', is_default: true }));
    save({ name: 'B', is_default: true });
    save({ name: 'Shared', user_id: false, is_default: true });
    expect(listed()).toEqual([
      ['A', false],
      ['B', true],
      ['Shared', true],
    ]);
    expect(() => save({ name: 'Rival', user_id: false, is_default: true })).toThrow('Shared is the default');
  });

  test('a user cannot give one to a colleague', () => {
    expect(() => save({ name: 'Gift', user_id: 2 })).toThrow('may not create');
    expect(() => clerk.write(F, save({ name: 'Gift' })[0], { user_id: 2 })).toThrow('may not change');
  });
});

describe('settings', () => {
  const C = 'res.config.settings';
  const apply = (values) => call(C, 'execute', [[create(C, values)]]);
  const shown = (...names) => call(C, 'default_get', [names]);

  test('defaults and parameters are saved, shown again, and left alone by another change', () => {
    expect(shown('limit', 'strict')).toEqual({ limit: 5, strict: true });
    const values = { default_city: 'Lyon', limit: 0, strict: false, home_id: ref('base.fr') };
    apply(values);
    apply({ currency_id: ref('base.EUR') });
    expect(shown(...Object.keys(values))).toEqual(values);
    expect(get('res.partner', create('res.partner', { name: 'a' }), 'city')).toBe('Lyon');
    expect(get('res.company', 1, 'currency_id')).toBe(ref('base.EUR'));
  });

  test('a group is given to all internal users, and taken away again', () => {
    const has = () => site.run((env) => env.hasGroup('base.group_multi_currency'), 'clerk');
    apply({ group_multi_currency: true });
    expect(has()).toBe(true);
    apply({ group_multi_currency: false });
    expect(has()).toBe(false);
  });

  test('a module is installed, and never uninstalled', () => {
    apply({ module_contacts: true });
    expect(get('ir.ui.menu', ref('contacts.menu_contacts'), 'name')).toBe('Contacts');
    expect(() => apply({ module_contacts: false })).toThrow('deletes its data');
  });

  test('only Settings users see them', () => {
    expect(() => clerk.call(C, 'default_get', [['limit']])).toThrow('Only members of the Settings group');
  });
});

test('a precision is 2 until a record says otherwise', () => {
  const digits = () => clerk.call('decimal.precision', 'precision_get', ['Weight']);
  expect(digits()).toBe(2);
  write(
    'decimal.precision',
    site.run((env) => env.sudo().model('decimal.precision').create({ name: 'Weight' }).id),
    { digits: 4 },
  );
  expect(digits()).toBe(4);
});

test('the audit trail tells who deleted a custom model', () => {
  const id = create('ir.model', { name: 'Gone', model: 'x_gone' });
  call('ir.model', 'unlink', [[id]]);
  expect(call('ir.audit', 'search_read', [[['action', '=', 'delete']], ['login', 'subject']])).toContainEqual(
    expect.objectContaining({ login: 'admin', subject: `ir.model ${id} (Gone)` }),
  );
});

test('the menu of the settings has the external id that modules know it by', () => {
  expect(get('ir.ui.menu', ref('base_setup.menu_config'), 'action')).toBe(
    `ir.actions.act_window,${ref('base_setup.action_general_configuration')}`,
  );
});
