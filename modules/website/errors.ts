// What a visitor, and what an administrator, learns of a failure.
import {
  AccessError,
  escapeHtml,
  HttpError,
  type HttpResponse,
  htmlResponse,
  InlayError,
  MissingError,
  SUPERUSER_ID,
  UserError,
  type WebRequest,
} from 'inlay';
import { Environment } from '#internal';

const TITLES: Readonly<Record<number, string>> = {
  400: 'That did not work',
  401: 'The key is not valid',
  403: 'You may not see this page',
  404: 'This page does not exist',
};
const STYLE = 'font: 1.1rem/1.5 system-ui, sans-serif; max-width: 44rem; margin: 15vh auto; padding: 0 1.5rem';

/** The errors that were met by a Settings user. The page is made after the rollback, when that is no longer known. */
const forAdministrator = new WeakSet<InlayError>();

function statusOf(error: InlayError): number {
  if (error instanceof HttpError) return error.status;
  if (error instanceof AccessError) return 403;
  if (error instanceof MissingError) return 404;
  return error instanceof UserError ? 400 : 500;
}

function logFailure(env: Environment, path: string, error: InlayError): void {
  const message = error.fullMessage.slice(0, 10_000);
  env.transaction.logger.log('error', message, { path });
  env.transaction.afterRollback.push((transaction) => {
    const entry = { name: 'Website', level: 'error', message, path: path.slice(0, 200) };
    new Environment(transaction, SUPERUSER_ID).model('ir.logging').create(entry);
  });
}

/** Notes an error that is about to end a request. `isAdministrator` was settled before anything could fail. */
export function noteFailure({ env, path }: WebRequest, error: unknown, isAdministrator: boolean): void {
  if (!(error instanceof InlayError)) return;
  if (isAdministrator) forAdministrator.add(error);
  if (statusOf(error) === 500) logFailure(env, path, error);
}

/** It uses no template, since a template may be what failed. */
export function errorPage(error: InlayError): HttpResponse {
  const status = statusOf(error);
  const title = TITLES[status] ?? 'Something went wrong';
  const isForVisitors = status === 400 || error instanceof HttpError;
  const text = isForVisitors || forAdministrator.has(error) ? error.fullMessage : '';
  const tag = isForVisitors ? 'p' : 'pre';
  const detail = text && `<${tag} style="white-space: pre-wrap">${escapeHtml(text)}</${tag}>`;
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>`;
  const body = `<h1>${title}</h1>${detail}<p><a href="/">Go to the home page</a></p>`;
  return htmlResponse(
    `<!DOCTYPE html><html lang="en"><head>${head}</head><body style="${STYLE}">${body}</body></html>`,
    status,
  );
}
