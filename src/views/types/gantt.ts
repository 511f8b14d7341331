import type { Model } from '../../orm/model.js';
import { entriesOf, readExpression } from '../checks/expression.js';
import {
  actionId,
  count,
  dateField,
  each,
  fieldName,
  flag,
  groupBy,
  numberField,
  oneOf,
  order,
  text,
  viewId,
} from '../checks/names.js';
import type { Check } from '../checks/site.js';
import { all, BUTTON, DECORATIONS, FIELD, PLAIN, periodOf, ROOT, type ViewType } from './view-type.js';

const scale = oneOf('day', 'week', 'week_2', 'month', 'month_3', 'quarter', 'year');

/** A dict whose keys are fields. */
const byField: Check = (value, site) => {
  for (const name of entriesOf(readExpression(value, site)).keys()) site.field(name);
};

function defaultGantt(model: Model): string | undefined {
  const [start, stop] = periodOf(model);
  return start && `<gantt date_start="${start}" date_stop="${stop ?? start}"/>`;
}

export const gantt: ViewType = {
  label: 'Gantt',
  html: true,
  hiddenBy: 'invisible',
  allFields: true,
  elements: {
    gantt: {
      required: ['date_start', 'date_stop'],
      attributes: {
        ...ROOT,
        ...DECORATIONS,
        ...all(dateField, 'date_start date_stop'),
        ...all(fieldName(), 'color consolidation_exclude'),
        ...all(fieldName('many2many', 'one2many'), 'dependency_field dependency_inverted_field'),
        ...all(numberField, 'progress consolidation'),
        ...all(byField, 'consolidation_max thumbnails'),
        ...all(flag, 'cell_create plan disable_drag_drop total_row collapse_first_level display_unavailability'),
        ...all(flag, 'dynamic_range pill_label'),
        ...all(scale, 'default_scale default_range'),
        ...all(text, 'precision display_mode'),
        ...all(viewId, 'form_view_id kanban_view_id'),
        ...all(count, 'offset groups_limit'),
        default_group_by: each(groupBy),
        default_order: order,
        progress_bar: each(fieldName()),
        scales: each(scale),
        on_create: actionId,
      },
    },
    field: FIELD,
    button: BUTTON,
    templates: PLAIN,
  },
  defaultArch: defaultGantt,
};
