import { defineModule } from 'inlay';
import { account, service } from './account.js';
import { charging } from './charge.js';
import { call, calling } from './jsonrpc.js';

export default defineModule({ models: [service, account, call, calling, charging] });
