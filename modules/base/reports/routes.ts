import {
  AccessError,
  asList,
  asText,
  asValues,
  fileResponse,
  HttpError,
  type HttpResponse,
  type LateResponse,
  type Later,
  parseJson,
  type Route,
  respond,
  type Values,
  type WebRequest,
} from 'inlay';
import { barcodePng } from '#internal';
import { isForUser } from '../actions/action-bindings.js';
import type { ReportFile } from './printing.js';
import { documentsOf, findReport } from './report.js';

const REPORT_ADDRESS = /^\/report\/(html|pdf|text)\/([^/]+)(?:\/([^/]*))?$/;

function jsonParameter(query: URLSearchParams, name: string): Values {
  return asValues(parseJson(query.get(name) || '{}'), `The parameter ${name}`);
}

/** A report's page may load its styles and pictures, but it runs no script, just as when it is printed. */
function reportResponse(request: WebRequest, file: ReportFile, download: boolean): HttpResponse {
  const response = fileResponse(request, { ...file, download });
  const headers = response.headers.filter(([name]) => name !== 'content-security-policy');
  return { ...response, headers: [...headers, ['content-security-policy', "script-src 'none'; form-action 'none'"]] };
}

function serveReport(request: WebRequest, path: string, query: URLSearchParams, download: boolean): LateResponse {
  const [, kind, name, ids = ''] = REPORT_ADDRESS.exec(path) ?? [];
  if (!kind)
    throw new HttpError(404, 'The address of a report is /report/pdf/<name>/<ids>, or the same with html or text.');
  if (!ids.split(',').every((id) => /^\d{0,15}$/.test(id)))
    throw new HttpError(400, 'The ids of a report are numbers with commas between them.');
  const model = request.env.withContext(jsonParameter(query, 'context')).model('ir.actions.report');
  const report = findReport(model, name);
  if (!isForUser(model.env, report))
    throw new AccessError(`The report "${report.text('name')}" is reserved to certain groups.`);
  const docs = documentsOf(model, report, ids.split(',').filter(Boolean).map(Number));
  const later = report.call('_print', { docs, data: jsonParameter(query, 'options'), kind }) as Later<ReportFile>;
  return async (transact) => reportResponse(request, await later.value(transact), download);
}

function showReport(request: WebRequest): LateResponse {
  return serveReport(request, request.path, request.query, request.query.has('download'));
}

/** Odoo's client posts the report's address as the first item of `data`. */
function downloadReport(request: WebRequest): LateResponse {
  const given = new URLSearchParams([...request.form, ...request.query]);
  const [address] = asList(parseJson(given.get('data') || '[]'), 'The parameter data');
  const [path = '', search] = asText(address, 'The address of the report').split(/\?(.*)/s);
  const env = request.env.withContext(jsonParameter(given, 'context'));
  return serveReport({ ...request, env }, path, new URLSearchParams(search), true);
}

function serveBarcode({ params, query }: WebRequest): LateResponse {
  const given = { ...Object.fromEntries(query), ...params };
  return async () => {
    const picture = await barcodePng(given.barcode_type ?? given.type ?? '', given.value ?? '', given);
    return respond(picture, 'image/png', 200, [['cache-control', 'public, max-age=86400']]);
  };
}

export const reportRoutes: Route[] = [
  {
    path: ['/report/barcode', '/report/barcode/', '/report/barcode/:barcode_type/:value{.+}'],
    auth: 'none',
    handle: serveBarcode,
  },
  { path: '/report/download', methods: ['GET', 'POST'], handle: downloadReport },
  ...['html', 'pdf', 'text'].map((kind): Route => ({ path: `/report/${kind}/:rest{.+}`, handle: showReport })),
];
