// A worker that died cannot word its own answer, so the front process does, in the protocol of the request.
import { LimitError } from '../../orm/errors.js';
import { errorData, jsonRpcError } from '../faults.js';
import { type HttpRequest, type HttpResponse, jsonResponse, respond, textResponse } from '../http.js';
import { formatFault } from '../xmlrpc.js';

/** A larger body is not parsed here: it may be what ended the worker. */
const PARSED_BYTES = 2 ** 20;

function envelopeOf({ body }: HttpRequest): { jsonrpc?: unknown; id?: unknown } {
  try {
    return (body.length <= PARSED_BYTES && JSON.parse(Buffer.from(body).toString())) || {};
  } catch {
    return {};
  }
}

export function lostRequest(request: HttpRequest, message: string): HttpResponse {
  const { url } = request;
  const error = new LimitError(message);
  if (url.startsWith('/xmlrpc/')) return respond(formatFault(1, message), 'text/xml');
  if (url.startsWith('/json/2/')) return jsonResponse(errorData(error), 500);
  const { jsonrpc, id } = envelopeOf(request);
  // A module's route may be anywhere, and the kernel's own take a message that does not name its protocol.
  const isJsonRpc = jsonrpc === '2.0' || /^\/(jsonrpc|web\/(dataset|session|action))/.test(url);
  if (!isJsonRpc) return textResponse(`${message}\n`, 500);
  return jsonResponse(jsonRpcError(typeof id === 'string' || typeof id === 'number' ? id : null, error));
}
