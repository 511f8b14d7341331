// The ways in which a file becomes a draft bill.
import { asIds, defineModel, fields, openRecords, type Recordset, UserError, type Values } from 'inlay';
import { isReadable, maySend, send } from './bill.js';

function sendIfBill(files: Recordset): void {
  for (const file of files.sudo().filter((one) => one.text('res_model') === 'account.move' && isReadable(one))) {
    const bill = file.env.model('account.move').browse(file.number('res_id')).exists();
    const isAutomatic = bill.related('company_id').text('extract_in_invoice_digitalization_mode') === 'auto_send';
    if (isAutomatic && maySend(bill) && !bill.related('invoice_line_ids').length) send(bill, file);
  }
}

export const attachment = defineModel({
  name: 'ir.attachment',
  create: (model, list, next) => {
    const files = next(model, list);
    sendIfBill(files);
    return files;
  },
  write: (files, values, next) => {
    next(files, values);
    if ('res_id' in values || 'res_model' in values) sendIfBill(files);
  },
});

/** One draft for each file. */
function createBills(journals: Recordset, args: Values): Values {
  const { env } = journals;
  const files = env.model('ir.attachment').browse(asIds(args.attachment_ids, 'attachment_ids'));
  if (!files.length) throw new UserError('Choose the file of a bill.');
  const type = env.context.default_move_type ?? (journals.text('type') === 'sale' ? 'out_invoice' : 'in_invoice');
  const values = { move_type: type, ...(journals.length > 0 && { journal_id: journals.id }) };
  const ids = files.map((file) => {
    const { id } = env.model('account.move').create(values);
    file.write({ res_model: 'account.move', res_id: id });
    return id;
  });
  return openRecords(env.model('account.move').browse(ids), 'Bills', { default_move_type: type });
}

export const journal = defineModel({
  name: 'account.journal',
  methods: { create_document_from_attachment: { params: ['attachment_ids'], run: createBills } },
});

function upload(wizard: Recordset): Values {
  const { env } = wizard.ensureOne();
  const file = env
    .model('ir.attachment')
    .create({ name: wizard.text('filename') || 'Bill', datas: wizard.text('file') });
  if (!isReadable(file)) throw new UserError('A bill must be a pdf, png, jpg or bmp file.', { field: 'file' });
  return createBills(env.model('account.journal'), { attachment_ids: file.ids });
}

export const uploadWizard = defineModel({
  name: 'account.bill.upload',
  description: 'Upload of a Bill',
  transient: true,
  fields: { file: fields.binary({ required: true }), filename: fields.char() },
  methods: { action_upload: upload },
});
