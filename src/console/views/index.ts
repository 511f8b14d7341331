// The view types, and the entries of the Actions menu.
import { menuEntries, viewTypes } from '../core/registries.js';
import { exportRecords, importRecords } from '../transfer/entries.js';
import { archive, duplicate, remove, unarchive } from './record-entries.js';

viewTypes.add({
  form: { label: 'Form', icon: 'File', single: true, load: async () => (await import('./form/index.js')).FormView },
  kanban: { label: 'Kanban', icon: 'Kanban', load: async () => (await import('./kanban/index.js')).KanbanView },
  list: { label: 'List', icon: 'List', load: async () => (await import('./list/index.js')).ListView },
});

menuEntries.add({
  archive,
  duplicate,
  exportRecords,
  importRecords,
  remove,
  unarchive,
});
