import { activity } from './activity.js';
import { calendar } from './calendar.js';
import { cohort } from './cohort.js';
import { form } from './form.js';
import { gantt } from './gantt.js';
import { graph } from './graph.js';
import { grid } from './grid.js';
import { hierarchy } from './hierarchy.js';
import { kanban } from './kanban.js';
import { list } from './list.js';
import { map } from './map.js';
import { pivot } from './pivot.js';
import { qweb } from './qweb.js';
import { search } from './search.js';
import type { ViewType } from './view-type.js';

/** By the tag of the root element. */
export const VIEW_TYPES: ReadonlyMap<string, ViewType> = new Map(
  Object.entries({
    list,
    form,
    search,
    kanban,
    graph,
    pivot,
    calendar,
    gantt,
    cohort,
    grid,
    activity,
    map,
    hierarchy,
    qweb,
  }),
);

/** Types that Odoo has dropped. A view of one is kept, and never shown. */
export const RETIRED_TYPES: readonly string[] = ['dashboard', 'diagram'];
