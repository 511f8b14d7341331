import { callMethod, publicMethod } from '../../orm/call.js';
import { ArgumentError, ValueError } from '../../orm/errors.js';
import { parseJson } from '../../orm/json.js';
import {
  asIds,
  asInteger,
  asList,
  asText,
  asValues,
  isValues,
  truthy,
  type Value,
  type Values,
} from '../../orm/values.js';
import { errorData, statusOf, xmlRpcFaultCode } from '../faults.js';
import { bodyText, type HttpResponse, jsonResponse, type Route, respond, type WebRequest } from '../http.js';
import { formatFault, formatResponse, parseCall, XmlRpcError } from '../xmlrpc.js';
import { callService } from './services.js';

function xmlRpc(request: WebRequest): HttpResponse {
  try {
    const { method, params } = parseCall(bodyText(request));
    return respond(
      formatResponse(callService(request.env, request.params.service ?? '', method, params as Value[])),
      'text/xml',
    );
  } catch (error) {
    throw error instanceof XmlRpcError ? new ValueError(error.message) : error;
  }
}

function callKw({ env }: WebRequest, params: Values): Value {
  const [model, method] = [asText(params.model, 'model'), asText(params.method, 'method')];
  return callMethod(env, {
    model,
    method,
    args: asList(params.args, 'args'),
    keywords: asValues(params.kwargs, 'kwargs'),
  });
}

/** A button's method gives an action to run, or nothing. */
function callButton(request: WebRequest, params: Values): Value {
  const action = callKw(request, params);
  return isValues(action) && request.env.model('ir.actions.actions').call('_complete', { action });
}

/** The body holds `ids`, `context` and the arguments by name. */
function json2({ env, params: { model = '', method = '' }, ...request }: WebRequest): HttpResponse {
  const { ids, ...keywords } = asValues(parseJson(bodyText(request) || '{}'), 'The body');
  const ofModel = publicMethod(env.registry.model(model), method).model;
  if (ofModel && truthy(ids)) throw new ArgumentError(`${method}() is about the model as a whole, so it takes no ids.`);
  const args = ofModel ? [] : [asIds(ids, 'ids')];
  if (method === 'create' && isValues(keywords.vals_list)) keywords.vals_list = [keywords.vals_list];
  return jsonResponse(callMethod(env, { model, method, args, keywords }));
}

export const rpcRoutes: Route[] = [
  {
    path: '/jsonrpc',
    auth: 'none',
    call: ({ env }, params) =>
      callService(env, asText(params.service, 'service'), asText(params.method, 'method'), asList(params.args, 'args')),
  },
  {
    path: ['/xmlrpc/2/:service', '/xmlrpc/:service'],
    auth: 'none',
    methods: ['POST'],
    csrf: false,
    handle: xmlRpc,
    fail: (error) => respond(formatFault(xmlRpcFaultCode(error), error.fullMessage), 'text/xml'),
  },
  { path: ['/web/dataset/call_kw', '/web/dataset/call_kw/:rest{.+}'], call: callKw },
  { path: ['/web/dataset/call_button', '/web/dataset/call_button/:rest{.+}'], call: callButton },
  {
    path: '/web/dataset/resequence',
    call: ({ env }, { model, ids, field = 'sequence', offset = 0 }) => {
      const records = env.model(asText(model, 'model')).browse(asIds(ids, 'ids'));
      const first = asInteger(offset || 0, 'offset');
      for (const [index, record] of [...records].entries()) record.write({ [asText(field, 'field')]: first + index });
      return true;
    },
  },
  {
    path: '/json/2/:model/:method',
    auth: 'key',
    methods: ['POST'],
    handle: json2,
    fail: (error) => jsonResponse(errorData(error), statusOf(error)),
  },
];
