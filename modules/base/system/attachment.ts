// Who may use an attachment is for the rules in security/rules.xml to say: it obeys the access of its record.
import { hash, randomUUID } from 'node:crypto';
import { defineModel, each, fields, hasAccess, type Recordset, str, truthy, type Value, type Values } from 'inlay';
import { contentType } from './attachment-types.js';

const TYPES = [
  ['url', 'URL'],
  ['binary', 'File'],
] as const;

/** The size and the checksum always follow from the content, and so does the type unless it is given. */
function describeContent(model: Recordset, given: Values, knownName = ''): Values {
  const { raw, datas, file_size: size, checksum, ...values } = given;
  if (raw === undefined && datas === undefined) return values;
  const [name, content] = truthy(raw) ? ['raw', raw] : ['datas', datas];
  const bytes = Buffer.from((model.model.field(name).toCell(content ?? null, model.env) as Uint8Array | null) ?? []);
  return {
    ...values,
    datas: bytes.toString('base64'),
    file_size: bytes.length,
    checksum: hash('sha1', bytes),
    mimetype: values.mimetype || contentType(str(values.name || knownName), bytes),
  };
}

function writeAttachments(
  attachments: Recordset,
  values: Values,
  next: (records: Recordset, values: Values) => void,
): void {
  attachments.checkAccess('write');
  for (const one of attachments) next(one, describeContent(one, values, one.text('name')));
  if ('res_model' in values || 'res_id' in values) attachments.checkAccess('write');
}

function recordName(one: Recordset): Value {
  const model = one.text('res_model');
  if (!one.env.has(model) || one.env.model(model).model.settings.abstract) return false;
  const record = one.env.model(model).browse(one.number('res_id')).exists();
  return record.length > 0 && hasAccess(record, 'read') && record.get('display_name');
}

function generateTokens(attachments: Recordset): string[] {
  for (const one of attachments) if (!one.text('access_token')) one.write({ access_token: randomUUID() });
  return attachments.map((one) => one.text('access_token'));
}

export const attachment = defineModel({
  name: 'ir.attachment',
  description: 'Attachment',
  order: 'id desc',
  fields: {
    name: fields.char({ required: true }),
    description: fields.text(),
    res_model: fields.char({ string: 'Resource Model', index: true }),
    res_id: fields.many2oneReference('res_model', { string: 'Resource ID', index: true }),
    res_field: fields.char({ string: 'Resource Field' }),
    res_name: fields.char({ string: 'Resource Name', ...each('res_name', ['res_model', 'res_id'], recordName) }),
    company_id: fields.many2one('res.company', { default: ({ env }) => env.company }),
    type: fields.selection(TYPES, { required: true, default: 'binary' }),
    url: fields.char({ index: true }),
    public: fields.boolean({ string: 'Is Public', help: 'Anybody may download it, visitors too.' }),
    access_token: fields.char({
      groups: ['base.group_user'],
      copy: false,
      help: 'Whoever has it may download the file.',
    }),
    datas: fields.binary({ string: 'File Content' }),
    raw: fields.binary({ string: 'File Content (raw)', related: 'datas', raw: true, readonly: false }),
    mimetype: fields.char({ string: 'Mime Type', readonly: true }),
    file_size: fields.integer({ readonly: true }),
    checksum: fields.char({ string: 'Checksum (SHA-1)', readonly: true }),
    index_content: fields.text({ string: 'Indexed Content', readonly: true }),
  },
  create: (model, list, next) =>
    next(
      model,
      list.map((values) => describeContent(model, values)),
    ),
  write: writeAttachments,
  methods: { generate_access_token: generateTokens },
});
