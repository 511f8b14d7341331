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
import { all, BUTTON, DECORATIONS, FIELD, PLAIN, periodOf, ROOT, unhonoured, type ViewType } from './view-type.js';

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
        ...all(flag, 'cell_create plan disable_drag_drop total_row collapse_first_level'),
        display_unavailability: unhonoured('only weekends are shaded'),
        ...all(flag, 'dynamic_range pill_label'),
        ...all(scale, 'default_scale default_range'),
        precision: text,
        display_mode: unhonoured('the records of a group share its row'),
        form_view_id: viewId,
        kanban_view_id: unhonoured('a pill shows the template gantt-popover'),
        offset: count,
        groups_limit: unhonoured('all groups are on one page'),
        default_group_by: each(groupBy),
        default_order: order,
        progress_bar: unhonoured('groups have no bar'),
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
