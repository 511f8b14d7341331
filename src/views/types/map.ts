import type { Model } from '../../orm/model.js';
import { count, flag, order, text } from '../checks/names.js';
import type { Check } from '../checks/site.js';
import { all, FIELD, ROOT, storedFields, unhonoured, type ViewType } from './view-type.js';

/** A map of contacts names `id`. */
const contactField: Check = (value, site) => {
  const field = value ? site.field(value) : undefined;
  if (!field || (value === 'id' ? field.model.name : field.spec.relation) === 'res.partner') return;
  site.fault(`${field} does not lead to res.partner, so ${site.place} cannot take an address from it.`);
};

function defaultMap(model: Model): string | undefined {
  const contact = storedFields(model, 'many2one').find(({ spec }) => spec.relation === 'res.partner');
  const name = model.name === 'res.partner' ? 'id' : contact?.name;
  return name && `<map res_partner="${name}"/>`;
}

export const map: ViewType = {
  label: 'Map',
  allFields: true,
  elements: {
    map: {
      attributes: {
        ...ROOT,
        ...all(flag, 'routing hide_name hide_address hide_title'),
        allow_resequence: unhonoured('the list cannot be reordered'),
        res_partner: contactField,
        default_order: order,
        panel_title: text,
        limit: count,
      },
    },
    field: FIELD,
  },
  defaultArch: defaultMap,
};
