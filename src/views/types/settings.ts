import { flag, oneOf, text } from '../checks/names.js';
import { all, type ElementRule, PLAIN, unhonoured } from './view-type.js';

/** A settings form is a form that also has these. */
export const SETTINGS_ELEMENTS: Record<string, ElementRule> = {
  app: { attributes: { logo: unhonoured('applications are listed by name'), notApp: flag }, required: ['name'] },
  block: PLAIN,
  setting: { attributes: { ...all(text, 'documentation info'), type: oneOf('header'), company_dependent: flag } },
};
