import { randomUUID } from 'node:crypto';
import {
  AccessError,
  asNumber,
  asText,
  asValues,
  type CreditOffer,
  defineModel,
  type Environment,
  fields,
  InsufficientCreditError,
  isValues,
  optional,
  parseJson,
  sanitizeHtml,
  stringifyJson,
  truthy,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { post } from './post.js';

const DEFAULT_SECONDS = 15;

export interface CallOptions {
  seconds?: number;
  /** Whether sending it twice does no harm, or the transaction never writes and so is never run again. */
  repeatable?: boolean;
}

function parsed(text: string): Values | undefined {
  try {
    const value = parseJson(text);
    return isValues(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function textOf(value: Value | undefined): string | undefined {
  return typeof value === 'string' && value ? value : undefined;
}

/** Another server wrote this. Its HTML is cleaned, and the link to buy more is never taken from it. */
function offerOf(message: string): CreditOffer {
  const offer = parsed(message) ?? { message };
  const body = textOf(offer.body);
  return {
    message: textOf(offer.message) ?? 'There is not enough credit.',
    title: textOf(offer.title),
    service_name: textOf(offer.service_name),
    credit: Number(offer.credit) || undefined,
    body: body && sanitizeHtml(body),
  };
}

function refusalOf(error: Values, host: string): UserError {
  const data = isValues(error.data) ? error.data : {};
  const name = textOf(data.name)?.split('.').at(-1);
  const message = textOf(data.message) ?? textOf(error.message) ?? '';
  if (name === 'InsufficientCreditError') return new InsufficientCreditError(offerOf(message));
  if (name === 'UserError' || name === 'ValidationError') return new UserError(message);
  return new AccessError(name === 'AccessError' ? message : `The server ${host} refused the call: ${message}`);
}

/** Calls a JSON-RPC route of another server, and raises its refusals again here. */
export function jsonRpc(env: Environment, url: string, params: Values, options: CallOptions = {}): Value {
  const { host, pathname } = new URL(url);
  const seconds = options.seconds ?? (Number(env.setting('IAP_SECONDS')) || DEFAULT_SECONDS);
  if (!options.repeatable) {
    // A transaction that meets another writer starts again. Once it has written it cannot, so it calls only once.
    env
      .sudo()
      .model('iap.call')
      .create({ name: host + pathname });
    env.flush();
  }
  const body = stringifyJson({ jsonrpc: '2.0', method: 'call', id: randomUUID(), params });
  const outcome = post({ url, body, seconds });
  if ('failure' in outcome) throw new AccessError(`The server ${host} ${outcome.failure}.`);
  const reply = parsed(outcome.text);
  if (isValues(reply?.error)) throw refusalOf(reply.error, host);
  if (outcome.status !== 200 || !reply || !('jsonrpc' in reply || 'result' in reply)) {
    throw new AccessError(`The server ${host} gave no JSON-RPC answer at ${pathname} (HTTP ${outcome.status}).`);
  }
  return reply.result ?? null;
}

export function callOptions(args: Values): CallOptions {
  return { seconds: optional(args.timeout, asNumber, 'timeout'), repeatable: truthy(args.repeatable) };
}

export const call = defineModel({
  name: 'iap.call',
  description: 'Recent Call to Another Server',
  transient: true,
  fields: { name: fields.char({ string: 'Address' }) },
});

export const calling = defineModel({
  name: 'iap.tools',
  description: 'Calls and Charges',
  abstract: true,
  methods: {
    iap_jsonrpc: {
      params: ['url', 'params?', 'timeout?', 'repeatable?'],
      only: 'typescript',
      run: ({ env }, args) => jsonRpc(env, asText(args.url, 'url'), asValues(args.params, 'params'), callOptions(args)),
    },
  },
});
