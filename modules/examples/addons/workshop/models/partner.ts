// Extensions of another module's models: new fields, and overrides that call `next`.
import { asValues, defineModel, fields, UserError } from 'inlay';

export const partner = defineModel({
  name: 'res.partner',
  fields: {
    workshop_member_ids: fields.one2many('workshop.member', 'partner_id', { string: 'Memberships' }),
    workshop_reminders: fields.boolean({ string: 'Remind of Due Tools', default: true }),
    workshop_loan_count: fields.integer({
      string: 'Borrowed Tools',
      store: true,
      depends: ['workshop_member_ids.loan_ids.state'],
      compute: (partners) => {
        for (const one of partners) {
          const loans = one.withContext({ active_test: false }).related('workshop_member_ids.loan_ids');
          one.set('workshop_loan_count', loans.filterDomain([['state', '=', 'open']]).length);
        }
      },
    }),
  },
  write: (partners, values, next) => {
    next(partners, values);
    if (values.active === false && partners.filter((one) => one.number('workshop_loan_count')).length)
      throw new UserError('A contact who still has tools cannot be archived.');
  },
});

export const users = defineModel({
  name: 'res.users',
  methods: {
    _session_info: (user, args, next) => ({
      ...asValues(next(user, args), 'The session'),
      borrowed_tools: user.sudo().number('workshop_loan_count'),
    }),
  },
});
