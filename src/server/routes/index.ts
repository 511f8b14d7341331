import type { Route } from '../http.js';
import { codeCheckRoute } from './code-check.js';
import { consoleAssetRoutes } from './console-assets.js';
import { exportRoute } from './export-records.js';
import { importRoute } from './import-records.js';
import { modulesPageRoutes } from './modules-page.js';
import { rpcRoutes } from './rpc.js';
import { sessionRoutes } from './sessions.js';
import { staticRoute } from './static-files.js';
import { uploadRoutes } from './upload.js';

export const kernelRoutes: readonly Route[] = [
  ...rpcRoutes,
  ...sessionRoutes,
  ...uploadRoutes,
  ...modulesPageRoutes,
  ...consoleAssetRoutes,
  codeCheckRoute,
  importRoute,
  exportRoute,
  staticRoute,
];
