import { escapeHtml } from '../../../orm/html.js';
import { isList, isValues, str } from '../../../orm/values.js';
import type { Widget } from './widget.js';

export const selection: Widget = ({ env, value, options, field }) => {
  const choices = options.selection ?? field?.describe(env).selection;
  const pairs = isValues(choices) ? Object.entries(choices) : [choices].filter(isList).flat().filter(isList);
  return escapeHtml(str(pairs.find(([key]) => key === value)?.[1] ?? value));
};
