// The extraction service: another server's if the operator has configured one, and else this server's own, for free.
import { asRecords, asValues, type Environment, type Recordset, truthy, type Values } from 'inlay';

const SERVICE = 'invoice_extract';

const SECONDS = 60;

export function isRemote(env: Environment): boolean {
  return truthy(env.model('iap.service').call('_is_configured', { service_name: SERVICE }));
}

export function isAvailable(env: Environment): boolean {
  return env.has('invoice.extract.document') || isRemote(env);
}

/** The account of the bill's company. It is opened if there is none. */
export function accountFor(bill: Recordset): Recordset {
  const env = bill.env.withContext({ allowed_company_ids: bill.related('company_id').ids });
  return asRecords(env.model('iap.account').call('get', { service_name: SERVICE }), 'The account');
}

/** For a remote service the transaction must not write, so that it holds up no user and is never run again. */
export function ask(bill: Recordset, route: 'parse' | 'get_results' | 'validate', params: Values): Values {
  const { env } = bill;
  const call = {
    path: `/iap/invoice_extract/${route}`,
    params: { version: 120, ...params },
    timeout: SECONDS,
    repeatable: true,
  };
  const answer = isRemote(env)
    ? accountFor(bill).call('iap_jsonrpc', call)
    : env.model('invoice.extract.document').call(`_${route}`, { ...params, free: true });
  return asValues(answer, "The service's answer");
}
