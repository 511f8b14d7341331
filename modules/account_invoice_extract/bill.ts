import { defineModel, each, fields, type Recordset, UserError, type Values } from 'inlay';
import { accountFor, isAvailable } from './service.js';

const READABLE = ['application/pdf', 'image/png', 'image/jpeg', 'image/bmp'];
const RESTING = ['no_extract_requested', 'not_enough_credit', 'error_status'];

export function isReadable(file: Recordset): boolean {
  return READABLE.includes(file.text('mimetype')) && file.text('type') === 'binary';
}

export function maySend(one: Recordset): boolean {
  const isDraftBill = one.text('move_type').startsWith('in_') && one.text('state') === 'draft';
  const isOff = one.sudo().related('company_id').text('extract_in_invoice_digitalization_mode') === 'no_send';
  return isDraftBill && !isOff && RESTING.includes(one.text('extract_state')) && isAvailable(one.env);
}

/** Gives the background job its next step with a bill. */
export function queue(one: Recordset, state: string, values: Values = {}): void {
  one
    .sudo()
    .write({ extract_state: state, extract_next_date: one.env.transaction.now, extract_attempts: 0, ...values });
  one.env.transaction.wakesJobs = true;
}

export function send(one: Recordset, file: Recordset): void {
  queue(one, 'waiting_upload', { extract_attachment_id: file.id, extract_error_message: false });
}

function sendByHand(bills: Recordset): true {
  bills.checkAccess('write');
  for (const one of bills) {
    const files = one.related('attachment_ids').filter(isReadable);
    if (!maySend(one))
      throw new UserError('Only a draft vendor bill can be read, once, and only if the service is set up.');
    if (!files.length) throw new UserError('Attach the bill first, as a pdf, png, jpg or bmp file.');
    send(one, files.browse(Math.max(...files.ids)));
  }
  return true;
}

const KEPT = { readonly: true, copy: false };

export const bill = defineModel({
  name: 'account.move',
  fields: {
    extract_state: fields.selection(
      [
        ['no_extract_requested', 'Not Sent'],
        ['not_enough_credit', 'Not Enough Credit'],
        ['error_status', 'Failed'],
        ['waiting_upload', 'To Send'],
        ['waiting_extraction', 'Being Read'],
        ['waiting_validation', 'To Check'],
        ['to_validate', 'Checked'],
        ['done', 'Done'],
      ],
      { ...KEPT, string: 'Extraction', default: 'no_extract_requested' },
    ),
    extract_error_message: fields.text({ ...KEPT, string: 'Extraction Notes' }),
    extract_attachment_id: fields.many2one('ir.attachment', { ...KEPT, string: 'Extracted File' }),
    extract_document_uuid: fields.char({ ...KEPT, groups: ['base.group_system'] }),
    extract_next_date: fields.datetime({ ...KEPT, index: true }),
    extract_attempts: fields.integer(KEPT),
    extract_can_show_send_button: fields.boolean(
      each('extract_can_show_send_button', ['extract_state', 'state', 'move_type'], maySend),
    ),
  },
  methods: {
    action_manual_send_for_digitization: sendByHand,
    /** A form is loaded again after any button. */
    action_reload_extraction: () => true,
    action_buy_extract_credits: (one) => {
      one.ensureOne().checkAccess('write');
      return accountFor(one).call('action_buy_credits');
    },
    // What was posted is taken to be right, and teaches the service.
    _posted: (one, args, next) => {
      if (one.text('extract_state') === 'waiting_validation') queue(one, 'to_validate');
      return next(one, args);
    },
  },
});

export const company = defineModel({
  name: 'res.company',
  fields: {
    extract_in_invoice_digitalization_mode: fields.selection(
      [
        ['no_send', 'Never'],
        ['manual_send', 'When asked'],
        ['auto_send', 'When a file is attached to an empty draft'],
      ],
      { string: 'Read Vendor Bills', default: 'auto_send' },
    ),
  },
});
