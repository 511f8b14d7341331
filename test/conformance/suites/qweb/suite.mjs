// QWeb templates, printed as reports. Only what a template puts inside <output> is compared.
import { readFileSync } from 'node:fs';
import { outputs } from './markup.mjs';

const ORDER = 'x_printshop.order';

export default async function ({ admin, see, path }) {
  await see('the module deploys', () => admin.deploy(path('printshop')));
  const flyers = await admin.ref('printshop.order_flyers');
  const blank = await admin.ref('printshop.order_blank');
  await admin.call('res.users', 'write', [[admin.uid], { tz: 'UTC' }]);
  const manager = await admin.session();

  const get = (headers, template, ids, format = 'html') =>
    admin.http(`/report/${format}/printshop.${template}/${ids.join(',')}`, { headers });
  /** The outputs of a report, or the status of its refusal. */
  async function print(headers, template, ...ids) {
    const reply = await get(headers, template, ids);
    return reply.ok ? outputs(await reply.text()) : reply.status;
  }

  for (const file of ['directive_cases.xml', 'field_cases.xml']) {
    const source = readFileSync(path(`printshop/views/${file}`), 'utf8');
    for (const [, template, name] of source.matchAll(/<template id="(\w+)" name="([^"]+)"/g)) {
      await admin.call('ir.actions.report', 'create', [
        { name, model: ORDER, report_type: 'qweb-html', report_name: `printshop.${template}` },
      ]);
      await see(name, () => print(manager, template, flyers, blank));
    }
  }

  await see('a report in the standard layouts prints its records in the order asked', () =>
    print(manager, 'report_order', blank, flyers),
  );
  await see('a text report', async () => {
    const reply = await get(manager, 'report_slip', [flyers, blank], 'text');
    return [reply.headers.get('content-type').split(';')[0], (await reply.text()).replace(/\s+/g, ' ').trim()];
  });

  const printer = await (await admin.user('printer', ['printshop.group_printer'], { tz: 'Asia/Tokyo' })).session();
  const clerk = await (await admin.user('clerk')).session();
  await see(
    'doc_model, doc_ids, user and res_company',
    async () => (await print(printer, 'report_context', flyers))[0],
  );
  await see(
    "context_timestamp and t-field use the user's time zone",
    async () => (await print(printer, 'report_context', flyers))[1],
  );
  await see('an element with groups is left out for other users', () => print(printer, 'report_order', flyers));
  await see('one record hidden by a rule refuses the whole report', () =>
    print(printer, 'report_order', flyers, blank),
  );
  await see('a user without access to the model is refused', () => print(clerk, 'report_order', flyers));
  await see("related records are read with the user's rights too", async () => [
    await print(manager, 'report_tag_fields', flyers),
    await print(printer, 'report_tag_fields', flyers),
  ]);
  await see('a visitor is sent to the login page', async () => {
    const reply = await get({}, 'report_order', [flyers]);
    return [reply.status, new URL(reply.headers.get('location'), admin.url).pathname];
  });

  await admin.call('ir.ui.view', 'write', [[await admin.ref('printshop.queue_off')], { active: true }]);
  await see('switching on an inheriting template changes the next print', () =>
    print(manager, 'inherit_order', flyers, blank),
  );
}
