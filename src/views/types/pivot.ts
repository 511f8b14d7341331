import { flag, order } from '../checks/names.js';
import { GROUP_OR_MEASURE } from './graph.js';
import { all, ROOT, unhonoured, type ViewType } from './view-type.js';

export const pivot: ViewType = {
  label: 'Pivot',
  allFields: true,
  elements: {
    pivot: {
      attributes: {
        ...ROOT,
        ...all(flag, 'disable_linking display_quantity'),
        stacked: unhonoured('only a graph stacks'),
        default_order: order,
      },
    },
    field: GROUP_OR_MEASURE,
  },
  defaultArch: () => '<pivot/>',
};
