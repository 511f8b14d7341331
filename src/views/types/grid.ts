import type { Model } from '../../orm/model.js';
import { checkTarget } from '../checks/button.js';
import { flag, oneOf, text, viewId } from '../checks/names.js';
import type { Site } from '../checks/site.js';
import { attribute, children } from '../xml.js';
import { all, BUTTON, FIELD, periodOf, ROOT, storedFields, type ViewType } from './view-type.js';

function checkGrid(site: Site): void {
  checkTarget(site.leniently(), 'adjust_name', 'adjustment');
  const types = children(site.element).map((child) => child.tagName === 'field' && attribute(child, 'type'));
  for (const type of ['col', 'measure']) {
    if (!types.includes(type)) site.fault(`A grid needs a <field type="${type}">.`);
  }
}

function defaultGrid(model: Model): string | undefined {
  const [date] = periodOf(model);
  const [row = model.nameField] = storedFields(model, 'many2one');
  const [measure] = storedFields(model, 'float', 'monetary');
  if (!date || !row || !measure) return undefined;
  const range = '<range name="week" string="Week" span="week" step="day"/>';
  const column = `<field name="${date}" type="col">${range}</field>`;
  return `<grid><field name="${row.name}" type="row"/>${column}<field name="${measure.name}" type="measure"/></grid>`;
}

export const grid: ViewType = {
  label: 'Grid',
  allFields: true,
  elements: {
    grid: {
      attributes: {
        ...ROOT,
        ...all(flag, 'editable hide_line_total hide_column_total barchart_total create_inline display_empty'),
        adjustment: oneOf('object', 'action'),
        adjust_name: text,
        form_view_id: viewId,
      },
      check: checkGrid,
    },
    field: {
      ...FIELD,
      attributes: {
        ...FIELD.attributes,
        type: oneOf('row', 'col', 'measure', 'readonly'),
        section: flag,
        operator: text,
      },
    },
    range: {
      required: ['name'],
      attributes: {
        span: oneOf('day', 'week', 'month', 'year'),
        step: oneOf('day', 'week', 'month'),
        default: flag,
        hotkey: text,
      },
    },
    button: BUTTON,
  },
  defaultArch: defaultGrid,
};
