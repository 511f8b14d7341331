import { afterAll, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { openSite } from '../../support/site.js';

const site = await openSite();
const admin = callsOf(site);
const { ref } = admin;
const [P, U] = ['res.partner', 'res.users'];
afterAll(() => site.close());

const south = admin.create('res.company', { name: 'South' });
const [customer, hidden] = admin.create(P, [
  { name: 'Customer', is_company: true },
  { name: 'Hidden', is_company: true, company_id: south, street: 'Secret 1' },
]);
const clerk = callsOf(site, site.user('clerk', ['base.group_user', 'base.group_partner_manager']));
const portal = callsOf(site, site.user('portal', ['base.group_portal'], { parent_id: customer }));
const [clerkId, portalId] = ['clerk', 'portal'].map((login) => admin.search(U, [['login', '=', login]])[0]);
const [boss, system] = [ref('base.partner_admin'), ref('base.group_system')];
const own = admin.get(U, clerkId, 'partner_id');

test.each([
  ["the administrator's email", P, boss, { email: 'me@example.com' }],
  ['the contact of the superuser', P, ref('base.partner_root'), { email: 'me@example.com' }],
  ["the administrator's contact as a child", P, customer, { child_ids: [[4, boss]] }],
  [
    "the administrator's contact through a command",
    P,
    customer,
    { child_ids: [[1, boss, { email: 'me@example.com' }]] },
  ],
  [
    "the administrator's contact through a tag",
    'res.partner.category',
    admin.create('res.partner.category', { name: 't' }),
    { partner_ids: [[1, boss, { name: 'x' }]] },
  ],
  ["the administrator's password through a contact", P, own, { user_ids: [[1, 2, { password: 'mine' }]] }],
  ["the administrator's user to their own contact", P, own, { user_ids: [[4, 2]] }],
  ['a new user through a contact', P, own, { user_ids: [[0, 0, { login: 'twin', groups_id: [system] }]] }],
  ['their own groups', U, clerkId, { groups_id: [[4, system]] }],
  ['their own groups beside a preference', U, clerkId, { tz: 'UTC', groups_id: [[4, system]] }],
  ['their own groups through their contact', P, own, { user_ids: [[1, clerkId, { groups_id: [[4, system]] }]] }],
  ['their own companies', U, clerkId, { company_ids: [[4, south]] }],
  ['the members of a group', 'res.groups', system, { users: [[4, clerkId]] }],
  ['the company', 'res.company', 1, { street: 'Mine' }],
  ["the parent of a contact to another company's", P, customer, { parent_id: hidden }],
  ['a currency', 'res.currency', ref('base.USD'), { rounding: 1 }],
])('an ordinary user cannot change %s', (_, model, id, values) => {
  expect(() => clerk.write(model, id, values)).toThrow(/^You may not/);
});

test('an ordinary user cannot escalate through the defaults of a context', () => {
  expect(() => clerk.create(P, { name: 'a' }, { default_user_ids: [[4, 2]] })).toThrow(/^You may not/);
  expect(() => clerk.create(P, { name: 'a' }, { default_parent_id: hidden })).toThrow(/^You may not/);
  expect(() => clerk.write(U, clerkId, { company_id: south })).toThrow('not among their allowed companies');
});

test('users change their own preferences, and the contacts of customers', () => {
  clerk.write(U, clerkId, { tz: 'Europe/Oslo', signature: '<p>Me</p>' });
  portal.write(U, portalId, { name: 'Pat' });
  clerk.write(P, admin.get(U, portalId, 'partner_id'), { phone: '1' });
  expect([admin.get(P, own, 'tz'), admin.get(U, portalId, 'name'), admin.get(U, portalId, 'phone')]).toEqual([
    'Europe/Oslo',
    'Pat',
    '1',
  ]);
});

test('a user without Contact Creation only reads contacts', () => {
  const reader = callsOf(site, site.user('reader'));
  expect(reader.get(P, customer, 'name')).toBe('Customer');
  expect(() => reader.write(P, customer, { name: 'x' })).toThrow('may not change');
});

test("another company's contacts are hidden, but for those of colleagues", () => {
  site.user('southern', ['base.group_user'], { company_id: south });
  const [colleague] = admin.search(P, [['name', '=', 'southern']]);
  admin.write(P, colleague, { company_id: south });
  expect(clerk.search(P, [['company_id', '=', south]])).toEqual([colleague]);
  expect(clerk.search('res.company')).toEqual([1]);
});

test('a portal user sees their own company and nobody else, and a visitor sees nobody', () => {
  expect(portal.search(P)).toEqual([customer, admin.get(U, portalId, 'partner_id')]);
  expect(portal.search(U)).toEqual([portalId]);
  expect(portal.get(P, customer, 'contact_address')).toContain('Customer');
  expect(() => portal.write(P, customer, { name: 'x' })).toThrow('may not change');
  const visitor = callsOf(site, 'public');
  expect([visitor.search(P), visitor.search(U)]).toEqual([[], []]);
});

test.each(['res.partner.bank', 'ir.attachment', 'ir.sequence', 'res.groups', 'ir.config_parameter'])(
  'a portal user cannot search %s',
  (model) => {
    expect(() => portal.search(model)).toThrow('may not read');
  },
);

test('a contact with an active user can be neither archived nor deleted', () => {
  expect(() => admin.write(P, own, { active: false })).toThrow('active user: clerk');
  expect(() => admin.call(P, 'unlink', [[own]])).toThrow('cannot be deleted');
});

test('a group knows all that it implies', () => {
  expect(admin.get('res.groups', system, 'trans_implied_ids')).toEqual([
    ref('base.group_erp_manager'),
    ref('base.group_user'),
  ]);
});

test('a new user gets the groups of the template, and a copy gets a contact of its own', () => {
  const group = admin.create('res.groups', { name: 'Everybody new', users: [[4, ref('base.default_user')]] });
  const user = admin.create(U, { name: 'New', login: 'new' });
  expect(admin.get(U, user, 'groups_id')).toEqual(expect.arrayContaining([group, ref('base.group_user')]));
  const [twin] = admin.call(U, 'copy', [[user]]);
  expect([admin.get(U, twin, 'name'), admin.get(U, user, 'name')]).toEqual(['New (copy)', 'New']);
  expect(admin.get(U, user, 'partner_share')).toBe(false);
});
