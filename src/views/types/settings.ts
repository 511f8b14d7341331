import { flag, oneOf, text } from '../checks/names.js';
import { all, type ElementRule, PLAIN } from './view-type.js';

/** A settings form is a form that also has these. */
export const SETTINGS_ELEMENTS: Record<string, ElementRule> = {
  app: { attributes: { logo: text, notApp: flag }, required: ['name'] },
  block: PLAIN,
  setting: { attributes: { ...all(text, 'documentation info'), type: oneOf('header'), company_dependent: flag } },
};
