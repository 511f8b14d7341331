import type { Model } from '../../orm/model.js';
import { count, dateField, each, fieldName, flag, numberField, oneOf, viewId } from '../checks/names.js';
import { all, FIELD, periodOf, ROOT, unhonoured, type ViewType } from './view-type.js';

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
        ...all(flag, 'event_open_popup quick_create hide_time hide_date show_date_picker'),
        show_unusual_days: unhonoured('no day is marked as unusual'),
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
        filters: flag,
        avatar_field: unhonoured('the name is shown'),
        color: unhonoured('only the field that colours the records colours its filter'),
        ...all(
          unhonoured('the filter lists the values on show, and is not stored'),
          'write_model write_field filter_field',
        ),
      },
    },
  },
  defaultArch: defaultCalendar,
};
