import { afterAll, describe, expect, test } from 'vitest';
import { writeState } from '../../../src/db/state.js';
import { boot } from '../../../src/server/boot.js';
import { callsOf } from '../../support/calls.js';
import { openSite } from '../../support/site.js';

const site = await openSite({ install: ['contacts'] });
const { call, create, write, search, get, ref } = callsOf(site);
const P = 'res.partner';
afterAll(() => site.close());

describe('contacts', () => {
  const firm = (values = {}) =>
    create(P, {
      name: 'Acme',
      is_company: true,
      street: 'Kaai 1',
      zip: '9000',
      city: 'Ghent',
      vat: 'BE1',
      country_id: ref('base.be'),
      ...values,
    });

  test.each([
    [{ name: 'Ann' }, 'Acme, Ann'],
    [{ type: 'invoice' }, 'Acme, Invoice Address'],
    [{ name: 'Branch', company_type: 'company' }, 'Branch'],
  ])('a child %j is named %s', (values, name) => {
    expect(get(P, create(P, { parent_id: firm(), ...values }), 'display_name')).toBe(name);
  });

  test('names and commercial entities follow a change far above', () => {
    const top = firm();
    const low = create(P, { name: 'Low', parent_id: create(P, { name: 'Mid', parent_id: top }) });
    write(P, top, { name: 'Apex', vat: 'BE2', city: 'Bruges' });
    expect(['complete_name', 'commercial_partner_id', 'vat', 'city'].map((name) => get(P, low, name))).toEqual([
      'Apex, Low',
      top,
      'BE2',
      'Bruges',
    ]);
    expect(() => write(P, top, { parent_id: low })).toThrow('its own ancestor');
  });

  test("a contact has its company's address, and another kind of address keeps its own", () => {
    const parent_id = firm();
    const [person, depot] = create(P, [
      { name: 'Ann', parent_id },
      { type: 'delivery', city: 'Liège', parent_id },
    ]);
    write(P, parent_id, { city: 'Bruges' });
    expect([get(P, person, 'city'), get(P, depot, 'city'), get(P, depot, 'vat')]).toEqual(['Bruges', 'Liège', 'BE1']);
    expect(get(P, person, 'contact_address')).toBe('Acme\nKaai 1\n\n9000 Bruges\nBelgium');
    expect(call(P, 'address_get', [[person], ['delivery', 'invoice']])).toEqual({
      contact: person,
      delivery: depot,
      invoice: person,
    });
  });

  test('children made together with their company get its address, and an empty company gets that of its first', () => {
    const [child] = get(P, firm({ child_ids: [[0, 0, { name: 'Ann' }]] }), 'child_ids');
    const empty = create(P, { name: 'Empty', is_company: true });
    create(P, { name: 'Bo', parent_id: empty, city: 'Oslo' });
    expect([get(P, child, 'city'), get(P, empty, 'city')]).toEqual(['Ghent', 'Oslo']);
  });

  test.each([
    ['Ann', 'ann@example.com', '"Ann" <ann@example.com>'],
    ['A "B"\nBcc: c', 'Other <X@Example.com>', '"A \\"B\\" Bcc: c" <x@example.com>'],
    ['Ann', false, false],
  ])('the name %j and the address %j make a mail header', (name, email, expected) => {
    expect(get(P, create(P, { name, email }), 'email_formatted')).toBe(expected);
  });

  test('a contact is made from a name with an address, and found by it again', () => {
    const [id, name] = call(P, 'name_create', ['"Jo Bee" <jo_b@example.com>']);
    expect([name, call(P, 'find_or_create', ['JO_B@example.com'])]).toEqual(['Jo Bee', [id]]);
    expect(call(P, 'find_or_create', ['jo%@example.com'])).not.toEqual([id]);
    expect(call(P, 'name_search', ['jo_b@'])).toEqual([[id, 'Jo Bee']]);
  });

  test("a form takes the company's address, and keeps state and country in agreement", () => {
    const shown = { type: {}, parent_id: {}, city: {}, state_id: {}, country_id: {} };
    const change = (values, name) => call(P, 'onchange', [[], { type: 'contact', ...values }, [name], shown]).value;
    expect(change({ parent_id: firm() }, 'parent_id')).toEqual({ city: 'Ghent', country_id: ref('base.be') });
    expect(change({ state_id: ref('base.state_us_5') }, 'state_id')).toEqual({ country_id: ref('base.us') });
    expect(change({ state_id: ref('base.state_us_5'), country_id: ref('base.be') }, 'country_id')).toEqual({
      state_id: false,
    });
  });

  test.each([
    [{}, 'A contact needs a name.'],
    [{ name: 'a', tz: 'Europe/Brusels' }, 'Did you mean Europe/Brussels?'],
    [{ name: 'a', lang: 'de_DE' }, "'de_DE' is not a valid value"],
  ])('%j is refused', (values, message) => {
    const attempt = () => site.run((env) => env.model(P).create(values));
    expect(attempt).toThrow(expect.objectContaining({ fullMessage: expect.stringContaining(message) }));
  });

  test.each(['Asia/Kolkata', 'Asia/Calcutta', 'Europe/Kyiv', 'US/Eastern', 'UTC'])('%s is a time zone', (tz) => {
    expect(get(P, create(P, { name: 'a', tz }), 'tz_offset')).toMatch(tz.startsWith('Asia') ? '+0530' : /^[+-]\d\d00$/);
  });
});

describe('companies', () => {
  test("a branch has its parent's currency, and knows the companies above it", () => {
    const top = create('res.company', { name: 'Top', currency_id: ref('base.CHF') });
    const branch = create('res.company', { name: 'Branch', parent_id: top });
    const values = ['currency_id', 'root_id', 'parent_ids'].map((name) => get('res.company', branch, name));
    expect(values).toEqual([ref('base.CHF'), top, [top, branch]]);
  });

  test('a company is made with its contact, shares its address, and is open to its creator', () => {
    const id = create('res.company', {
      name: 'North',
      city: 'Tromsø',
      email: 'n@example.com',
      currency_id: ref('base.NOK'),
    });
    const partner = get('res.company', id, 'partner_id');
    expect(['name', 'city', 'email', 'is_company'].map((name) => get(P, partner, name))).toEqual([
      'North',
      'Tromsø',
      'n@example.com',
      true,
    ]);
    write(P, partner, { name: 'Nord' });
    expect(get('res.company', id, 'name')).toBe('Nord');
    expect(get('res.users', 2, 'company_ids')).toContain(id);
    expect(get('res.currency', ref('base.NOK'), 'active')).toBe(true);
    expect(() => write('res.currency', ref('base.NOK'), { active: false })).toThrow('company Nord');
    expect(() => create('res.company', { name: 'Nord' })).toThrow('a company of this name');
  });
});

describe('currencies', () => {
  const python = (code) =>
    site.python(`usd, eur, jpy = [env.ref('base.' + n) for n in ('USD', 'EUR', 'JPY')]\naction = {'is': repr(${code})}`)
      .is;
  create('res.currency.rate', [
    { currency_id: ref('base.EUR'), name: '2024-01-01', rate: 0.8 },
    { currency_id: ref('base.EUR'), name: '2025-01-01', inverse_company_rate: 2 },
  ]);
  call('res.lang', 'action_unarchive', [[ref('base.lang_en_IN'), ref('base.lang_nl')]]);

  test.each([
    ['usd.round(2.675), usd.round(-0.005), jpy.round(2.5)', '(2.68, -0.01, 3.0)'],
    ['usd.is_zero(0.004), usd.compare_amounts(0.006, 0.002), usd.compare_amounts(1.001, 1)', '(True, 1, 0)'],
    ["usd.decimal_places, jpy.decimal_places, env.ref('base.KWD').decimal_places", '(2, 0, 3)'],
    ["[usd._convert(10.01, eur, env.company, d) for d in ('2020-01-01', '2024-12-31', None)]", '[8.01, 8.01, 5.01]'],
    ['eur._convert(1, usd, date=datetime.date(2024, 6, 1)), eur.rate, eur.inverse_rate', '(1.25, 0.5, 2.0)'],
    ["eur.with_context(date='2024-06-01').rate, eur.rate", '(0.8, 0.5)'],
    ['usd.format(1234567.891)', "'$\\xa01,234,567.89'"],
    ["eur.with_context(lang='nl_NL').format(1234.5)", "'1.234,50\\xa0€'"],
    ["env.ref('base.lang_en_IN').format('%.1f', 12345678, True)", "'1,23,45,678.0'"],
  ])('%s is %s', (code, expected) => expect(python(`(${code})`)).toBe(expected));
});

describe('standard data', () => {
  test.each([
    ['uk', 'United Kingdom'],
    ['state_us_5', 'California (US)'],
    ['state_us_27', 'New York (US)'],
    ['state_ca_on', 'Ontario (CA)'],
    ['lang_fr', 'French / français'],
    ['res_partner_title_doctor', 'Doctor'],
    ['module_category_sales_sales', 'Sales'],
  ])('base.%s is %s', (name, expected) => {
    expect(site.run((env) => env.ref(`base.${name}`).text('display_name'))).toBe(expected);
  });

  test("a country's states are loaded on request, once", () => {
    for (const _ of [1, 2]) call('res.country', 'action_load_states', [[ref('base.de')]]);
    expect(search('res.country.state', [['country_id.code', '=', 'DE']])).toHaveLength(16);
  });

  test("an update of base keeps an administrator's formats", async () => {
    write('res.lang', ref('base.lang_en'), { date_format: '%Y-%m-%d' });
    site.run((env) => writeState(env.transaction.database, 'module base', 'an older release'));
    await boot(site.instance);
    expect(get('res.lang', ref('base.lang_en'), 'date_format')).toBe('%Y-%m-%d');
    expect(search('res.country', [['code', '=', 'BE']])).toEqual([ref('base.be')]);
    expect(call('res.partner', 'get_views', [[[ref('base.view_partner_form'), 'form']]]).views.form.arch).toContain(
      'internal_notes',
    );
  });

  test('a language that a user has cannot be switched off', () => {
    expect(() => write('res.lang', ref('base.lang_en'), { active: false })).toThrow('still uses the language en_US');
  });
});
