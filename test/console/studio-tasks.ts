// The studio's second model, for the attributes that the views of its jobs do not have.
import { action, field, model, record, view, xml } from '../support/browser.js';

const TASK = 'x_task';
const dates = 'date_start="x_start" date_stop="x_stop"';
const cohort = (attributes) => `<cohort date_start="x_start" date_stop="x_closed" ${attributes}/>`;
const hours = '<field name="x_hours" type="measure"/>';
const grid = (adjustment) => `<grid ${adjustment}><field name="x_partner_id" type="row" section="1"/>
  <field name="x_name" type="row"/><field name="x_start" type="col"/>${hours}</grid>`;

const VIEWS = {
  kanban: `<kanban><templates>
    <t t-name="card"><field name="x_cover_id" widget="attachment_image"/><b><field name="x_name"/></b></t>
    <t t-name="menu"><a type="set_cover" data-field="x_cover_id" class="dropdown-item">Cover</a></t>
    <t t-name="kanban-tooltip">Takes <t t-out="record.x_hours.value"/> hours</t></templates></kanban>`,
  list: '<list><field name="x_name"/></list>',
  form: '<form><group><field name="x_name"/><field name="x_partner_id"/><field name="x_start"/><field name="x_stop"/></group></form>',
  graph: `<graph type="line" cumulated="1" cumulated_start="1"><field name="x_start"/><field name="x_partner_id"/>${hours}</graph>`,
  pivot: `<pivot>${hours}</pivot>`,
  cohort: cohort('mode="churn"'),
  grid: grid('adjustment="action" adjust_name="%(adjust)d"'),
  calendar: `<calendar ${dates} mode="month"/>`,
  gantt: `<gantt ${dates} default_group_by="x_partner_id" consolidation="x_hours" total_row="1" dependency_field="x_after_ids">
    <field name="x_partner_id"/><templates><p t-name="gantt-popover">
    <t t-out="x_partner_id[1]"/>, from <t t-out="x_start.toFormat('LLL d')"/></p></templates></gantt>`,
};

const SEARCH = `<search><field name="x_name"/>
  <filter name="recent" string="Recent" domain="[('x_start', '&gt;=', '2024-02-01')]"/>
  <filter name="by_client" string="By client" context="{'group_by': 'x_partner_id'}"/>
  <searchpanel view_types="kanban"><field name="x_crew_ids" select="multi" groupby="city"/></searchpanel></search>`;

const ADJUST = `facts = env.context['grid_adjust']
last = model.search(facts['row_domain'], limit=1)
model.create({'x_name': last.x_name, 'x_partner_id': last.x_partner_id.id,
  facts['column_field']: facts['column_value'], facts['cell_field']: facts['change']})`;

function windowAction(path, values) {
  const context = "{'initial_date': '2024-03-07', 'grid_anchor': '2024-03-07'}";
  return record(`action_${path}`, 'ir.actions.act_window', {
    name: 'Tasks',
    res_model: TASK,
    path,
    context,
    ...values,
  });
}

const only = (path, type, arch) =>
  view(`task_${type}_2`, TASK, arch) + windowAction(path, { view_mode: type, view_id: { ref: `task_${type}_2` } });
const linked = (...ids) => ({ eval: `[${ids.map((id) => `(4, ref('${id}'))`)}]` });

function task(x_name, partner, x_hours, [start, stop], more = {}) {
  const days = { x_start: `2024-${start}`, x_stop: `2024-${stop}` };
  return record(x_name.toLowerCase(), TASK, { x_name, x_partner_id: { ref: partner }, x_hours, ...days, ...more });
}

export const TASKS = xml(
  model(TASK),
  field(TASK, 'x_hours', 'integer', { field_description: 'Hours' }),
  ...['x_start', 'x_stop', 'x_closed'].map((name) => field(TASK, name, 'date')),
  field(TASK, 'x_partner_id', 'many2one', { relation: 'res.partner', field_description: 'Client' }),
  field(TASK, 'x_cover_id', 'many2one', { relation: 'ir.attachment' }),
  field(TASK, 'x_crew_ids', 'many2many', { relation: 'res.partner' }),
  field(TASK, 'x_after_ids', 'many2many', { relation: TASK, relation_table: 'x_task_rel', column1: 'a', column2: 'b' }),
  action('adjust', TASK, ADJUST),
  ...Object.entries({ ...VIEWS, search: SEARCH }).map(([type, arch]) => view(`task_${type}`, TASK, arch)),
  windowAction('tasks', { view_mode: Object.keys(VIEWS).join() }),
  only('backward', 'cohort', cohort('timeline="backward" measure="x_hours"')),
  only('by-method', 'grid', grid('adjustment="object" adjust_name="adjust_grid"')),
  record('bea', 'res.partner', { name: 'Bea', city: 'Ghent' }),
  task('Dig', 'sum', 2, ['01-10', '01-12'], { x_closed: '2023-12-20', x_crew_ids: linked('ann', 'sum') }),
  task('Pour', 'ann', 4, ['03-04', '03-06'], { x_closed: '2024-04-10', x_crew_ids: linked('bea') }),
  task('Frame', 'ann', 8, ['03-05', '03-08'], { x_closed: '2024-02-05', x_after_ids: linked('pour') }),
  task('Roof', 'ann', 20, ['03-09', '03-12'], { x_crew_ids: linked('sum') }),
  record('tidy', TASK, { x_name: 'Tidy', x_hours: 1 }),
);
