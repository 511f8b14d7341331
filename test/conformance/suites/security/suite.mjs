// Who may do what: access rights, record rules, protected fields, server actions and logins.
const MANUAL = 'x_desk.manual';
const TICKET = 'x_desk.ticket';
const QUEUE = 'x_desk.queue';
const BUDGET = 'x_desk.budget';

const names = async (user, model, domain = [], kwargs = {}) =>
  (await user.rows(model, domain, ['x_name'], kwargs)).flat().sort();

/** "allowed", or the kind of refusal. */
const outcome = (call) =>
  call.then(
    () => 'allowed',
    (error) => error.kind ?? Promise.reject(error),
  );

export default async function (kit) {
  const { admin, see, path } = kit;
  await see('the module deploys', () => admin.deploy(path('desk')));
  const member = (login, ...groups) =>
    admin.user(
      login,
      groups.map((name) => `desk.group_${name}`),
    );
  const users = {
    ann: await member('ann', 'agent'),
    bob: await member('bob', 'agent', 'triage'),
    triage: await member('triage', 'triage'),
    auditor: await member('auditor', 'auditor'),
    director: await member('director', 'director'),
    clerk: await admin.user('clerk'),
    customer: await admin.user('customer', ['base.group_portal']),
  };
  const id = (name) => admin.ref(`desk.${name}`);
  const [
    {
      partner_id: [customerContact],
    },
  ] = await admin.call('res.users', 'read', [[users.customer.uid], ['partner_id']]);
  await users.director.call(TICKET, 'write', [[await id('ticket_ann')], { x_user_id: users.ann.uid }]);
  await users.director.call(TICKET, 'write', [
    [await id('ticket_bob')],
    { x_user_id: users.bob.uid, x_partner_id: customerContact },
  ]);

  const tools = { ...kit, ...users, member, id };
  for (const part of [
    accessRights,
    readRules,
    relations,
    code,
    writeRules,
    companies,
    protectedFields,
    escalation,
    logins,
  ])
    await part(tools);
}

async function accessRights({ admin, see, member, id, director, clerk, customer }) {
  const reader = await member('reader', 'reader');
  const intro = await id('manual_intro');
  const operations = async (user) => ({
    read: await outcome(user.call(MANUAL, 'read', [[intro], ['x_name']])),
    write: await outcome(user.call(MANUAL, 'write', [[intro], { x_name: 'Intro' }])),
    create: await outcome(user.call(MANUAL, 'create', [{ x_name: 'More' }])),
    unlink: await outcome(user.call(MANUAL, 'unlink', [[intro]])),
  });
  await see('an access line with nothing ticked grants nothing', () => operations(clerk));
  await see('one group grants only what its line ticks', () => operations(reader));
  await see('the rights of two groups add up', async () => operations(await member('editor', 'reader', 'writer')));
  await see('implied groups grant their rights', () => operations(director));
  await see('implication is transitive', () =>
    Promise.all(
      ['desk.group_agent', 'base.group_user', 'desk.group_triage'].map((group) =>
        director.call('res.users', 'has_group', [[director.uid], group]),
      ),
    ),
  );
  await see('a model without access lines is closed even to the administrator', () =>
    admin.call('x_desk.vault', 'search', [[]]),
  );
  await see('an access line without a group is for everyone', () => names(customer, 'x_desk.notice'));
  await admin.call('res.users', 'write', [[reader.uid], { groups_id: [[3, await id('group_reader')]] }]);
  await see('leaving a group takes effect at once', () => reader.call(MANUAL, 'search_count', [[]]));
}

async function readRules({ see, id, ann, bob, triage, auditor, director, customer }) {
  await see('with no rule for their groups, a user is bound by all active global rules', () => names(auditor, TICKET));
  await see('the rules of one group add up', () => names(ann, TICKET));
  await see('the rules of other groups do not apply', () => names(triage, TICKET));
  await see('the rules of two groups add up', () => names(bob, TICKET));
  await see('a group rule cannot widen a global one', () => names(director, TICKET));
  await see('a portal rule follows the contact of the user', () => names(customer, TICKET));
  await see('reading a hidden record among visible ones is refused', async () =>
    ann.call(TICKET, 'read', [[await id('ticket_ann'), await id('ticket_bob')], ['x_name']]),
  );
  await see('an "or" in the domain does not escape the rules', () =>
    names(ann, TICKET, ['|', ['x_name', '=', 'bob'], ['x_name', '=', 'ann']]),
  );
  await see('rules apply before the limit', () => ann.rows(TICKET, [], ['x_name'], { order: 'x_hours', limit: 2 }));
  await see('rules apply to search_count', () => ann.call(TICKET, 'search_count', [[]]));
  await see('rules apply to read_group', async () =>
    (await ann.call(TICKET, 'read_group', [[], ['x_hours:sum'], ['x_queue_id']], { lazy: false })).map((group) => [
      group.x_queue_id[1],
      group.__count,
      group.x_hours,
    ]),
  );
  await see('rules apply to name_search', async () =>
    (await ann.call(TICKET, 'name_search', ['u'])).map(([, name]) => name).sort(),
  );
}

async function relations({ see, id, ann, director }) {
  const queue = (user, ...fields) => user.rows(QUEUE, [['x_name', '=', 'Main']], fields).then(([row]) => row);
  const listed = async (field) => names(director, TICKET, [['id', 'in', (await queue(ann, field))[0]]]);
  await see('a one2many lists only visible records', () => listed('x_ticket_ids'));
  await see('a many2many lists only visible records', () => listed('x_pinned_ids'));
  await see('a many2one shows the name of a record hidden by a rule', () => queue(ann, 'x_top_ticket_id'));
  await see('a many2one shows the name of a record of a closed model', () =>
    ann.rows(TICKET, [['x_name', '=', 'ann']], ['x_vault_id']),
  );
  await see('web_read refuses other fields of a hidden record', async () =>
    ann.call(QUEUE, 'web_read', [[await id('queue_main')], { x_top_ticket_id: { fields: { x_hours: {} } } }]),
  );
  const both = (domain) => Promise.all([director, ann].map((user) => names(user, QUEUE, domain)));
  await see('a dotted domain through a many2one matches only visible records', () =>
    both([['x_top_ticket_id.x_hours', '=', 2]]),
  );
  await see('a dotted domain through a one2many matches only visible records', () =>
    both([['x_ticket_ids.x_name', '=', 'urgent']]),
  );
  await see('a dotted domain into a closed model is refused', () =>
    ann.call(TICKET, 'search', [[['x_vault_id.x_name', '=', 'Keys']]]),
  );
  await see('a related field reads past the rules', () => queue(ann, 'x_top_hours'));
  const fresh = await ann.call(QUEUE, 'create', [{ x_name: 'Fresh' }]);
  await see('a stored compute runs as superuser', () => ann.rows(QUEUE, [['id', '=', fresh]], ['x_stored_count']));
  await see('a compute that is not stored runs as the reader', () =>
    ann.rows(QUEUE, [['id', '=', fresh]], ['x_live_count']),
  );
}

async function code({ admin, see, cases, id, ann, triage }) {
  const run = async (user, action, ticket) => user.runAction(await id(action), TICKET, [await id(ticket)]);
  const said = (call) => call.catch((error) => (error.kind === 'UserError' ? error.message : Promise.reject(error)));
  await see('an action runs with the rights of its caller', () => said(run(ann, 'action_count', 'ticket_ann')));
  await see('an action without groups needs write access to its model', () =>
    run(triage, 'action_count', 'ticket_urgent'),
  );
  await see('an action without groups needs write access to its records', () =>
    run(ann, 'action_count', 'ticket_shared'),
  );
  await see('an action with groups is refused to others, the administrator too', async () => [
    await outcome(run(ann, 'action_triage_only', 'ticket_ann')),
    await outcome(run(admin, 'action_triage_only', 'ticket_ann')),
  ]);
  await see('an action with groups needs no write access', () =>
    said(run(triage, 'action_triage_only', 'ticket_urgent')),
  );
  await see('the writes of such an action are still checked', () => run(triage, 'action_plain_write', 'ticket_urgent'));
  await see('with sudo() such an action writes, in the name of its caller', () =>
    run(triage, 'action_sudo_write', 'ticket_urgent').then(() => triage.rows(TICKET, [], ['x_hours', 'write_uid'])),
  );
  await cases('snippets.py');
}

async function writeRules({ see, id, ann, bob, director }) {
  await see('a rule for reading does not allow writing', async () =>
    ann.call(TICKET, 'write', [[await id('ticket_shared')], { x_hours: 0 }]),
  );
  await see('rules are checked on the record just created', () =>
    ann.call(TICKET, 'create', [
      [
        { x_name: 'batch', x_user_id: ann.uid },
        { x_name: 'batch', x_user_id: bob.uid },
      ],
    ]),
  );
  await see('a refused create leaves no record', () => names(director, TICKET, [['x_name', '=', 'batch']]));
  await see("a one2many command is bound by the rules of the line's model", async () =>
    ann.call(QUEUE, 'write', [
      [await id('queue_main')],
      { x_ticket_ids: [[1, await id('ticket_bob'), { x_hours: 0 }]] },
    ]),
  );
  const create = (name) => ann.call(TICKET, 'create', [{ x_name: name, x_user_id: ann.uid }]);
  const [given, done] = [await create('given'), await create('done')];
  await see('rules are checked before a write, so a record can be given away', async () => [
    await ann.call(TICKET, 'write', [[given], { x_user_id: bob.uid }]),
    await names(ann, TICKET, [['id', '=', given]]),
  ]);
  await see('a rule for deleting binds only deleting', async () => [
    await outcome(ann.call(TICKET, 'unlink', [[done]])),
    await outcome(ann.call(TICKET, 'write', [[done], { x_closed: true }])),
    await outcome(ann.call(TICKET, 'unlink', [[done]])),
  ]);
}

async function companies({ admin, see }) {
  const [north, south, west] = await admin.call('res.company', 'create', [
    [{ name: 'North' }, { name: 'South' }, { name: 'West' }],
  ]);
  const staff = (login, ...ids) => admin.user(login, undefined, { company_id: ids[0], company_ids: [[6, 0, ids]] });
  const group = await staff('group', north, south, west);
  const regional = await staff('regional', north, south);
  await group.call(BUDGET, 'create', [
    [
      { x_name: 'north', x_company_id: north },
      { x_name: 'south', x_company_id: south },
      { x_name: 'west', x_company_id: west },
      { x_name: 'common' },
    ],
  ]);
  const within = (...ids) => names(regional, BUDGET, [], { context: { allowed_company_ids: ids } });
  await see('company_ids is every company of the user by default', () => names(regional, BUDGET));
  await see('allowed_company_ids narrows it', () => within(south));
  await see("allowed_company_ids cannot name another's company", () => within(west));
  await see("a record cannot be created in another's company", () =>
    regional.call(BUDGET, 'create', [{ x_name: 'stray', x_company_id: west }]),
  );
}

// The code of a server action is reserved to the Settings group; the module opens the rest of that model to auditors.
async function protectedFields({ admin, see, id, auditor }) {
  const ACTION = 'ir.actions.server';
  const action = await id('action_count');
  await see('fields_get leaves out a protected field', () =>
    Promise.all(
      [admin, auditor].map(async (user) =>
        Object.keys(await user.call(ACTION, 'fields_get', [['name', 'code']])).sort(),
      ),
    ),
  );
  await see('other fields of the record can be read', () => auditor.rows(ACTION, [['id', '=', action]], ['name']));
  await see('a protected field cannot be read', () => auditor.call(ACTION, 'read', [[action], ['code']]));
  await see('a protected field cannot be written', async () => [
    await outcome(auditor.call(ACTION, 'write', [[action], { name: 'Count tickets' }])),
    await outcome(auditor.call(ACTION, 'write', [[action], { code: 'pass' }])),
  ]);
  await see('a protected field cannot be used in a domain', () =>
    auditor.call(ACTION, 'search', [[['code', 'like', 'sudo']]]),
  );
  await see('a protected field cannot be used in an order', () =>
    auditor.call(ACTION, 'search', [[]], { order: 'code' }),
  );
  await see('a protected field cannot be grouped by', () => auditor.call(ACTION, 'read_group', [[], [], ['code']]));
}

async function escalation({ admin, see, id, ann, clerk, customer }) {
  const model = await id('model_manual');
  const settings = await admin.ref('base.group_system');
  const tried = async (attempt) => ({
    employee: await outcome(attempt(clerk)),
    portal: await outcome(attempt(customer)),
  });
  const definitions = {
    'a server action': ['ir.actions.server', { name: 'Mine', model_id: model, state: 'code' }],
    'a field': ['ir.model.fields', { name: 'x_mine', field_description: 'Mine', model_id: model, ttype: 'char' }],
    'a view': ['ir.ui.view', { name: 'Mine', model: MANUAL, arch: '<form/>' }],
    'a rule': ['ir.rule', { name: 'Mine', model_id: model, domain_force: '[]' }],
    'an access line': ['ir.model.access', { name: 'Mine', model_id: model, perm_read: true }],
  };
  for (const [what, [target, values]] of Object.entries(definitions)) {
    await see(`ordinary users cannot create ${what}`, () => tried((user) => user.call(target, 'create', [values])));
  }
  await see('ordinary users cannot give themselves a group', () =>
    tried((user) => user.call('res.users', 'write', [[user.uid], { groups_id: [[4, settings]] }])),
  );
  await see('ordinary users cannot add themselves to a group', () =>
    tried((user) => user.call('res.groups', 'write', [[settings], { users: [[4, user.uid]] }])),
  );
  await see('ordinary users can change their own preferences', () =>
    tried((user) => user.call('res.users', 'write', [[user.uid], { tz: 'Europe/Lisbon' }])),
  );
  await see("ordinary users cannot change another's password", () =>
    tried((user) => user.call('res.users', 'write', [[ann.uid], { password: 'changed-Passw0rd' }])),
  );
  await see('ordinary users cannot read system parameters', () =>
    tried((user) => user.call('ir.config_parameter', 'search_read', [[]])),
  );
  await see('a method with a leading underscore cannot be called', () => admin.call('res.partner', '_search', [[]]));
  await see('sudo cannot be called from outside', () => clerk.call(MANUAL, 'sudo', [[]]));
}

async function logins({ admin, see, ann, clerk }) {
  const login = (name, password) => admin.service('common', 'login', admin.db, name, password);
  const search = (uid, password) =>
    admin.service('object', 'execute_kw', admin.db, uid, password, 'res.partner', 'search_count', [[]]);
  await see('a password reads as empty, to its owner and to the administrator', () =>
    Promise.all(
      [ann, admin].map(async (user) => !(await user.call('res.users', 'read', [[ann.uid], ['password']]))[0].password),
    ),
  );
  await see('a wrong password or an unknown login gives false', async () => [
    await login('ann', 'wrong'),
    await login('nobody', ann.password),
  ]);
  await see("a call with another user's password is denied", () => search(ann.uid, clerk.password));
  await admin.call('res.users', 'write', [[ann.uid], { password: 'second-Passw0rd' }]);
  await see('after a change of password only the new one works', async () => [
    await outcome(search(ann.uid, ann.password)),
    await outcome(search(ann.uid, 'second-Passw0rd')),
  ]);
  await admin.call('res.users', 'write', [[clerk.uid], { active: false }]);
  await see('an archived user can neither log in nor call', async () => [
    await login('clerk', clerk.password),
    await outcome(search(clerk.uid, clerk.password)),
  ]);
}
