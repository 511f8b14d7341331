import { context, options } from '../checks/context.js';
import { fieldDomain, isSearchable, operator, ownDomain } from '../checks/domain.js';
import { count, dateField, flag, oneOf, text } from '../checks/names.js';
import type { Check, Site } from '../checks/site.js';
import { comodelOf, fieldOf } from '../scope.js';
import { all, nameTag, PLAIN, type ViewType } from './view-type.js';

const PANEL_TYPES = ['many2one', 'many2many', 'selection'];

/** A search panel can group the values of a field by one of their own fields. */
const valueGroup: Check = (value, site) => {
  const comodel = comodelOf(fieldOf(site.element, site.scope));
  if (comodel && value) site.field(value, comodel);
};

function checkField(site: Site): void {
  const { element, scope } = site;
  const field = fieldOf(element, scope);
  if (!field) return;
  if (element.parentNode?.nodeName === 'searchpanel' && !PANEL_TYPES.includes(field.type))
    site.warn(`${field} has no effect in a search panel, which takes fields of type ${PANEL_TYPES.join(', ')}.`);
  else if (!isSearchable(field) && !element.hasAttribute('filter_domain'))
    site.warn(`${field} is computed and not stored, so it cannot be searched.`, 'Store it, or add a filter_domain.');
}

export const search: ViewType = {
  label: 'Search',
  allFields: true,
  elements: {
    search: PLAIN,
    field: {
      required: ['name'],
      attributes: {
        ...all(text, 'widget icon color'),
        ...all(flag, 'hierarchize enable_counters expand'),
        filter_domain: ownDomain,
        domain: fieldDomain,
        select: oneOf('one', 'multi'),
        groupby: valueGroup,
        limit: count,
        operator,
        context,
        options,
      },
      check: checkField,
    },
    filter: {
      attributes: {
        ...all(text, 'default_period icon separator'),
        ...all(count, 'start_month end_month start_year end_year'),
        domain: ownDomain,
        date: dateField,
        context,
      },
    },
    group: { attributes: all(text, 'expand col') },
    separator: { attributes: { orientation: text } },
    newline: PLAIN,
    searchpanel: { attributes: { view_types: text } },
  },
  defaultArch: (model) => `<search>${nameTag(model)}</search>`,
};
