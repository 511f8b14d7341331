// How a trusted module that provides a service charges for it.
import {
  ArgumentError,
  defineModel,
  type Environment,
  HostFunction,
  InsufficientCreditError,
  type Recordset,
  renderTemplate,
  truthy,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { remoteBroker } from './addresses.js';
import { jsonRpc } from './jsonrpc.js';

const AUTHORIZE = ['key', 'account_token', 'credit', 'dbuuid?', 'description?', 'credit_template?', 'ttl?'];

/** A broker on this server works inside the caller's own transaction. */
function askBroker(env: Environment, step: 'authorize' | 'capture' | 'cancel', params: Values): Value {
  const broker = remoteBroker(env);
  if (broker) return jsonRpc(env, `${broker}/iap/1/${step}`, params);
  if (env.has('iap.broker.transaction')) return env.model('iap.broker.transaction').call(`_${step}`, params);
  throw new UserError('There is no credit broker.', { hint: 'Install iap_broker, or set INLAY_IAP_ENDPOINT.' });
}

function authorize({ env }: Recordset, args: Values): Value {
  const { key, account_token, credit, dbuuid, description, ttl, credit_template: template = null } = args;
  try {
    return askBroker(env, 'authorize', { key, account_token, credit, dbuuid, description, ttl });
  } catch (error) {
    if (!(error instanceof InsufficientCreditError) || !truthy(template)) throw error;
    throw new InsufficientCreditError({ ...error.offer, body: renderTemplate(env, template, { ...error.offer }) });
  }
}

function capture({ env }: Recordset, { transaction_token: token, key, credit }: Values): Value {
  return askBroker(env, 'capture', { token, key, credit_to_capture: credit });
}

function cancel({ env }: Recordset, { transaction_token: token, key }: Values): Value {
  return askBroker(env, 'cancel', { token, key });
}

/** The failure of the work is what its caller must hear of. A hold that cannot be cancelled ends at its `ttl`. */
function release(self: Recordset, hold: Values): void {
  try {
    cancel(self, hold);
  } catch (error) {
    self.env.transaction.logger.log('warn', `A hold on credit could not be cancelled: ${String(error)}`);
  }
}

/** `work` gets the transaction, and may lower its `credit`. */
function charge(self: Recordset, args: Values): Value {
  const { work } = args;
  if (!(work instanceof HostFunction)) throw new ArgumentError('The work of iap_charge must be a HostFunction.');
  const hold = { key: args.key, transaction_token: authorize(self, args) };
  const transaction = { credit: args.credit };
  try {
    const result = work.call(work.signature.required ? [transaction] : [], {});
    // What the work wrote may yet break a constraint, and then nothing has been provided.
    self.env.flush();
    capture(self, { ...hold, credit: transaction.credit });
    return result;
  } catch (error) {
    release(self, hold);
    throw error;
  }
}

export const charging = defineModel({
  name: 'iap.tools',
  methods: {
    iap_authorize: { params: AUTHORIZE, only: 'typescript', run: authorize },
    iap_capture: { params: ['transaction_token', 'key', 'credit?'], only: 'typescript', run: capture },
    iap_cancel: { params: ['transaction_token', 'key'], only: 'typescript', run: cancel },
    iap_charge: { params: ['work', ...AUTHORIZE], only: 'typescript', run: charge },
  },
});
