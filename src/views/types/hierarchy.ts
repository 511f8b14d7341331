import type { Model } from '../../orm/model.js';
import { fieldName, flag, order } from '../checks/names.js';
import type { Site } from '../checks/site.js';
import { BUTTON, FIELD, nameTag, PLAIN, ROOT, unhonoured, type ViewType } from './view-type.js';

function checkParent(site: Site): void {
  const { model } = site.scope;
  if (site.element.hasAttribute('parent_field') || model.parentField) return;
  site.fault(`The model ${model} has no field parent_id, so a hierarchy needs the attribute parent_field.`);
}

function defaultHierarchy(model: Model): string | undefined {
  const templates = `<templates><t t-name="hierarchy-box">${nameTag(model)}</t></templates>`;
  return model.parentField && `<hierarchy parent_field="${model.parentField.name}">${templates}</hierarchy>`;
}

export const hierarchy: ViewType = {
  label: 'Hierarchy',
  html: true,
  hiddenBy: 'invisible',
  allFields: true,
  elements: {
    hierarchy: {
      attributes: {
        ...ROOT,
        parent_field: fieldName('many2one'),
        child_field: fieldName('one2many'),
        default_order: order,
        draggable: flag,
        icon: unhonoured('every hierarchy has the same icon'),
      },
      check: checkParent,
    },
    field: FIELD,
    button: BUTTON,
    templates: PLAIN,
  },
  defaultArch: defaultHierarchy,
};
