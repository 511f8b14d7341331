// Import and export in the Actions menu. Their dialogs are fetched when they are asked for.

import { flag } from '../core/arch.js';
import { session } from '../core/session.js';
import { allows } from '../views/abilities.js';
import type { MenuEntry } from '../views/types.js';

export const importRecords: MenuEntry = {
  label: 'Import records',
  icon: 'Upload',
  sequence: 10,
  applies: ({ view, context, ids, domain }) =>
    Boolean(domain) && !ids.length && allows(view, context, 'create') && allows(view, context, 'import'),
  run: async (target) => (await import('./import.js')).openImport(target),
};

export const exportRecords: MenuEntry = {
  label: 'Export',
  icon: 'Download',
  sequence: 20,
  applies: ({ view, ids, domain }) =>
    Boolean(session.may_export && domain) && (ids.length > 0 || flag(view.arch.attrs.export_xlsx, true)),
  run: async (target) => (await import('./export.js')).openExport(target),
};
