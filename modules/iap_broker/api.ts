// The routes that a provider's code calls.
import { asRecords, asText, float, type Route, type Value, type Values, type WebRequest } from 'inlay';
import { availableOf } from './ledger.js';

/** Only these parameters are passed on: a caller from outside must not name a service without its key. */
function transactionRoute(name: string, parameters: string[]): Route {
  return {
    path: `/iap/1/${name}`,
    auth: 'none',
    write: true,
    call: ({ env }, params) => {
      const args = Object.fromEntries(['key', ...parameters].map((parameter) => [parameter, params[parameter]]));
      return env.model('iap.broker.transaction').call(`_${name}`, args);
    },
  };
}

function balance({ env }: WebRequest, params: Values): Value {
  const service = env
    .model('iap.broker.service')
    .search([['technical_name', '=', asText(params.service_name, 'service_name')]]);
  return float(
    availableOf(asRecords(service.call('_account', { account_token: params.account_token }), 'The account')),
  );
}

export const apiRoutes: Route[] = [
  transactionRoute('authorize', ['account_token', 'credit', 'description', 'dbuuid', 'ttl']),
  transactionRoute('capture', ['token', 'credit_to_capture']),
  transactionRoute('cancel', ['token']),
  { path: '/iap/1/balance', auth: 'none', call: balance },
];
