import type { ViewType } from './view-type.js';

export const qweb: ViewType = { label: 'QWeb', template: true, elements: {} };
