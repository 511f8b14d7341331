import type { Model } from '../../orm/model.js';
import { count, dateField, each, fieldName, flag, numberField, oneOf, text, viewId } from '../checks/names.js';
import { all, FIELD, periodOf, ROOT, type ViewType } from './view-type.js';

const scale = oneOf('day', 'week', 'month', 'year');

function defaultCalendar(model: Model): string | undefined {
  const [start, stop] = periodOf(model);
  return start && `<calendar date_start="${start}"${stop ? ` date_stop="${stop}"` : ''}/>`;
}

export const calendar: ViewType = {
  label: 'Calendar',
  hiddenBy: 'invisible',
  allFields: true,
  elements: {
    calendar: {
      required: ['date_start'],
      attributes: {
        ...ROOT,
        ...all(dateField, 'date_start date_stop'),
        ...all(fieldName(), 'color create_name_field all_day'),
        ...all(flag, 'event_open_popup quick_create hide_time hide_date show_unusual_days show_date_picker'),
        ...all(viewId, 'form_view_id quick_create_view_id'),
        date_delay: numberField,
        event_limit: count,
        mode: scale,
        scales: each(scale),
      },
    },
    field: {
      ...FIELD,
      attributes: {
        ...FIELD.attributes,
        ...all(text, 'avatar_field filters color write_model write_field filter_field'),
      },
    },
  },
  defaultArch: defaultCalendar,
};
