import {
  AccessError,
  asValues,
  barcodePng,
  HttpError,
  type HttpResponse,
  htmlResponse,
  type LateResponse,
  parseJson,
  type Recordset,
  type Route,
  respond,
  str,
  textResponse,
  type Values,
  type WebRequest,
} from 'inlay';
import { isForUser } from '../actions/action-bindings.js';
import { documentsOf, findReport } from './report.js';

export interface Order {
  report: Recordset;
  docs: Recordset;
  data: Values;
}

type Converter = (order: Order, request: WebRequest) => HttpResponse | LateResponse;

const CONVERTERS: ReadonlyMap<string, Converter> = new Map(
  Object.entries({
    html: ({ report, docs, data }) => htmlResponse(str(report.call('_content', { docs, data, kind: 'html' }))),
    text: ({ report, docs, data }) => textResponse(str(report.call('_content', { docs, data, kind: 'text' }))),
  } satisfies Record<string, Converter>),
);

function jsonParameter({ query }: WebRequest, name: string): Values {
  return asValues(parseJson(query.get(name) || '{}'), `The parameter ${name}`);
}

function serveReport(request: WebRequest): HttpResponse | LateResponse | undefined {
  const { converter = '', name, ids = '' } = request.params;
  const convert = CONVERTERS.get(converter);
  if (!convert) return undefined;
  if (!/^(\d{1,15},?)*$/.test(ids))
    throw new HttpError(400, 'The ids of a report are numbers with commas between them.');
  const model = request.env.withContext(jsonParameter(request, 'context')).model('ir.actions.report');
  const report = findReport(model, name);
  if (!isForUser(model.env, report))
    throw new AccessError(`The report "${report.text('name')}" is reserved to certain groups.`);
  const docs = documentsOf(model, report, ids.split(',').filter(Boolean).map(Number));
  return convert({ report, docs, data: jsonParameter(request, 'options') }, request);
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
  {
    path: ['/report/:converter/:name', '/report/:converter/:name/', '/report/:converter/:name/:ids'],
    handle: serveReport,
  },
];
