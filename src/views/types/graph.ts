import { checkGroupable, flag, INTERVALS, oneOf, text } from '../checks/names.js';
import type { Site } from '../checks/site.js';
import { fieldOf } from '../scope.js';
import { attribute } from '../xml.js';
import { all, type ElementRule, nameTag, ROOT, type ViewType } from './view-type.js';

function checkRole(site: Site): void {
  const field = fieldOf(site.element, site.scope);
  const type = attribute(site.element, 'type');
  if (!field || site.element.hasAttribute('invisible')) return;
  if (type !== 'measure') checkGroupable(field, site);
  else if (!field.store && !field.spec.related) site.warn(`${field} is not stored, so it cannot be a measure.`);
}

/** A field that records are grouped by, or one that is added up. */
export const GROUP_OR_MEASURE: ElementRule = {
  required: ['name'],
  attributes: {
    ...all(text, 'widget options operator digits'),
    type: oneOf('row', 'col', 'measure'),
    interval: oneOf(...INTERVALS),
  },
  check: checkRole,
};

export const graph: ViewType = {
  label: 'Graph',
  allFields: true,
  elements: {
    graph: {
      attributes: {
        ...ROOT,
        ...all(flag, 'stacked cumulated cumulated_start disable_linking'),
        type: oneOf('bar', 'line', 'pie'),
        order: oneOf('asc', 'desc', 'ASC', 'DESC'),
      },
    },
    field: GROUP_OR_MEASURE,
  },
  defaultArch: (model) => `<graph>${nameTag(model)}</graph>`,
};
