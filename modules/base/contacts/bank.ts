import { defineModel, each, fields, type Recordset } from 'inlay';

const joined = (...parts: string[]): string => parts.filter(Boolean).join(' - ');

export const bank = defineModel({
  name: 'res.bank',
  description: 'Bank',
  order: 'name, id',
  searchNames: ['name', 'bic'],
  fields: {
    name: fields.char({ required: true }),
    display_name: fields.char(
      each('display_name', ['name', 'bic'], (one) => joined(one.text('name'), one.text('bic'))),
    ),
    bic: fields.char({ string: 'Bank Identifier Code', index: true }),
    street: fields.char(),
    street2: fields.char(),
    zip: fields.char(),
    city: fields.char(),
    state: fields.many2one('res.country.state', { domain: "[('country_id', '=?', country)]" }),
    country: fields.many2one('res.country'),
    email: fields.char(),
    phone: fields.char(),
    active: fields.boolean({ default: true }),
  },
});

function plainNumber(account: Recordset): string {
  return account.text('acc_number').replace(/\W+/g, '').toUpperCase();
}

export const partnerBank = defineModel({
  name: 'res.partner.bank',
  description: 'Bank Account',
  order: 'sequence, id',
  recName: 'acc_number',
  searchNames: ['acc_number', 'sanitized_acc_number'],
  fields: {
    acc_number: fields.char({ string: 'Account Number', required: true }),
    sanitized_acc_number: fields.char({
      string: 'Sanitized Account Number',
      store: true,
      ...each('sanitized_acc_number', ['acc_number'], plainNumber),
    }),
    display_name: fields.char(
      each('display_name', ['acc_number', 'bank_id.name'], (one) =>
        joined(one.text('acc_number'), one.text('bank_name')),
      ),
    ),
    partner_id: fields.many2one('res.partner', { string: 'Account Holder', required: true, onDelete: 'cascade' }),
    acc_holder_name: fields.char({
      string: 'Account Holder Name',
      store: true,
      readonly: false,
      ...each('acc_holder_name', ['partner_id'], (one) => one.related('partner_id').get('name')),
    }),
    allow_out_payment: fields.boolean({ string: 'Send Money', copy: false }),
    bank_id: fields.many2one('res.bank'),
    bank_name: fields.char({ related: 'bank_id.name', readonly: false }),
    bank_bic: fields.char({ related: 'bank_id.bic', readonly: false }),
    currency_id: fields.many2one('res.currency'),
    company_id: fields.many2one('res.company', { related: 'partner_id.company_id', store: true }),
    sequence: fields.integer({ default: 10 }),
    active: fields.boolean({ default: true }),
  },
  sqlConstraints: [
    {
      name: 'unique_number',
      unique: ['sanitized_acc_number', 'partner_id'],
      message: 'This contact has an account with this number already.',
    },
  ],
});
