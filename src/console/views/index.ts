// The view types, and the entries of the Actions menu.
import { menuEntries, viewTypes } from '../core/registries.js';
import { exportRecords, importRecords } from '../transfer/entries.js';
import { archive, duplicate, remove, unarchive } from './record-entries.js';

viewTypes.add({
  form: { label: 'Form', icon: 'File', single: true, load: async () => (await import('./form/index.js')).FormView },
  kanban: { label: 'Kanban', icon: 'Kanban', load: async () => (await import('./kanban/index.js')).KanbanView },
  list: { label: 'List', icon: 'List', load: async () => (await import('./list/index.js')).ListView },
  activity: {
    label: 'Activity',
    icon: 'Clock',
    ungrouped: true,
    load: async () => (await import('./activity/index.js')).ActivityView,
  },
  calendar: {
    label: 'Calendar',
    icon: 'Calendar',
    ungrouped: true,
    load: async () => (await import('./calendar/index.js')).CalendarView,
  },
  cohort: {
    label: 'Cohort',
    icon: 'TrendingDown',
    ungrouped: true,
    load: async () => (await import('./cohort/index.js')).CohortView,
  },
  gantt: { label: 'Gantt', icon: 'ChartGantt', load: async () => (await import('./gantt/index.js')).GanttView },
  graph: { label: 'Graph', icon: 'ChartColumn', load: async () => (await import('./graph/index.js')).GraphView },
  grid: { label: 'Grid', icon: 'Grid3x3', load: async () => (await import('./grid/index.js')).GridView },
  hierarchy: {
    label: 'Hierarchy',
    icon: 'Network',
    ungrouped: true,
    load: async () => (await import('./hierarchy/index.js')).HierarchyView,
  },
  map: { label: 'Map', icon: 'MapPin', load: async () => (await import('./map/index.js')).MapView },
  pivot: { label: 'Pivot', icon: 'Table', load: async () => (await import('./pivot/index.js')).PivotView },
  qweb: {
    label: 'Overview',
    icon: 'LayoutGrid',
    ungrouped: true,
    load: async () => (await import('./qweb/index.js')).QWebView,
  },
});

menuEntries.add({
  archive,
  duplicate,
  exportRecords,
  importRecords,
  remove,
  unarchive,
});
