// Automation rules, the kinds of server action, scheduled actions and the chatter.
const LOG = 'x_workshop.log';
const NOTE = 'x_workshop.note';
const JOB = 'x_workshop.job';
const QUOTE = 'x_workshop.quote';
const TICKET = 'x_workshop.ticket';
const METER_HOOK = '/web/hook/7b1e4c52-90aa-4d3f-8c61-2f5d0e9a3b17';

export default async function ({ admin, see, path }) {
  await see('the module deploys', () => admin.deploy(path('workshop')));
  const mechanic = await admin.user('mechanic');
  const kit = { admin, mechanic, see, ...tools(admin) };
  for (const part of [lifeCycle, fieldTriggers, chains, formChanges, webhooks, actionKinds, chatter, scheduled])
    await part(kit);

  await admin.deploy(path('workshop'));
  await see('after a second deploy a rule still runs once', () =>
    kit.logOf(() => kit.create(JOB, { x_name: 'Again', x_studio_state: 'done' })),
  );
}

function tools(admin) {
  const ref = (name) => admin.ref(`workshop.${name}`);
  return {
    ref,
    create: (model, values) => admin.call(model, 'create', [values]),
    write: (model, ids, values) => admin.call(model, 'write', [[ids].flat(), values]),
    read: (model, ids, ...fields) => admin.rows(model, [['id', 'in', [ids].flat()]], fields),
    run: async (name, model, ids) => admin.runAction(await ref(`action_${name}`), model, [ids].flat()),
    refusal: (promise) =>
      promise.then(
        () => 'accepted',
        (error) => [error.kind, error.message],
      ),
    /** The lines that rules log while `work` runs. */
    async logOf(work) {
      await admin.call(LOG, 'unlink', [await admin.call(LOG, 'search', [[]])]);
      await work();
      return (await admin.rows(LOG, [], ['x_name'])).flat();
    },
  };
}

async function lifeCycle({ admin, mechanic, see, ref, create, write, logOf }) {
  const note = await create(NOTE, { x_name: 'Oil' });
  await see('creating runs the create and save rules', () => logOf(() => create(NOTE, { x_name: 'Tyres' })));
  await see('on a batch, one rule does every record before the next rule starts', () =>
    logOf(() => create(NOTE, [{ x_name: 'A' }, { x_name: 'B' }])),
  );
  await see('writing runs the update and save rules on the new values', () =>
    logOf(() => write(NOTE, note, { x_name: 'Grease' })),
  );
  await see('a rule that watches no field runs even when nothing changes', () =>
    logOf(() => write(NOTE, note, { x_name: 'Grease' })),
  );
  await see('archiving', () => logOf(() => write(NOTE, note, { x_active: false })));
  await see('unarchiving', () => logOf(() => admin.call(NOTE, 'action_unarchive', [[note]])));
  await write('base.automation', await ref('rule_note_saved'), { active: false });
  await see('a rule that is switched off does not run', () => logOf(() => create(NOTE, { x_name: 'Chain' })));
  await see('a deletion rule still reads the record, and runs as the user but with full rights', () =>
    logOf(() => mechanic.call(NOTE, 'unlink', [[note]])),
  );
}

async function fieldTriggers({ mechanic, see, ref, create, write, logOf }) {
  const job = await create(JOB, { x_name: 'Bike', x_studio_state: 'new' });
  /** Writes each value to the field in turn, and gives the log of each write. */
  async function logsOf(field, ...values) {
    const logs = [];
    for (const value of values) logs.push(await logOf(() => write(JOB, job, { [field]: value })));
    return logs;
  }
  const [waiting, testing, warranty, electric] = await Promise.all(
    ['stage_waiting', 'stage_testing', 'tag_warranty', 'tag_electric'].map(ref),
  );

  await see('a state rule runs each time its state is entered', () =>
    logsOf('x_studio_state', 'working', 'done', 'done', 'new', 'done'),
  );
  await see('a stage rule runs for its own stage only', () => logsOf('x_studio_stage_id', waiting, testing, false));
  await see('a tag rule runs when its tag is added, not while it stays', () =>
    logsOf('x_studio_tag_ids', [[4, warranty]], [[4, electric]], [[3, warranty]], [[4, warranty]]),
  );
  await see('a user rule runs when a user is set, not when cleared', () =>
    logsOf('x_studio_user_id', mechanic.uid, false),
  );
  await see('state, stage, tag and user rules also run on creation', () =>
    logOf(() =>
      create(JOB, {
        x_name: 'Trike',
        x_studio_state: 'done',
        x_studio_stage_id: testing,
        x_studio_tag_ids: [[4, warranty]],
        x_studio_user_id: mechanic.uid,
      }),
    ),
  );
  await see('a watched field must really change', () => logsOf('x_cost', 20, 20, 0));
  await see('a condition is checked after each change of its fields', () => logsOf('x_hours', 8, 9, 12, 3));
  await write(JOB, job, { x_hours: 10 });
  await see('a save rule watches only the fields of its condition', () => logsOf('x_name', 'Bicycle'));
  await see('a before condition is checked on the old values', () => logsOf('x_payment', 'paid', 'due', 'paid'));
  await see('and is ignored on creation', () => logOf(() => create(JOB, { x_name: 'Scooter', x_payment: 'paid' })));
  await see('a state rule on a field of any name, given its field and condition', () =>
    logsOf('x_payment', 'waived', 'waived', 'due'),
  );
}

async function chains({ admin, see, create, write, read, refusal, logOf }) {
  const [quote, other] = await create(QUOTE, [{ x_name: 'Q1' }, { x_name: 'Q2' }]);
  const line = await create(`${QUOTE}.line`, { x_quote_id: quote, x_amount: 40 });
  await see('a rule sees a stored compute change through another model', () =>
    logOf(() => write(`${QUOTE}.line`, line, { x_amount: 55.5 })),
  );
  await see('but not a recomputation that gives the same value', () =>
    logOf(() => create(`${QUOTE}.line`, { x_quote_id: quote, x_amount: 0 })),
  );
  await write(QUOTE, other, { x_name: 'Q3' });
  await see('a rule that writes the field it watches runs once', () => read(QUOTE, other, 'x_name', 'x_revision'));
  await write(QUOTE, quote, { x_ask: 100 });
  await see('two rules that trigger each other run once each', () => read(QUOTE, quote, 'x_ask', 'x_bid'));
  await see('actions run by sequence, each on every record', () =>
    logOf(() => write(QUOTE, [quote, other], { x_approved: true })),
  );
  await see('a rule refuses a write', () => refusal(write(QUOTE, quote, { x_discount: 45, x_revision: 7 })));
  await see('and none of that write remains', () => read(QUOTE, quote, 'x_discount', 'x_revision'));
  await see('one refused record cancels a whole batch', async () => [
    await refusal(
      create(QUOTE, [
        { x_name: 'Fair', x_discount: 5 },
        { x_name: 'Rash', x_discount: 90 },
      ]),
    ),
    await admin.call(QUOTE, 'search_count', [[]]),
  ]);
  await see('a rule refuses a deletion', () => refusal(admin.call(QUOTE, 'unlink', [[quote]])));
}

async function formChanges({ admin, see, create, read }) {
  const spec = { x_name: {}, x_hours: {}, x_cost: {} };
  const change = (ids, field, values) => admin.call(JOB, 'onchange', [ids, values, [field], spec]);
  await see('a form rule fills in a new record', () =>
    change([], 'x_hours', { x_name: 'Draft', x_hours: 2, x_cost: 0 }),
  );
  await see('it ignores the other fields', () => change([], 'x_name', { x_name: 'Draft', x_hours: 2, x_cost: 0 }));
  const job = await create(JOB, { x_name: 'Tandem', x_hours: 1, x_cost: 5 });
  await see('it can warn, and saves nothing', async () => {
    const { value, warning } = await change([job], 'x_hours', { x_hours: 50 });
    return [value, warning.title, warning.message, await read(JOB, job, 'x_hours', 'x_cost')];
  });
}

async function webhooks({ admin, see, ref, create, read, logOf }) {
  const job = await create(JOB, { x_name: 'Moped', x_hours: 1 });
  const answer = async (reply) => [reply.status, await reply.json()];
  const post = (url, payload) =>
    admin
      .http(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(payload) })
      .then(answer);

  await see('a webhook finds its record and reads the payload', async () => [
    await post(METER_HOOK, { job: 'Moped', hours: 3 }),
    await read(JOB, job, 'x_hours'),
  ]);
  await see('a query string is a payload too, and what the webhook writes triggers rules', () =>
    logOf(() => admin.http(`${METER_HOOK}?job=Moped&hours=20`)),
  );
  await see('a payload that matches no record', () => post(METER_HOOK, { job: 'Zeppelin', hours: 1 }));
  await see('an unknown webhook', () => post('/web/hook/00000000-0000-4000-8000-000000000000', {}));
  await see('by default a webhook has a generated address and takes _model and _id', async () => {
    const [[uuid]] = await read('base.automation', await ref('rule_job_alarm'), 'webhook_uuid');
    return [await post(`/web/hook/${uuid}`, { _model: JOB, _id: job }), await read(JOB, job, 'x_urgent')];
  });
}

async function actionKinds({ see, ref, create, read, run, logOf }) {
  const customer = await create('res.partner', { name: 'Rider', city: 'Leuven' });
  const [job, other] = await create(JOB, [
    { x_name: 'Van', x_partner_id: customer, x_studio_tag_ids: [[4, await ref('tag_vintage')]] },
    { x_name: 'Cart', x_hours: 3 },
  ]);
  async function tagsAfter(action) {
    await run(action, JOB, job);
    const [[ids]] = await read(JOB, job, 'x_studio_tag_ids');
    return (await read('x_workshop.tag', ids, 'x_name')).flat();
  }

  await see('update actions set a number, a boolean and a selection', async () => {
    for (const action of ['set_hours', 'set_urgent', 'waive']) await run(action, JOB, job);
    return read(JOB, job, 'x_hours', 'x_urgent', 'x_payment');
  });
  await see('an update action sets a many2one, which triggers rules', () =>
    logOf(() => run('send_to_testing', JOB, job)),
  );
  await see('an equation is evaluated for each record', () =>
    run('price', JOB, [job, other]).then(() => read(JOB, [job, other], 'x_cost')),
  );
  await see('a path updates the related record, where there is one', () =>
    run('note_city', JOB, [job, other]).then(() => read('res.partner', customer, 'city')),
  );
  await see('many2many operations: add, remove, set, clear', async () => [
    await tagsAfter('tag_add'),
    await tagsAfter('tag_remove'),
    await tagsAfter('tag_set'),
    await tagsAfter('tag_clear'),
  ]);
  await see('a create action makes a named record and links it', () =>
    run('new_customer', JOB, other).then(() => read(JOB, other, 'x_partner_id')),
  );
  await run('tag_add', JOB, job);
  await see('or adds it to a many2many', () => tagsAfter('new_tag'));
  await see('a multi action runs its children by sequence and returns their action', async () => [
    (await run('finish', JOB, job)).type,
    await read(JOB, job, 'x_name'),
  ]);
}

async function chatter({ admin, mechanic, see, ref, create, write, read, run }) {
  const customer = await create('res.partner', { name: 'Ann & Bo', email: 'ann@example.com' });
  const ticket = await create(TICKET, {
    x_name: 'Flat <front> tyre',
    x_status: 'open',
    x_minutes: 10,
    x_owner_id: mechanic.uid,
  });
  const onTicket = (modelField) => [
    [modelField, '=', TICKET],
    ['res_id', '=', ticket],
  ];
  const trimmed = (rows) => rows.map((row) => row.map((value) => value.trim?.() ?? value));
  const messages = (subject, ...fields) =>
    admin.rows('mail.message', [...onTicket('model'), ['subject', 'like', subject]], fields).then(trimmed);
  const activities = (summary, ...fields) =>
    admin.rows('mail.activity', [...onTicket('res_model'), ['summary', '=', summary]], fields);
  const [[adminName]] = await read('res.users', admin.uid, 'partner_id');
  const followers = async () =>
    (await admin.rows('mail.followers', onTicket('res_model'), ['partner_id']))
      .flat()
      .map((name) => (name === adminName ? 'the creator' : name))
      .sort();

  await see('a posted message', async () => {
    await admin.call(TICKET, 'message_post', [[ticket]], {
      body: 'Looked at it',
      subject: 'First look',
      message_type: 'comment',
      subtype_xmlid: 'mail.mt_comment',
    });
    const [[body, type, author]] = await messages('First look', 'body', 'message_type', 'author_id');
    return [body, type, author === adminName];
  });
  await see('text posted from code is escaped', () =>
    run('post_markup', TICKET, ticket).then(() => messages('From code', 'body', 'message_type')),
  );

  await write(TICKET, ticket, { x_status: 'solved', x_partner_id: customer, x_minutes: 130 });
  async function tracked(field, ...columns) {
    const domain = [
      ['mail_message_id.model', '=', TICKET],
      ['mail_message_id.res_id', '=', ticket],
      ['field_id.name', '=', field],
    ];
    return admin.rows('mail.tracking.value', domain, columns);
  }
  await see('a tracked selection keeps its labels', () => tracked('x_status', 'old_value_char', 'new_value_char'));
  await see('a tracked many2one keeps the name, an integer its values', async () => [
    await tracked('x_partner_id', 'new_value_char'),
    await tracked('x_minutes', 'old_value_integer', 'new_value_integer'),
  ]);
  await see('a rule posts a rendered template', () => messages(' took ', 'subject', 'body'));
  await see('a template is rendered into the mail queue', async () => {
    const mail = await admin.call('mail.template', 'send_mail', [[await ref('template_receipt')], ticket]);
    return trimmed(await read('mail.mail', mail, 'subject', 'body_html', 'email_from'));
  });

  await see('an activity action assigns the user named on the record', () =>
    run('plan_inspection', TICKET, ticket).then(() => activities('Check the brakes', 'activity_type_id', 'user_id')),
  );
  await see('an activity scheduled from code', () =>
    run('plan_call', TICKET, ticket).then(() => activities('Call back', 'date_deadline', 'state')),
  );
  await see('a finished activity leaves the record', async () => {
    await admin.call('mail.activity', 'action_feedback', [
      await admin.call('mail.activity', 'search', [[['summary', '=', 'Call back']]]),
    ]);
    const [[ids]] = await read(TICKET, ticket, 'activity_ids');
    return read('mail.activity', ids, 'summary');
  });
  await see('followers: the creator, the user with an activity, and those an action adds', () =>
    run('follow', TICKET, ticket).then(followers),
  );
  await see('an action removes a follower', () => run('unfollow', TICKET, ticket).then(followers));
  await admin.call(TICKET, 'unlink', [[ticket]]);
  await see('messages, followers and activities go with their record', () =>
    Promise.all([
      admin.call('mail.message', 'search_count', [onTicket('model')]),
      admin.call('mail.followers', 'search_count', [onTicket('res_model')]),
      admin.call('mail.activity', 'search_count', [onTicket('res_model')]),
    ]),
  );
}

async function scheduled({ admin, mechanic, see, ref, create, read, logOf }) {
  const cron = await ref('cron_flag_due');
  await create(JOB, [
    { x_name: 'Late', x_payment: 'due' },
    { x_name: 'Later', x_payment: 'due' },
  ]);
  await see('a scheduled action run by hand has a model but no records', () =>
    logOf(() => admin.call('ir.cron', 'method_direct_trigger', [[cron]])),
  );
  await see('and keeps its schedule', () => read('ir.cron', cron, 'nextcall', 'active'));
  await see('an ordinary user cannot run it', () => mechanic.call('ir.cron', 'method_direct_trigger', [[cron]]));
}
