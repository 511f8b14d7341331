// Downloads of attachments and binary fields, and the upload of attachments.
import { hash, timingSafeEqual } from 'node:crypto';
import {
  Bytes,
  fileResponse,
  HttpError,
  type HttpResponse,
  hasAccess,
  jsonResponse,
  type Recordset,
  type Route,
  redirect,
  type WebRequest,
} from 'inlay';
import { mayUseField } from '#internal';
import { contentType, sniffType } from './attachment-types.js';

interface File {
  name: string;
  type: string;
  bytes: Buffer;
}

const PLACEHOLDER: File = {
  name: 'placeholder.svg',
  type: 'image/svg+xml',
  bytes: Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 90"><path fill="#eee" d="M0 0h90v90H0z"/>' +
      '<path fill="#ccc" d="M15 68l20-28 14 18 9-11 17 21z"/></svg>',
  ),
};

/** What a URL asks for, from its path and its query. */
function wishes({ params, query }: WebRequest): Record<string, string | undefined> {
  const parts = (params.rest ?? '').split('/').filter(Boolean);
  const [first = '', second = ''] = parts;
  const byField = parts.length > 2 && /^\d+$/.test(second);
  const [, id] = /^(\d+)(-\w*)?$/.exec(first) ?? [];
  const target = byField ? { model: first, id: second, field: parts[2] } : id ? { id } : first && { xmlid: first };
  const filename = parts.slice(byField ? 3 : 1).findLast((part) => !/^\d+x\d+$/.test(part));
  return { filename, ...Object.fromEntries(query), ...target };
}

function hasToken(attachment: Recordset, token: string | undefined): boolean {
  const own = attachment.text('access_token');
  return Boolean(token && own) && timingSafeEqual(hash('sha256', own, 'buffer'), hash('sha256', token ?? '', 'buffer'));
}

function mayDownload(record: Recordset, token: string | undefined): boolean {
  if (hasAccess(record, 'read')) return true;
  if (record.model.name !== 'ir.attachment') return false;
  return record.sudo().flag('public') || hasToken(record.sudo(), token);
}

/** The record and its binary field. What is forbidden is answered like what is missing. */
function findTarget(request: WebRequest): [Recordset, string] | undefined {
  const { env } = request;
  const { xmlid, model = 'ir.attachment', id = '', field = 'datas', access_token: token } = wishes(request);
  const known = env.has(model) && !env.model(model).model.settings.abstract && /^\d{1,15}$/.test(id);
  const record = xmlid ? env.find(xmlid) : known ? env.model(model).browse(Number(id)).exists() : undefined;
  const binary = record?.model.fields.get(field);
  if (!record?.length || binary?.type !== 'binary' || !mayUseField(env, binary)) return undefined;
  if (!mayDownload(record, token)) return undefined;
  return [record.model.name === 'ir.attachment' ? record.sudo() : record, field];
}

function fileOf(request: WebRequest, record: Recordset, field: string): File {
  const { filename, filename_field: nameField = `${field}_filename` } = wishes(request);
  const bytes = Buffer.from(record.text(field), 'base64');
  if (record.model.name === 'ir.attachment') {
    const name = record.text('name');
    return { name: filename ?? name, type: record.text('mimetype') || contentType(name, bytes), bytes };
  }
  const stored = record.model.fields.get(nameField)?.type === 'char' ? record.text(nameField) : '';
  const name = filename ?? (stored || `${record.model.table}-${record.id}-${field}`);
  return { name, type: sniffType(bytes) ?? contentType(name, bytes), bytes };
}

function serve(request: WebRequest, image: boolean): HttpResponse {
  const [record, field = ''] = findTarget(request) ?? [];
  const link = record?.model.name === 'ir.attachment' && record.text('type') === 'url' ? record.text('url') : '';
  if (/^(https?:\/\/|\/)/i.test(link)) return redirect(link, 302);
  const file = record && fileOf(request, record, field);
  const download = /^(1|true|yes)$/i.test(request.query.get('download') ?? '');
  if (image && !download && !(file?.bytes.length && file.type.startsWith('image/')))
    return fileResponse(request, PLACEHOLDER);
  if (!file || (!file.bytes.length && record.model.name !== 'ir.attachment'))
    throw new HttpError(404, 'There is no such file, or you may not read it.');
  return fileResponse(request, { ...file, download });
}

function upload({ env, form, files }: WebRequest): HttpResponse {
  const [model, id] = [form.get('model') ?? '', form.get('id') || '0'];
  if (!files.length) throw new HttpError(400, 'The form holds no file. Send it as ufile.');
  if (!/^\d{1,15}$/.test(id)) throw new HttpError(400, `The id of a record is a number, not "${id}".`);
  const owner = { res_model: model && env.model(model).model.name, res_id: Number(id) };
  const values = files.map(({ name, bytes }) => ({ ...owner, name: name.normalize(), raw: new Bytes(bytes) }));
  const created = env.model('ir.attachment').create(values);
  return jsonResponse(
    created.map((one) => ({
      id: one.id,
      filename: one.get('name'),
      mimetype: one.get('mimetype'),
      size: one.get('file_size'),
    })),
  );
}

function serveLogo(request: WebRequest): HttpResponse {
  const companies = request.env.sudo().model('res.company');
  const id = Number(request.query.get('company'));
  const company =
    Number.isSafeInteger(id) && id > 0 ? companies.browse(id).exists() : request.env.user.related('company_id');
  const bytes = Buffer.from(company.text('logo'), 'base64');
  const type = sniffType(bytes);
  return fileResponse(request, type ? { name: 'logo', type, bytes } : PLACEHOLDER);
}

export const attachmentRoutes: Route[] = [
  { path: ['/web/content', '/web/content/:rest{.+}'], auth: 'public', handle: (request) => serve(request, false) },
  { path: ['/web/image', '/web/image/:rest{.+}'], auth: 'public', handle: (request) => serve(request, true) },
  { path: ['/web/binary/company_logo', '/logo', '/logo.png'], auth: 'public', handle: serveLogo },
  { path: '/web/binary/upload_attachment', methods: ['POST'], write: true, handle: upload },
];
