// A module that uses most of what the console can show, and a few records of it.
import { action, type Console, field, model, module, record, view, xml } from '../support/browser.js';

const yes = { eval: 'True' };
const job = (name, type, values = {}) => field('x_job', `x_${name}`, type, { field_description: name, ...values });
const windowAction = (id, name, target, modes, values = {}) =>
  record(id, 'ir.actions.act_window', { name, res_model: target, view_mode: modes, ...values });
const bound = { binding_model_id: { ref: 'model_x_job' } };

const MODELS = [
  model('x_stage'),
  field('x_stage', 'x_sequence', 'integer'),
  model('x_tag'),
  field('x_tag', 'x_color', 'integer'),
  model('x_job', { is_mail_thread: yes, is_mail_activity: yes }),
  model('x_part'),
  model('x_discount', { transient: yes }),
  field('x_discount', 'x_percent', 'integer', { field_description: 'percent' }),
  field('x_part', 'x_job_id', 'many2one', { relation: 'x_job', on_delete: 'cascade' }),
  field('x_part', 'x_sequence', 'integer'),
  field('x_part', 'x_count', 'integer', { field_description: 'count' }),
  field('x_part', 'x_price', 'float', { field_description: 'price' }),
  field('x_part', 'x_amount', 'float', {
    depends: 'x_count, x_price',
    readonly: yes,
    compute: "for part in self:\n  part['x_amount'] = part.x_count * part.x_price",
  }),
  job('active', 'boolean'),
  job('stage_id', 'many2one', { relation: 'x_stage', group_expand: yes, tracking: 1 }),
  job('customer_id', 'many2one', { relation: 'res.partner' }),
  job('currency_id', 'many2one', { relation: 'res.currency' }),
  job('fee', 'monetary', { currency_field: 'x_currency_id' }),
  job('hours', 'float'),
  job('due', 'date'),
  job('start', 'datetime'),
  job('urgent', 'boolean'),
  job('reason', 'char'),
  job('health', 'selection', { selection: "[('normal', 'Fine'), ('blocked', 'Blocked'), ('done', 'Ready')]" }),
  job('priority', 'selection', { selection: "[('0', 'Low'), ('1', 'High'), ('2', 'Top')]" }),
  job('notes', 'html'),
  job('file', 'binary'),
  job('filename', 'char'),
  job('tag_ids', 'many2many', { relation: 'x_tag' }),
  job('helper_ids', 'many2many', { relation: 'res.partner' }),
  job('part_ids', 'one2many', { relation: 'x_part', relation_field: 'x_job_id' }),
  job('total', 'float', {
    depends: 'x_part_ids.x_amount',
    readonly: yes,
    compute: "for job in self:\n  job['x_total'] = sum(job.x_part_ids.mapped('x_amount'))",
  }),
  record('active_default', 'ir.default', { field_id: { ref: 'field_x_job_x_active' }, json_value: 'true' }),
];

const ACTIONS = [
  windowAction('jobs', 'Jobs', 'x_job', 'list,kanban,form'),
  windowAction('urgent_jobs', 'Urgent jobs', 'x_job', 'list,form', {
    context: "{'search_default_urgent': 1, 'search_default_by_stage': 1}",
  }),
  windowAction('stages', 'Stages', 'x_stage', 'list'),
  windowAction('discount', 'Give a discount', 'x_discount', 'form', { target: 'new', ...bound }),
  action(
    'apply',
    'x_discount',
    "for job in env['x_job'].browse(env.context['jobs']):\n  job['x_fee'] = job.x_fee * (100 - record.x_percent) / 100",
  ),
  action(
    'count',
    'x_job',
    "action = {'type': 'ir.actions.client', 'tag': 'display_notification', 'params': {'message': '%s jobs' % len(records)}}",
    { name: 'Count', ...bound },
  ),
  '<menuitem id="root" name="Garage"><menuitem id="menu_jobs" action="jobs"/><menuitem id="menu_stages" action="stages"/></menuitem>',
];

const VIEWS = [
  view(
    'stage_list',
    'x_stage',
    `<list editable="bottom"><field name="x_sequence" widget="handle"/><field name="x_name" required="1"/></list>`,
  ),
  view(
    'discount_form',
    'x_discount',
    `<form><group><field name="x_percent"/></group><footer>
      <button name="%(apply)d" type="action" string="Apply" class="btn-primary" context="{'jobs': context['active_ids']}"/>
      <button special="cancel" string="Cancel"/></footer></form>`,
  ),
  view(
    'job_list',
    'x_job',
    `<list multi_edit="1" limit="4" decoration-danger="x_urgent">
      <field name="x_name"/><field name="x_stage_id"/><field name="x_due" optional="hide"/>
      <field name="x_hours" widget="float_time" sum="Hours"/><field name="x_fee" sum="Fees"/>
      <field name="x_urgent" widget="boolean_toggle"/></list>`,
  ),
  view(
    'job_search',
    'x_job',
    `<search><field name="x_name" string="Name"/><field name="x_stage_id"/>
      <filter name="urgent" string="Urgent" domain="[('x_urgent', '=', True)]"/>
      <filter name="dear" string="Dear" domain="[('x_fee', '>', 200), ('x_hours', '>', 0)]"/><separator/>
      <filter name="late" string="Late" domain="[('x_due', '&lt;', (context_today() - relativedelta(years=1)).strftime('%Y-%m-%d'))]"/>
      <filter name="due" string="Due" date="x_due"/>
      <filter name="by_stage" string="Stage" context="{'group_by': 'x_stage_id'}"/>
      <searchpanel view_types="list"><field name="x_health" enable_counters="1"/></searchpanel></search>`,
  ),
  view(
    'job_kanban',
    'x_job',
    `<kanban default_group_by="x_stage_id">
      <progressbar field="x_health" colors='{"done": "success", "blocked": "danger"}' sum_field="x_fee"/>
      <templates><t t-name="kanban-box"><div t-attf-class="oe_kanban_global_click #{record.x_urgent.raw_value ? 'hot' : ''}">
        <strong class="title"><t t-esc="record.x_name.value"/></strong>
        <div t-if="record.x_fee.raw_value gt 200 and !record.x_urgent.raw_value" class="dear">Dear</div>
        <field name="x_priority" widget="priority"/><field name="x_health" widget="state_selection"/>
        <field name="activity_ids" widget="kanban_activity"/></div></t></templates></kanban>`,
  ),
  view(
    'job_form',
    'x_job',
    `<form><header><field name="x_stage_id" widget="statusbar" options="{'clickable': 1}"/></header><sheet>
      <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="x_active"/>
      <div class="oe_title"><h1><field name="x_name" required="1"/></h1></div>
      <group><group>
        <field name="x_customer_id"/><field name="x_tag_ids" widget="many2many_tags" options="{'color_field': 'x_color'}"/>
        <field name="x_urgent"/><field name="x_reason" invisible="not x_urgent" required="x_urgent" widget="no_such_widget"/>
        <field name="x_health" widget="radio" options="{'horizontal': True}"/><field name="x_file" filename="x_filename"/>
      </group><group>
        <field name="x_fee" readonly="x_health == 'done'"/><field name="x_hours" widget="float_time"/>
        <field name="x_due"/><field name="x_start"/><field name="x_total"/>
      </group></group>
      <notebook>
        <page string="Parts"><field name="x_part_ids"><list editable="bottom">
          <field name="x_sequence" widget="handle"/><field name="x_name" required="1"/><field name="x_count"/>
          <field name="x_price" readonly="parent.x_health == 'done'"/><field name="x_amount" sum="Total"/></list></field></page>
        <page string="Helpers"><field name="x_helper_ids"><list><field name="name"/></list><form><field name="name"/><field name="email"/></form></field></page>
        <page string="Notes"><field name="x_notes"/></page>
      </notebook></sheet><chatter/></form>`,
  ),
];

export const GARAGE = module(
  'garage',
  {
    'garage.xml': xml(
      ...MODELS,
      record('model_x_stage', 'ir.model', { order: 'x_sequence, id' }),
      ...ACTIONS,
      ...VIEWS,
    ),
  },
  { depends: ['mail'] },
);

export const JOBS = '/odoo/action-garage.jobs';

/** Replaces the module's records by five jobs in three stages, and gives the ids of both. */
export async function stock(site: Console): Promise<{ jobs: number[]; stages: number[] }> {
  for (const name of ['x_job', 'x_stage'])
    await site.call(name, 'unlink', [await site.call(name, 'search', [[]], { context: { active_test: false } })]);
  const stages = await site.call('x_stage', 'create', [
    ['Waiting', 'Working', 'Finished'].map((x_name, x_sequence) => ({ x_name, x_sequence })),
  ]);
  const x_currency_id = await site.ref('base.USD');
  const rows = [
    ['Brakes', 0, 300, 1.5, false, 'done', '2001-03-04'],
    ['Clutch', 0, 1200, 6, true, 'blocked', false],
    ['Exhaust', 0, 150, 0.75, false, 'done', false],
    ['Lights', 1, 40, 0.25, true, 'normal', false],
    ['Tyres', 1, 110, 1, false, 'normal', false],
  ] as const;
  const values = rows.map(([x_name, stage, x_fee, x_hours, x_urgent, x_health, x_due]) => ({
    x_name,
    x_stage_id: stages[stage],
    x_fee,
    x_hours,
    x_urgent,
    x_health,
    x_due,
    x_currency_id,
  }));
  return { jobs: await site.call('x_job', 'create', [values]), stages };
}
