import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { action, field, module, openSite, PASSWORD, record, type Site, xml } from '../../support/site.js';

const [TOOL, LOAN, MEMBER] = ['workshop.tool', 'workshop.loan', 'workshop.member'];
let site: Site;
let count = 0;

beforeAll(async () => {
  site = await openSite({
    addons: [join(import.meta.dirname, '../../../modules/examples/addons')],
    install: ['workshop'],
  });
});
afterAll(() => site.close());

const create = (model, values = {}, context = {}) => site.call(model, 'create', [values], { context });
const get = (model, id, name) => site.call(model, 'read', [[id], [name]])[0][name];
const write = (model, id, values) => site.call(model, 'write', [[id], values]);
const newTool = (values = {}) => create(TOOL, { name: `Tool ${++count}`, daily_price: 4, ...values });
const newMember = (values = {}) => create(MEMBER, { name: `Member ${++count}`, ...values });
const newLoan = (values = {}) => create(LOAN, { tool_id: newTool(), member_id: newMember(), ...values });

test('a method takes its arguments by position or by name, from RPC and from scripts', () => {
  const tool = newTool();
  expect(site.call(TOOL, 'quote', [[tool], 8])).toBe(24);
  expect(site.python(`action = {'price': env['${TOOL}'].browse(${tool}).quote(days=6)}`).price).toBe(20);
  expect(() => site.call(TOOL, 'quote', [[tool]])).toThrow('quote() needs the argument days');
});

test('a mixin gives each model its field, its create and its constraint', () => {
  const number = get(LOAN, newLoan(), 'number');
  expect(number).toMatch(/^L\d{4}$/);
  expect(get(MEMBER, newMember(), 'number')).toMatch(/^M\d{3}$/);
  expect(() => newLoan({ number })).toThrow('This number is taken.');
});

test('a delegate is created, written, searched and copied through its heir', () => {
  const member = newMember({ name: 'Ines', email: 'ines@example.com' });
  const [partner] = get(MEMBER, member, 'partner_id');
  write(MEMBER, member, { city: 'Porto' });
  expect([get('res.partner', partner, 'city'), get(MEMBER, member, 'display_name')]).toEqual(['Porto', 'Ines']);
  expect(site.call(MEMBER, 'search', [[['email', '=', 'ines@example.com']]])).toEqual([member]);
  const [twin] = site.call(MEMBER, 'copy', [[member]]);
  expect(get(MEMBER, twin, 'partner_id')[0]).not.toBe(partner);
  expect(get(MEMBER, twin, 'city')).toBe('Porto');
  expect(get(MEMBER, create(MEMBER, { partner_id: partner }), 'name')).toBe('Ines');
});

test('delegation gives no way round the rights on the delegate', () => {
  const [member, clerk] = [newMember(), site.user('clerk')];
  site.call(MEMBER, 'write', [[member], { trained: true }], {}, clerk);
  expect(() => site.call(MEMBER, 'write', [[member], { city: 'Oslo' }], {}, clerk)).toThrow(
    /may not change.*res\.partner/,
  );
});

test('constraints and SQL constraints refuse with their own message', () => {
  const tool = newTool({ name: 'Saw' });
  newLoan({ tool_id: tool });
  expect(() => newLoan({ tool_id: tool })).toThrow('Saw is lent already.');
  expect(() => newTool({ name: 'Saw' })).toThrow('There is a tool of this name already.');
  expect(() => write(TOOL, tool, { daily_price: -1 })).toThrow('A price cannot be negative.');
  expect(() => write(TOOL, tool, { weekly_price: -5 })).toThrow('A price cannot be negative.');
});

test('an inverse carries a value over, and what depends on it follows', () => {
  expect(get(TOOL, newTool({ daily_price: 0, weekly_price: 15 }), 'daily_price')).toBe(3);
  const loan = newLoan({ start_date: '2025-03-01' });
  expect(get(LOAN, loan, 'due_date')).toBe('2025-03-08');
  write(LOAN, loan, { due_date: '2025-03-03' });
  expect([get(LOAN, loan, 'days'), get(LOAN, loan, 'price')]).toEqual([2, 8]);
});

test('a search method selects what the compute says', () => {
  const [free, lent] = [newTool(), newTool()];
  newLoan({ tool_id: lent });
  const found = (operator) =>
    site.call(TOOL, 'search', [
      [
        ['id', 'in', [free, lent]],
        ['available', operator, true],
      ],
    ]);
  expect([found('='), found('!=')]).toEqual([[free], [lent]]);
  expect([get(TOOL, free, 'available'), get(TOOL, lent, 'available')]).toEqual([true, false]);
});

test("a dynamic default is today in the user's time zone", () => {
  const today = (tz) => site.call(LOAN, 'default_get', [['start_date']], { context: { tz } }).start_date;
  expect(today('Pacific/Kiritimati') > today('Pacific/Pago_Pago')).toBe(true);
});

test('an onchange changes the unsaved record and warns', () => {
  const values = {
    tool_id: newTool({ dangerous: true }),
    member_id: newMember({ name: 'Olle' }),
    days: 7,
    start_date: '2025-03-01',
  };
  const shown = { tool_id: {}, member_id: {}, start_date: {}, days: {}, due_date: {}, price: {} };
  const { value, warning } = site.call(LOAN, 'onchange', [[], values, ['tool_id'], shown]);
  expect(value).toEqual({ days: 1, due_date: '2025-03-02', price: 4 });
  expect(warning.message).toContain('Olle has had no training');
});

test('overrides of write and unlink refuse, or pass on to the earlier behaviour', () => {
  const member = newMember();
  const [loan, [partner]] = [newLoan({ member_id: member }), get(MEMBER, member, 'partner_id')];
  expect(() => site.call(LOAN, 'unlink', [[loan]])).toThrow('Return the tool');
  expect(() => site.call('res.partner', 'action_archive', [[partner]])).toThrow('still has tools');
  site.call(LOAN, 'action_return', [[loan]]);
  expect(() => write(LOAN, loan, { days: 3 })).toThrow('returned loan');
  site.call(LOAN, 'unlink', [[loan]]);
  write('res.partner', partner, { active: false, website: 'example.com' });
  expect(get('res.partner', partner, 'website')).toBe('http://example.com');
});

test('records that were there before the install get the defaults and computes of new fields', () => {
  const main = site.run((env) => env.ref('base.main_partner').id);
  expect(get('res.partner', main, 'workshop_reminders')).toBe(true);
  const stored = site.instance.database.value('SELECT workshop_loan_count FROM res_partner WHERE id = ?', [main]);
  expect(stored).toBe(0);
});

test('a wizard takes the selected records, and is private to its creator', () => {
  const loans = [newLoan(), newLoan({ days: 1 })];
  const wizard = create('workshop.extension', { days: 2 }, { active_ids: loans });
  expect(() => site.call('workshop.extension', 'action_apply', [[wizard]], {}, site.user('other'))).toThrow(
    'may not read',
  );
  site.call('workshop.extension', 'action_apply', [[wizard]]);
  expect(loans.map((loan) => get(LOAN, loan, 'days'))).toEqual([9, 3]);
});

test('a query model is read, searched and grouped, sees unsaved changes, and cannot be written', () => {
  const tool = newTool();
  const first = newLoan({ tool_id: tool, days: 2, state: 'returned' });
  newLoan({ tool_id: tool, days: 3 });
  const domain = [['tool_id', '=', tool]];
  expect(site.call('workshop.usage', 'search_read', [domain, ['loan_count', 'revenue']])).toEqual([
    { id: tool, loan_count: 2, revenue: 20 },
  ]);
  expect(site.call('workshop.usage', 'read_group', [domain, ['days:sum'], ['tool_id']])[0].days).toBe(5);
  const script = `usage = env['workshop.usage'].browse(${tool})\nbefore = usage.days\nenv['${LOAN}'].browse(${first}).unlink()\naction = {'days': [before, usage.days]}`;
  expect(site.python(script).days).toEqual([5, 3]);
  expect(() => write('workshop.usage', tool, { days: 1 })).toThrow('read-only');
});

test('a query that depends on the context gives each context its own rows', () => {
  const loan = newLoan({ start_date: '2025-03-01' });
  const late = (day) => `bool(env['workshop.overdue'].with_context(workshop_date='${day}').browse(${loan}).exists())`;
  expect(site.python(`action = {'late': [${late('2025-03-09')}, ${late('2025-03-08')}]}`).late).toEqual([true, false]);
  const context = { workshop_date: "x' OR ''='" };
  expect(() => site.call('workshop.overdue', 'search', [[]], { context })).toThrow('is not a date');
});

test('routes answer visitors and users, and an extended method adds to the session', async () => {
  const tool = newTool({ name: '<b>Axe' });
  expect(await (await site.fetch('/workshop/tools')).text()).toContain('<li>&lt;b&gt;Axe</li>');
  const post = (path, params, cookie = '') =>
    site.fetch(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', cookie },
      body: JSON.stringify({ params }),
    });
  const login = await post('/web/session/authenticate', { login: 'admin', password: PASSWORD });
  expect((await login.json()).result).toMatchObject({ username: 'admin', borrowed_tools: 0 });
  const quote = async (cookie) => (await post('/workshop/quote', { tool_id: tool, days: 2 }, cookie)).json();
  expect((await quote(login.headers.get('set-cookie').split(';')[0])).result).toBe(8);
  expect((await quote('')).error.code).toBe(100);
});

test('an imported module extends its models, and calls its methods', () => {
  const model_id = { ref: 'workshop.model_workshop_tool' };
  const compute = "for tool in self:\n    tool['x_month'] = tool.quote(30)";
  const data = xml(
    field('tool', 'x_month', 'float', { model_id, compute, depends: 'daily_price' }),
    record('mower', TOOL, { name: 'Mower', daily_price: 1 }),
    action('double', TOOL, "records.write({'weekly_price': 10})", { model_id }),
  );
  expect(site.deploy(module('garden', { 'data.xml': data }, { depends: ['workshop'] })).diagnostics).toEqual([]);
  const [mower, double] = site.run((env) => [env.ref('garden.mower').id, env.ref('garden.double').id]);
  expect(get(TOOL, mower, 'x_month')).toBe(22);
  site.call('ir.actions.server', 'run', [[double]], { context: { active_model: TOOL, active_ids: [mower] } });
  expect(get(TOOL, mower, 'x_month')).toBe(44);
});

test('an uninstall leaves nothing of the module or of what leaned on it, and a new install starts clean', () => {
  const modelId = (name) => site.call('ir.model', 'search', [[['model', '=', name]]])[0];
  const custom = (model, name, values) => create('ir.model.fields', { model_id: modelId(model), name, ...values });
  custom('res.partner', 'x_favourite', { ttype: 'many2one', relation: TOOL });
  custom('res.partner', 'x_count', { ttype: 'integer', related: 'workshop_loan_count' });
  custom(TOOL, 'x_owners', { ttype: 'many2many', relation: 'res.partner' });
  create('res.partner', { name: 'Fan', x_favourite: newTool({ x_owners: [1] }) });
  create('ir.attachment', { name: 'manual.pdf', res_model: TOOL, res_id: newTool() });
  const ids = site.call('ir.module.module', 'search', [[['name', '=', 'workshop']]]);
  site.call('ir.module.module', 'button_immediate_uninstall', [ids]);
  const { database } = site.instance;
  const isLeft = (name) => /workshop|^x_/.test(name);
  expect([...database.tableNames(), ...database.columnNames('res_partner')].filter(isLeft)).toEqual([]);
  expect(Object.keys(site.call('res.users', 'fields_get')).filter(isLeft)).toEqual([]);
  expect(site.call('ir.attachment', 'search', [[['res_model', '=', TOOL]]])).toEqual([]);
  expect(site.call('ir.model.data', 'search', [[['module', 'in', ['workshop', 'garden']]]])).toEqual([]);
  site.call('ir.module.module', 'button_immediate_install', [ids], { demo: true });
  expect(Object.keys(site.call(TOOL, 'fields_get')).filter(isLeft)).toEqual([]);
  expect(site.call('workshop.overdue', 'search_read', [[], ['member_id']])).toMatchObject([
    { member_id: [1, 'Ada Okafor'] },
  ]);
  site.call('ir.module.module', 'button_immediate_uninstall', [ids]);
  expect(site.call('res.partner', 'search', [[['name', '=', 'Ada Okafor']]])).toEqual([]);
  expect(site.log.filter(({ level }) => level === 'warn' || level === 'error')).toEqual([]);
});
