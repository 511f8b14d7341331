import type { Model } from '../../orm/model.js';
import { FIELD, nameTag, PLAIN, ROOT, type ViewType } from './view-type.js';

function defaultActivity(model: Model): string | undefined {
  if (!model.fields.has('activity_ids')) return undefined;
  return `<activity><templates><div t-name="activity-box">${nameTag(model)}</div></templates></activity>`;
}

export const activity: ViewType = {
  label: 'Activity',
  html: true,
  hiddenBy: 'invisible',
  elements: { activity: { attributes: ROOT }, field: FIELD, templates: PLAIN },
  defaultArch: defaultActivity,
};
