import type { Model } from '../../orm/model.js';
import { dateField, fieldName, flag, oneOf, text } from '../checks/names.js';
import type { Check } from '../checks/site.js';
import { all, periodOf, ROOT, type ViewType } from './view-type.js';

const measure: Check = (value, site) => {
  if (value !== '__count') fieldName()(value, site);
};

function defaultCohort(model: Model): string | undefined {
  const [start, stop] = periodOf(model);
  return stop && `<cohort date_start="${start === stop ? 'create_date' : start}" date_stop="${stop}"/>`;
}

export const cohort: ViewType = {
  label: 'Cohort',
  allFields: true,
  elements: {
    cohort: {
      required: ['date_start', 'date_stop'],
      attributes: {
        ...ROOT,
        ...all(dateField, 'date_start date_stop'),
        disable_linking: flag,
        mode: oneOf('retention', 'churn'),
        timeline: oneOf('forward', 'backward'),
        interval: oneOf('day', 'week', 'month', 'year'),
        measure,
      },
    },
    field: { attributes: { widget: text }, required: ['name'] },
  },
  defaultArch: defaultCohort,
};
