// What every model starts from.

import { computeStored } from './compute.js';
import { copyValues } from './copy.js';
import { createRecords } from './create.js';
import { defaultValues } from './defaults.js';
import { accessMethods } from './methods/access.js';
import { fieldsGet } from './methods/fields-get.js';
import { identityMethods } from './methods/identity.js';
import { recordMethods } from './methods/records.js';
import { searchMethods } from './methods/search.js';
import { transferMethods } from './methods/transfer.js';
import { translationMethods } from './methods/translations.js';
import { webMethods } from './methods/web.js';
import { runOnchanges } from './onchange.js';
import type { Root } from './registry.js';
import { unlinkRecords } from './unlink.js';
import { writeRecords } from './write.js';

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
      ...identityMethods,
      ...searchMethods,
      ...accessMethods,
      ...webMethods,
      ...transferMethods,
      ...translationMethods,
      fields_get: fieldsGet,
    },
  },
};
