// A module with every kind of relation and dependency, for property tests.
import { field, model, module, xml } from '../support/site.js';

const YES = { eval: 'True' };
const computed = (owner, name, type, depends, value, more = {}) =>
  field(owner, name, type, { depends, readonly: YES, compute: `for r in self:\n    r['${name}'] = ${value}`, ...more });

export const projects = module('projects', {
  'data.xml': xml(
    model('x_tag'),
    field('x_tag', 'x_weight', 'integer'),
    model('x_project'),
    field('x_project', 'x_rate', 'float'),
    field('x_project', 'x_parent_id', 'many2one', { relation: 'x_project' }),
    field('x_project', 'x_child_ids', 'one2many', { relation: 'x_project', relation_field: 'x_parent_id' }),
    model('x_task'),
    field('x_task', 'x_hours', 'integer'),
    field('x_task', 'x_price', 'float'),
    field('x_task', 'x_done', 'boolean'),
    field('x_task', 'x_due', 'date'),
    field('x_task', 'x_seen', 'datetime'),
    field('x_task', 'x_kind', 'selection', { selection: "[('a', 'A'), ('b', 'B')]" }),
    field('x_task', 'x_active', 'boolean'),
    field('x_task', 'x_project_id', 'many2one', { relation: 'x_project', on_delete: 'cascade' }),
    field('x_task', 'x_tag_ids', 'many2many', { relation: 'x_tag' }),
    field('x_tag', 'x_task_ids', 'many2many', { relation: 'x_task' }),
    field('x_project', 'x_task_ids', 'one2many', { relation: 'x_task', relation_field: 'x_project_id' }),
    field('x_task', 'x_project_name', 'char', { related: 'x_project_id.x_name', store: 'False', readonly: YES }),
    field('x_task', 'x_rate', 'float', { related: 'x_project_id.x_rate', readonly: YES }),
    computed('x_task', 'x_double', 'integer', 'x_hours', 'r.x_hours * 2', { store: 'False' }),
    computed('x_task', 'x_cost', 'float', 'x_double,x_rate', 'r.x_double * r.x_rate'),
    computed('x_task', 'x_weight', 'integer', 'x_tag_ids.x_weight', "sum(r.x_tag_ids.mapped('x_weight'))"),
    computed(
      'x_tag',
      'x_hours',
      'integer',
      'x_task_ids.x_hours,x_task_ids.x_active',
      "sum(r.x_task_ids.mapped('x_hours'))",
    ),
    computed(
      'x_project',
      'x_cost',
      'float',
      'x_task_ids.x_cost,x_task_ids.x_active',
      "sum(r.x_task_ids.mapped('x_cost'))",
    ),
    computed(
      'x_project',
      'x_total',
      'float',
      'x_cost,x_child_ids.x_total',
      "r.x_cost + sum(r.x_child_ids.mapped('x_total'))",
    ),
    computed('x_project', 'x_path', 'char', 'x_name,x_parent_id.x_path', "'%s/%s' % (r.x_parent_id.x_path, r.x_name)"),
    computed(
      'x_project',
      'x_tag_ids',
      'many2many',
      'x_task_ids.x_tag_ids,x_task_ids.x_active',
      'r.x_task_ids.x_tag_ids',
      { relation: 'x_tag' },
    ),
  ),
});
