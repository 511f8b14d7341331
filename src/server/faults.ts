// How an error looks to a client.

import { failureKind, passesLimit } from '../db/database.js';
import {
  AccessDenied,
  AccessError,
  InlayError,
  InsufficientCreditError,
  LimitError,
  MissingError,
  ScriptError,
  UserError,
} from '../orm/errors.js';
import type { Logger } from '../orm/transaction.js';
import type { Values } from '../orm/values.js';
import { TooManyAttempts } from './attempts.js';
import { HttpError, SessionExpired } from './http.js';

/** A fault of the server's own is logged with its stack, and the client learns only that it happened. */
export function asRefusal(error: unknown, logger: Logger): InlayError {
  if (error instanceof InlayError) return error;
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return new LimitError('Computes, rules or records lead back to themselves, past the depth limit.');
  }
  if (passesLimit(error)) return new LimitError(`The request passes a limit of the database: ${error.message}.`);
  logger.log('error', 'A request failed inside the server.', {
    stack: error instanceof Error ? error.stack : String(error),
  });
  const kind = failureKind(error);
  if (kind === 'FULL' || (error as NodeJS.ErrnoException).code === 'ENOSPC')
    return new HttpError(507, "The server's disk is full. Nothing was changed.");
  if (kind === 'IOERR') return new HttpError(507, "The server's disk is full or failing. Nothing was changed.");
  if (kind === 'CONNECTION')
    return new HttpError(
      503,
      'The connection to the database was lost. Check whether your change was saved, and try again.',
    );
  return new HttpError(500, 'The server met an internal error, and nothing was changed. Its log has the details.');
}

/** The Python class that Odoo would name. */
function exceptionName(error: InlayError): string {
  if (error instanceof SessionExpired) return 'odoo.http.SessionExpiredException';
  if (error instanceof InsufficientCreditError) return `odoo.addons.iap.tools.iap_tools.${error.name}`;
  if (error instanceof UserError) return `odoo.exceptions.${error.name}`;
  if (error instanceof HttpError)
    return error.status === 404 ? 'werkzeug.exceptions.NotFound' : 'werkzeug.exceptions.HTTPException';
  if (error instanceof LimitError) return 'inlay.LimitError';
  return `builtins.${error instanceof ScriptError || error.name === 'InlayError' ? 'ValueError' : error.name}`;
}

export function statusOf(error: InlayError): number {
  if (error instanceof HttpError) return error.status;
  if (error instanceof AccessDenied) return error instanceof TooManyAttempts ? 429 : 401;
  if (error instanceof AccessError) return 403;
  if (error instanceof MissingError || /^unknown-(model|method)$/.test(error.details.code ?? '')) return 404;
  return 422;
}

export function errorData(error: InlayError): Values {
  const message = error.fullMessage;
  return {
    name: exceptionName(error),
    message,
    arguments: [message],
    context: {},
    debug: message,
    field: error.details.field,
  };
}

export function jsonRpcError(id: Values[string], error: InlayError): Values {
  const expired = error instanceof SessionExpired;
  const summary = expired ? { code: 100, message: 'Session Expired' } : { code: 200, message: 'Server Error' };
  return { jsonrpc: '2.0', id: id ?? null, error: { ...summary, data: errorData(error) } };
}

export function xmlRpcFaultCode(error: InlayError): number {
  if (error instanceof AccessDenied) return 3;
  if (error instanceof AccessError) return 4;
  return error instanceof UserError ? 2 : 1;
}
