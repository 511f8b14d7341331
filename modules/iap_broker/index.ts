import { defineModule } from 'inlay';
import { account } from './account.js';
import { apiRoutes } from './api.js';
import { entry } from './ledger.js';
import { order, pack } from './order.js';
import { service } from './service.js';
import { shopRoutes } from './shop.js';
import { expireHolds, transaction } from './transaction.js';

export default defineModule({
  models: [service, pack, account, entry, transaction, order],
  routes: [...apiRoutes, ...shopRoutes],
  jobs: [expireHolds],
});
