import type { Route } from '../http.js';
import { rpcRoutes } from './rpc.js';
import { sessionRoutes } from './sessions.js';
import { staticRoute } from './static-files.js';
import { uploadRoutes } from './upload.js';

export const kernelRoutes: readonly Route[] = [...rpcRoutes, ...sessionRoutes, ...uploadRoutes, staticRoute];
