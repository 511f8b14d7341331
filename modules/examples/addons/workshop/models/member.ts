// Delegation: a member is linked to a contact, and has all of that contact's fields.
import { defineModel, fields } from 'inlay';

export const member = defineModel({
  name: 'workshop.member',
  description: 'Member',
  order: 'number',
  mixins: ['workshop.numbered'],
  delegates: { 'res.partner': 'partner_id' },
  fields: {
    partner_id: fields.many2one('res.partner', { string: 'Contact', required: true }),
    trained: fields.boolean({ help: 'May borrow dangerous tools.' }),
    loan_ids: fields.one2many('workshop.loan', 'member_id', { string: 'Loans' }),
  },
});
