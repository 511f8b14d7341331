// What every model starts from.
import { computeStored } from './compute.js';
import { copyValues } from './copy.js';
import { createRecords } from './create.js';
import { defaultValues } from './defaults.js';
import type { MethodSpec } from './definitions.js';
import { accessMethods } from './methods/access.js';
import { fieldsGet } from './methods/fields-get.js';
import { recordMethods } from './methods/records.js';
import { searchMethods } from './methods/search.js';
import { webMethods } from './methods/web.js';
import { runOnchanges } from './onchange.js';
import type { Root } from './registry.js';
import { exportTable } from './transfer/export.js';
import { loadTable } from './transfer/load.js';
import { unlinkRecords } from './unlink.js';
import { asList, asTexts, str } from './values.js';
import { writeRecords } from './write.js';

const transferMethods: Record<string, MethodSpec> = {
  load: {
    params: ['fields', 'data'],
    model: true,
    run: (self, args) => {
      const rows = asList(args.data, 'data').map((row) =>
        asList(row, 'Each row').map((cell) => (cell === null ? '' : str(cell))),
      );
      return loadTable(self, asTexts(args.fields, 'fields'), rows);
    },
  },
  export_data: {
    params: ['fields_to_export'],
    run: (self, args) => ({ datas: exportTable(self, asTexts(args.fields_to_export, 'fields_to_export')) }),
  },
};

export const root: Root = {
  operations: {
    create: createRecords,
    write: writeRecords,
    unlink: unlinkRecords,
    defaults: defaultValues,
    copyValues,
    recompute: computeStored,
    onchange: runOnchanges,
    deleting: () => {},
  },
  definition: {
    name: 'base',
    methods: {
      ...recordMethods,
      ...searchMethods,
      ...accessMethods,
      ...webMethods,
      ...transferMethods,
      fields_get: fieldsGet,
    },
  },
};
