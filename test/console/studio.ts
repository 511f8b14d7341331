// A module with one view of each type, on a few jobs of March 2024 and the months before it.
import { field, model, module, record, view, xml } from '../support/browser.js';
import { TASKS } from './studio-tasks.js';

const JOB = 'x_job';
const card = (name) => `<templates><t t-name="${name}"><b><field name="x_name"/></b></t></templates>`;
const sum = '<field name="x_hours" type="measure"/>';

const VIEWS = {
  list: '<list sample="1" banner_route="/actions/banner"><field name="x_name"/><field name="x_hours"/></list>',
  kanban: `<kanban sample="1" default_group_by="x_partner_id">${card('card')}</kanban>`,
  form: '<form><group><field name="x_name"/><field name="x_start"/><field name="x_stop"/></group></form>',
  graph: `<graph sample="1"><field name="x_partner_id"/>${sum}</graph>`,
  pivot: `<pivot sample="1"><field name="x_partner_id"/><field name="x_start" interval="month" type="col"/>${sum}</pivot>`,
  cohort: '<cohort sample="1" date_start="x_start" date_stop="x_closed"/>',
  calendar:
    '<calendar sample="1" date_start="x_start" date_stop="x_stop" mode="month" color="x_partner_id"><field name="x_hours"/></calendar>',
  gantt: `<gantt sample="1" date_start="x_start" date_stop="x_stop" default_group_by="x_partner_id" precision="{'month': 'day'}"
    consolidation="x_hours" consolidation_max="{'x_partner_id': 4}" dependency_field="x_after_ids">${card('gantt-popover')}</gantt>`,
  grid: `<grid sample="1" editable="1" barchart_total="1"><field name="x_partner_id" type="row"/>${sum}
    <field name="x_start" type="col"><range name="week" string="Week" span="week" step="day"/></field></grid>`,
  activity: `<activity sample="1">${card('activity-box')}</activity>`,
  map: '<map sample="1" res_partner="x_partner_id" default_order="id"><field name="x_hours"/></map>',
  hierarchy: `<hierarchy sample="1" draggable="1">${card('hierarchy-box')}</hierarchy>`,
  qweb: `<qweb><p>Hours: <t t-out="sum(records.mapped('x_hours'))"/></p>
    <nav class="o_qweb_cp_buttons"><a type="action" data-model="x_job" t-att-data-resid="records[:1].id">First job</a></nav></qweb>`,
};

function windowAction(path, values) {
  return record(`action_${path}`, 'ir.actions.act_window', {
    name: 'Jobs',
    res_model: JOB,
    path,
    view_mode: Object.keys(VIEWS).join(),
    context: "{'initial_date': '2024-03-07', 'grid_anchor': '2024-03-07'}",
    ...values,
  });
}

function job(id, x_name, partner, x_hours, start, stop, more = {}) {
  const times = { x_start: `2024-${start}:00:00`, x_stop: `2024-${stop}:00:00` };
  return record(id, JOB, { x_name, x_partner_id: { ref: partner }, x_hours, ...times, ...more });
}

const below = (ref) => ({ x_parent_id: { ref } });

export const STUDIO = module(
  'studio',
  {
    'models.xml': xml(
      model(JOB, { is_mail_thread: true, is_mail_activity: true }),
      field(JOB, 'x_hours', 'float', { field_description: 'Hours' }),
      field(JOB, 'x_start', 'datetime', { field_description: 'Start' }),
      field(JOB, 'x_stop', 'datetime'),
      field(JOB, 'x_closed', 'date', { field_description: 'Closed' }),
      field(JOB, 'x_partner_id', 'many2one', { relation: 'res.partner', field_description: 'Client' }),
      field(JOB, 'x_parent_id', 'many2one', { relation: JOB }),
      field(JOB, 'x_after_ids', 'many2many', {
        relation: JOB,
        relation_table: 'x_job_rel',
        column1: 'a',
        column2: 'b',
      }),
      record('hidden_jobs', 'ir.rule', {
        name: 'No secrets',
        model_id: { ref: 'model_x_job' },
        domain_force: "[('x_name', '!=', 'Secret')]",
      }),
    ),
    'views.xml': xml(
      ...Object.entries(VIEWS).map(([type, arch]) => view(type, JOB, arch)),
      windowAction('jobs', {}),
      windowAction('no-jobs', { domain: "[('id', '=', 0)]", context: '{}' }),
      windowAction('fixed-jobs', { context: "{'initial_date': '2024-03-07', 'create': 0, 'edit': 0, 'delete': 0}" }),
      record('banner', 'ir.actions.server', {
        name: 'Banner',
        model_id: { ref: 'model_x_job' },
        state: 'code',
        website_published: true,
        website_path: 'banner',
        code: "response = request.make_json_response({'html': '<p>Welcome back</p><script>alert(1)</script>'})",
      }),
    ),
    'jobs.xml': xml(
      record('ann', 'res.partner', { name: 'Ann', city: 'Ghent', partner_latitude: 51.05, partner_longitude: 3.72 }),
      record('sum', 'res.partner', { name: '=1+1', city: 'Lille', partner_latitude: 50.63, partner_longitude: 3.06 }),
      job('plan', 'Plan', 'ann', 1, '01-10 14', '01-10 15', { x_closed: '2024-02-15' }),
      job('draw', 'Draw', 'sum', 2, '01-20 14', '01-20 15', below('plan')),
      // Still February in New York.
      job('cut', 'Cut', 'ann', 4, '03-01 02', '03-01 03', { ...below('plan'), x_closed: '2024-02-29' }),
      job('glue', 'Glue', 'ann', 8, '03-07 14', '03-07 16', below('cut')),
      job('paint', '<i>Paint</i>', 'sum', 16, '03-18 13', '03-22 21', {
        ...below('cut'),
        x_after_ids: { eval: "[(4, ref('glue'))]" },
      }),
      job('secret', 'Secret', 'ann', 100, '03-07 14', '03-07 16'),
    ),
    'tasks.xml': TASKS,
  },
  { depends: ['mail', 'website'] },
);
