import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { callsOf } from '../../support/calls.js';
import { action, field, model, module, openSite, record, xml } from '../../support/site.js';

const TASK = 'x_task';
const RULE = 'base.automation';
const YES = { eval: 'True' };
const computed = (depends, expression) => ({
  depends,
  readonly: YES,
  compute: `for r in self: r[NAME] = ${expression}`,
});
const formula = (name, depends, expression) => {
  const values = computed(depends, expression);
  return field(TASK, name, 'integer', { ...values, compute: values.compute.replace('NAME', `'${name}'`) });
};
const withRules = (name, ...entries) =>
  module(
    name,
    { 'data.xml': xml(...entries) },
    { depends: ['base_automation', ...(name === 'tasks' ? [] : ['tasks'])] },
  );

const site = await openSite();
site.deploy(
  withRules(
    'tasks',
    model('x_line'),
    model(TASK, { is_mail_thread: YES }),
    field(TASK, 'x_count', 'integer'),
    formula('x_double', 'x_count', 'r.x_count * 2'),
    formula('x_quadruple', 'x_double', 'r.x_double * 2'),
    field(TASK, 'x_priority', 'selection', { selection: "[('low', 'Low'), ('high', 'High')]" }),
    field(TASK, 'x_due', 'date'),
    field(TASK, 'x_at', 'datetime'),
    record('portal', 'ir.model.access', {
      name: 'portal',
      model_id: { ref: 'model_x_task' },
      group_id: { ref: 'base.group_portal' },
      perm_read: YES,
      perm_write: YES,
    }),
  ),
);
afterAll(() => site.close());

const admin = callsOf(site);
const ann = callsOf(site, site.user('ann'));
const fieldId = (name) =>
  admin.search('ir.model.fields', [
    ['model', '=', TASK],
    ['name', '=', name],
  ])[0];
const say = (expression) => `env['x_line'].create({'x_name': str(${expression})})`;
const said = () => admin.search('x_line').map((id) => admin.get('x_line', id, 'x_name'));
const logOf = (id) =>
  admin.call('base.automation.log', 'search_read', [
    [['automation_id', '=', id]],
    ['state', 'message', 'record_count', 'user_id'],
  ]);

function rule(trigger, code, { watch = [], ...values } = {}) {
  const actions = [[0, 0, { name: 'act', ...(typeof code === 'string' ? { code } : code) }]];
  const watched = watch.length ? { trigger_field_ids: watch.map(fieldId) } : {};
  return admin.create(RULE, {
    name: 'The rule',
    model_id: admin.ref('tasks.model_x_task'),
    trigger,
    action_server_ids: actions,
    ...watched,
    ...values,
  });
}

beforeEach(() => {
  for (const name of [RULE, TASK, 'x_line']) admin.call(name, 'unlink', [admin.search(name)]);
});

describe('chains', () => {
  test('a rule that changes the input of the compute that it watches runs once', () => {
    const id = admin.create(TASK);
    rule('on_write', "record['x_count'] = record.x_count + 1", { watch: ['x_quadruple'] });
    admin.write(TASK, id, { x_count: 1 });
    expect([admin.get(TASK, id, 'x_count'), admin.get(TASK, id, 'x_quadruple')]).toEqual([2, 8]);
  });

  test('each write of a script begins a chain of its own', () => {
    const id = admin.create(TASK);
    rule('on_write', say('record.x_double'), { watch: ['x_double'] });
    site.python(
      `task = env['x_task'].browse(${id})\nfor count in (1, 2):\n    task['x_count'] = count\n    task.x_double`,
    );
    expect(said()).toEqual(['2', '4']);
  });

  test('a rule that watches nothing runs once for a write and the computes that follow', () => {
    const id = admin.create(TASK);
    rule('on_write', say('record.x_count'));
    admin.write(TASK, id, { x_count: 3 });
    expect(said()).toEqual(['3']);
  });

  test.each([['model.create({})'], [{ state: 'object_create', value: 'twin' }]])(
    'a rule that keeps creating records is stopped: %j',
    (code) => {
      rule('on_create', code);
      expect(() => admin.create(TASK)).toThrow('depth limit of 32');
      expect(admin.search(TASK)).toEqual([]);
    },
  );

  test('no context gets a caller round a rule', () => {
    const [id, guard] = [admin.create(TASK), rule('on_write', "raise UserError('No')")];
    const context = { __action_done: { [guard]: [id] }, active_test: false, install_mode: true };
    expect(() => ann.call(TASK, 'write', [[id], { x_count: 1 }], { context })).toThrow('No');
  });
});

describe('triggers', () => {
  test('a condition before a recompute sees the old values, and leaves none stale', () => {
    const id = admin.create(TASK, { x_count: 1 });
    rule('on_write', say('record.x_quadruple'), {
      watch: ['x_double'],
      filter_pre_domain: "[('x_quadruple', '=', 4)]",
    });
    for (const count of [2, 3]) admin.write(TASK, id, { x_count: count });
    expect([said(), admin.get(TASK, id, 'x_quadruple')]).toEqual([['8'], 12]);
  });

  test("a rule sees the record as its model's own code leaves it", () => {
    rule('on_create', say('(record.message_is_follower, len(record.message_ids))'));
    ann.create(TASK);
    expect(said()).toEqual(['(True, 1)']);
  });

  test('a rule on users lets them change their own preferences', () => {
    rule('on_write', say('record.tz'), { model_id: admin.ref('base.model_res_users') });
    ann.write('res.users', admin.search('res.users', [['login', '=', 'ann']])[0], { tz: 'Europe/Brussels' });
    expect(said()).toEqual(['Europe/Brussels']);
  });

  test('an action finds the old values in the context', () => {
    const id = admin.create(TASK, { x_name: 'Old' });
    rule('on_write', say("env.context['old_values'][record.id]"));
    admin.write(TASK, id, { x_name: 'New' });
    expect(said()).toEqual(["{'x_name': 'Old'}"]);
  });

  test('a priority rule, with a condition of its own that is an expression', () => {
    const [high] = admin.search('ir.model.fields.selection', [
      ['field_id', '=', fieldId('x_priority')],
      ['value', '=', 'high'],
    ]);
    const filter_domain = "[('x_due', '<', context_today() + relativedelta(days=1)), ('create_uid', '=', uid)]";
    rule('on_priority_set', say('record.x_name'), { trg_selection_field_id: high, filter_domain });
    ann.create(TASK, [
      { x_name: 'late', x_priority: 'high', x_due: '2000-01-01' },
      { x_name: 'later', x_priority: 'high', x_due: '2090-01-01' },
      { x_name: 'low', x_priority: 'low', x_due: '2000-01-01' },
    ]);
    expect(said()).toEqual(['late']);
  });

  test("messages from users and from outside have their own rules, and neither notes nor a rule's own count", () => {
    const guest = callsOf(site, site.user('guest', ['base.group_portal']));
    const answer = "\nrecord.message_post(body='Thanks', message_type='comment', subtype_xmlid='mail.mt_comment')";
    rule('on_message_sent', say("'sent'") + answer);
    rule('on_message_received', say("'received'"));
    const id = ann.create(TASK);
    for (const [who, note] of [
      [ann, false],
      [ann, true],
      [guest, false],
    ])
      who.call(TASK, 'chatter_post', [[id], 'Hi', note]);
    expect(said()).toEqual(['sent', 'received']);
  });

  test('a form asks the server about the fields that a rule watches', () => {
    const arch = () => admin.call(TASK, 'get_views', [[[false, 'form']]]).views.form.arch;
    expect(arch()).not.toMatch(/name="x_due"[^>]*on_change/);
    rule('on_change', "action = {'value': {'x_count': 4}}", { on_change_field_ids: [fieldId('x_due')] });
    expect(arch()).toMatch(/name="x_due"[^>]*on_change/);
    const { value } = ann.call(TASK, 'onchange', [
      [],
      { x_due: '2030-01-01' },
      ['x_due'],
      { x_due: {}, x_count: {}, x_double: {} },
    ]);
    expect(value).toEqual({ x_count: 4, x_double: 8 });
  });

  test('a webhook takes a form, ignores a token meant for others, and tells a stranger no cause', async () => {
    const id = rule('on_webhook', say("(int(payload['n']), record, user.login)"), {
      record_getter: false,
      webhook_uuid: 'key',
      log_webhook_calls: true,
    });
    const post = (n) =>
      site.fetch('/web/hook/key', {
        method: 'POST',
        body: new URLSearchParams({ n }),
        headers: { authorization: 'Bearer x' },
      });
    expect((await post('7')).status).toBe(200);
    expect(await (await post('seven')).text()).toBe('{"status":"error"}');
    expect(said()).toEqual(["(7, None, 'public')"]);
    expect(logOf(id)).toMatchObject([
      { state: 'failed', message: expect.stringContaining('ValueError') },
      { state: 'done', message: '{"n":"7"}' },
    ]);
    admin.call(RULE, 'action_rotate_webhook_uuid', [[id]]);
    expect((await post('7')).status).toBe(404);
  });

  test('a webhook reaches no record of another model', async () => {
    rule('on_webhook', say('record'), { webhook_uuid: 'key' });
    expect([(await site.fetch('/web/hook/key?_model=res.users&_id=2')).status, said()]).toEqual([500, []]);
  });
});

describe('time', () => {
  const ago = (hours) => new Date(Date.now() - hours * 3600_000).toISOString().slice(0, 19).replace('T', ' ');

  test('a rule runs once on each record whose time has come since it last looked', async () => {
    admin.create(
      TASK,
      [
        [5, 'before'],
        [3, 'due'],
        [3, 'excluded'],
        [1, 'not yet'],
      ].map(([hours, name]) => ({ x_name: name, x_at: ago(hours) })),
    );
    const values = {
      trg_date_id: fieldId('x_at'),
      trg_date_range: 2,
      last_run: ago(2),
      filter_domain: "[('x_name', '!=', 'excluded')]",
    };
    const id = rule('on_time', say('record.x_name'), values);
    for (let turn = 0; turn < 3; turn++) await site.runJobs();
    expect([said(), logOf(id).map(({ state }) => state)]).toEqual([['due'], ['done']]);
  });

  test('a negative delay is before the date', () => {
    admin.create(
      TASK,
      [-24, -96].map((hours) => ({ x_name: `${hours}`, x_due: ago(hours).slice(0, 10) })),
    );
    const id = rule('on_time', say('record.x_name'), {
      trg_date_id: fieldId('x_due'),
      trg_date_range: -2,
      trg_date_range_type: 'day',
    });
    admin.call('ir.cron', 'method_direct_trigger', [[admin.ref('base_automation.ir_cron_data_base_automation_check')]]);
    admin.call(RULE, 'action_run_due', [[id]]);
    expect(said()).toEqual(['-24']);
  });

  test('a record that fails is logged, and keeps no other from its run', async () => {
    admin.create(
      TASK,
      [0, 1].map((count) => ({ x_count: count, x_at: ago(1) })),
    );
    const id = rule('on_time', `${say("'began'")}\n${say('1 // record.x_count')}`, { trg_date_id: fieldId('x_at') });
    for (let turn = 0; turn < 3; turn++) await site.runJobs();
    expect(said()).toEqual(['began', '1']);
    expect(logOf(id)).toMatchObject([
      { state: 'done' },
      { state: 'failed', message: expect.stringContaining('ZeroDivisionError') },
    ]);
  });

  test('a run whose process died counts as a failure, and the other rules go first', async () => {
    const task = admin.create(TASK, { x_at: ago(1) });
    const dead = rule('on_time', say("'dead'"), { trg_date_id: fieldId('x_at'), last_run: ago(0) });
    rule('on_time', say("'other'"), { trg_date_id: fieldId('x_at') });
    site.run((env) =>
      env
        .sudo()
        .model('base.automation.log')
        .create({ automation_id: dead, state: 'running', res_id: task, date: ago(1) }),
    );
    for (let turn = 0; turn < 3; turn++) await site.runJobs();
    expect([said(), admin.get(RULE, dead, 'last_error')]).toEqual([['other'], expect.stringContaining('cut short')]);
    admin.write(RULE, dead, { held_until: false });
    await site.runJobs();
    expect(said()).toEqual(['other', 'dead']);
  });
});

describe('the log', () => {
  test('has one entry for a transaction, and keeps an error although its transaction is undone', () => {
    const id = rule('on_create', "if record.x_count < 0:\n    raise UserError('Negative')\n1 / record.x_count");
    ann.create(TASK, [{ x_count: 1 }, { x_count: 2 }]);
    expect(() => ann.create(TASK, { x_count: -1 })).toThrow('Negative');
    expect(() => ann.create(TASK)).toThrow('ZeroDivisionError');
    expect(logOf(id)).toMatchObject([
      { state: 'failed', message: expect.stringContaining('line 3') },
      { state: 'refused', message: 'Negative' },
      { state: 'done', record_count: 2, user_id: [expect.any(Number), 'ann'] },
    ]);
  });

  test('is bounded, and successes push out no error', () => {
    const id = rule('on_create', '1 / record.x_count');
    expect(() => admin.create(TASK)).toThrow();
    for (let run = 0; run < 130; run++) admin.create(TASK, { x_count: 1 });
    expect(logOf(id).length).toBeLessThanOrEqual(101);
    expect(logOf(id).at(-1).state).toBe('failed');
  });
});

describe('saving a rule', () => {
  test.each([
    ['on_write', { filter_domain: "[('x_cuont', '=', 1)]" }, 'has no field x_cuont'],
    ['on_write', { filter_domain: "[('x_count', '=' 1)]" }, 'syntax'],
    ['on_write', { filter_pre_domain: '1' }, 'must be a domain'],
    ['on_stage_set', {}, 'has no many2one field named stage_id'],
    ['on_time', {}, 'needs a date field'],
    ['on_write', { trigger_field_ids: [1] }, "does not belong to the rule's model"],
    ['on_webhook', { webhook_uuid: 'a/b' }, 'may hold only'],
  ])('%s with %j is refused', (trigger, values, message) => {
    expect(() => rule(trigger, 'pass', values)).toThrow(new RegExp(message, 'i'));
  });

  test('only Settings users see rules', () => {
    expect(() => ann.search(RULE)).toThrow('You may not');
  });

  test('a copy has actions of its own, and a deleted rule runs no more', () => {
    const id = rule('on_create', say("'ran'"));
    admin.call(RULE, 'copy', [[id]]);
    admin.create(TASK);
    admin.call(RULE, 'unlink', [[id]]);
    admin.create(TASK);
    expect(said()).toHaveLength(3);
  });

  test('a field that a rule watches cannot be deleted', () => {
    rule('on_write', 'pass', { watch: ['x_at'] });
    expect(() => admin.call('ir.model.fields', 'unlink', [[fieldId('x_at')]])).toThrow('The rule');
  });
});

describe('older rules', () => {
  const model_id = { ref: 'tasks.model_x_task' };

  test('a new version changes the code of a rule that carries its own, and an error names its line', () => {
    const version = (code) =>
      withRules('own', record('rule', RULE, { name: 'Own', model_id, trigger: 'on_create', state: 'code', code }));
    site.deploy(version(say('1')));
    site.deploy(version(`${say('2')}\n1 / record.x_count`));
    admin.create(TASK, { x_count: 1 });
    expect(said()).toEqual(['2']);
    expect(() => admin.create(TASK)).toThrow('own/data.xml:3');
  });

  test('a rule takes its name and model from its action_server_id', () => {
    site.deploy(
      withRules(
        'named',
        action('act', TASK, say("'named'"), { model_id }),
        record('rule', RULE, { action_server_id: { ref: 'act' }, trigger: 'on_create' }),
      ),
    );
    admin.create(TASK);
    expect([said(), admin.get(RULE, admin.ref('named.rule'), 'name')]).toEqual([['named'], 'act']);
  });

  test('fields_lines, kind and base.action.rule', () => {
    const fields_lines = {
      eval: "[(0, 0, {'col1': ref('tasks.field_x_task_x_count'), 'type': 'equation', 'value': 'len(record.x_name)'})]",
    };
    site.deploy(
      withRules(
        'lines',
        record('rule', 'base.action.rule', {
          name: 'Lines',
          model_id,
          kind: 'on_create',
          state: 'object_write',
          fields_lines,
        }),
      ),
    );
    expect(admin.get(TASK, admin.create(TASK, { x_name: 'four' }), 'x_count')).toBe(4);
  });
});
