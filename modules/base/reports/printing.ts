// A report as a file. What needs the database is done at once, and the rest is left for after the commit.
import {
  asValues,
  Bytes,
  defineModel,
  escapeHtml,
  hasAccess,
  Later,
  type Recordset,
  str,
  type Transact,
  truthy,
  UserError,
  type Values,
} from 'inlay';
import { fileName, nameFor } from './file-names.js';
import { findChromium } from './print/chromium.js';
import { Allowance } from './print/limits.js';
import { paperOf } from './print/paper.js';
import { assemble, type Pages, readPdf } from './print/pdf.js';
import { type Printable, printAll } from './print/printer.js';
import { resourcesOf, resume } from './print/resources.js';
import { takeApart } from './print/sections.js';

export interface ReportFile {
  name: string;
  type: string;
  bytes: Uint8Array;
}

/** All the records, or one of them if the report keeps attachments. */
interface Piece {
  docs: Recordset;
  /** The name under which its file is to be attached. */
  attachAs: string;
  source: Printable | ReportFile;
}

const PDF = 'application/pdf';
const NO_CHROMIUM =
  'This is the report as a web page, since the server has no Chromium to make a PDF with. ' +
  'Install Chromium or Chrome there (on Debian: apt install chromium), or give its path in INLAY_CHROMIUM.';
const NOTICE_STYLE = '<style>@media print { #inlay-notice { display: none } }</style>';

function content(report: Recordset, docs: Recordset, data: Values, kind: string): string {
  return str(report.call('_content', { docs, data, kind }));
}

function printableOf(report: Recordset, docs: Recordset, data: Values, allowance: Allowance): Printable {
  const { env } = docs;
  const parts = takeApart(allowance.spend(content(report, docs, data, 'pdf')));
  const format = report.call('get_paperformat') as Recordset;
  return { parts, paper: paperOf(format.sudo(), parts.root, truthy(env.context.landscape)) };
}

function attachmentsOf(record: Recordset, name: string): Recordset {
  const owner = [
    ['res_model', '=', record.model.name],
    ['res_id', '=', record.id],
  ];
  return record.env
    .sudo()
    .model('ir.attachment')
    .search([...owner, ['name', '=', name]], { limit: 1 });
}

function keptFile(report: Recordset, record: Recordset, name: string): ReportFile | undefined {
  const kept = name && report.flag('attachment_use') ? attachmentsOf(record, name) : undefined;
  return kept?.length ? { name, type: PDF, bytes: Buffer.from(kept.text('datas'), 'base64') } : undefined;
}

/** `print` is not called for a record whose attachment is reused. */
function piecesOf(report: Recordset, docs: Recordset, print: (docs: Recordset) => Piece['source']): Piece[] {
  if (!report.text('attachment') || !docs.length) return [{ docs, attachAs: '', source: print(docs) }];
  return [...docs].map((record) => {
    const name = nameFor(report, 'attachment', record);
    const kept = keptFile(report, record, name);
    return { docs: record, attachAs: kept ? '' : name, source: kept ?? print(record) };
  });
}

async function pagesOfFile({ name, bytes }: ReportFile, allowance: Allowance): Promise<Pages[]> {
  allowance.spend(bytes);
  try {
    const source = await readPdf(bytes);
    return [{ source, first: 0, count: source.getPageCount() }];
  } catch {
    throw new UserError(`The attachment ${name} is not a PDF that can be read. Delete it, and print again.`);
  }
}

function attach(transact: Transact, report: Recordset, { docs, attachAs }: Piece, file: ReportFile): Promise<unknown> {
  return transact((current) => {
    const record = docs.withEnv(resume(docs.env, current)).exists();
    const args = { record, name: attachAs, mimetype: file.type, content: new Bytes(file.bytes) };
    return record.length && report.withEnv(record.env.sudo()).call('_attach', args);
  });
}

function printPdf(report: Recordset, docs: Recordset, data: Values, path: string): Later<ReportFile> {
  const chromium = { path, logger: docs.env.transaction.logger };
  const allowance = new Allowance(docs.env);
  const title = fileName(report, docs);
  const fetcher = resourcesOf(docs.env, allowance);
  const pieces = piecesOf(report, docs, (records) => printableOf(report, records, data, allowance));
  const printables = pieces.flatMap(({ source }) => ('parts' in source ? source : []));
  const fileOf = (bytes: Uint8Array): ReportFile => ({ name: `${title.replace(/\.pdf$/i, '')}.pdf`, type: PDF, bytes });
  return new Later(async (transact) => {
    const printed = await printAll(chromium, printables, fetcher(transact), allowance);
    const all: Pages[] = [];
    let own: Uint8Array | undefined;
    for (const piece of pieces) {
      const { source, attachAs } = piece;
      const pages = 'parts' in source ? (printed.get(source) ?? []) : await pagesOfFile(source, allowance);
      own = 'bytes' in source ? source.bytes : attachAs ? await assemble(pages, attachAs) : undefined;
      if (own && attachAs) await attach(transact, report, piece, fileOf(own));
      all.push(...pages);
    }
    return fileOf(pieces.length === 1 && own ? own : await assemble(all, title));
  });
}

function withNotice(html: string): string {
  const box =
    'margin: 1rem; padding: .75rem 1rem; border: 1px solid #e0b94f; background: #fff6dc; font: 15px sans-serif';
  const notice = `${NOTICE_STYLE}<p id="inlay-notice" role="alert" style="${box}">${escapeHtml(NO_CHROMIUM)}</p>`;
  return /<body\b/i.test(html) ? html.replace(/<body\b[^>]*>/i, (tag) => tag + notice) : notice + html;
}

/** Without Chromium, a file that was kept is still given, and anything else is given as a web page. */
function printWithoutChromium(report: Recordset, docs: Recordset, data: Values): ReportFile {
  const attachAs = docs.length === 1 ? nameFor(report, 'attachment', docs) : '';
  const kept = keptFile(report, docs, attachAs);
  if (kept) return kept;
  const html = content(report, docs, data, 'html');
  const args = { record: docs, name: attachAs, mimetype: 'text/html', content: new Bytes(Buffer.from(html)) };
  if (attachAs) report.call('_attach', args);
  return textFile(report, docs, withNotice(html), 'html');
}

function textFile(report: Recordset, docs: Recordset, text: string, kind: string): ReportFile {
  const [ending, type] = kind === 'text' ? ['txt', 'text/plain'] : ['html', 'text/html'];
  return { name: `${fileName(report, docs)}.${ending}`, type: `${type}; charset=utf-8`, bytes: Buffer.from(text) };
}

function print(given: Recordset, args: Values): Later<ReportFile> {
  const docs = args.docs as Recordset;
  const report = given.withEnv(docs.env.sudo());
  const data = asValues(args.data, 'data');
  const kind = str(args.kind || report.text('report_type').replace('qweb-', ''));
  const chromium = kind === 'pdf' ? findChromium(docs.env.setting('CHROMIUM')) : undefined;
  if (chromium) return printPdf(report, docs, data, chromium);
  const file =
    kind === 'pdf'
      ? printWithoutChromium(report, docs, data)
      : textFile(report, docs, content(report, docs, data, kind), kind);
  return new Later(async () => file);
}

/** A file is attached once, and only by a user who may change the record. */
function attachFile(_report: Recordset, { record: given, name, mimetype, content: raw }: Values): void {
  const record = given as Recordset;
  if (mimetype !== PDF || attachmentsOf(record, str(name)).length || !hasAccess(record, 'write')) return;
  const owner = { res_model: record.model.name, res_id: record.id };
  record.env
    .sudo()
    .replaceContext({})
    .model('ir.attachment')
    .create({ ...owner, name, mimetype, raw });
}

function paperFormatOf(report: Recordset): Recordset {
  const { env } = report;
  const formats = [report, env.company].map((owner) => owner.sudo().related('paperformat_id'));
  return (
    formats.find((format) => format.length) ?? env.find('base.paperformat_euro') ?? env.model('report.paperformat')
  );
}

export const printing = defineModel({
  name: 'ir.actions.report',
  methods: {
    get_paperformat: paperFormatOf,
    /** Gives a `Later` with the file's `name`, `type` and `bytes`. `kind` is by default that of the report. */
    _print: { params: ['docs', 'data?', 'kind?'], only: 'typescript', run: print },
    /** The articles of a page, without their headers and footers, for use inside another document. */
    _articles: {
      params: ['html'],
      model: true,
      only: 'typescript',
      run: (_model, { html }) => takeApart(str(html)).sections.map(({ body }) => body),
    },
    _attach: { params: ['record', 'name', 'mimetype', 'content'], only: 'typescript', run: attachFile },
  },
});
