// A wizard: a transient model that a dialog fills in.
import { asIds, defineModel, fields } from 'inlay';

export const extension = defineModel({
  name: 'workshop.extension',
  description: 'Extend Loans',
  transient: true,
  fields: {
    loan_ids: fields.many2many('workshop.loan', {
      string: 'Loans',
      default: ({ env }) => asIds(env.context.active_ids, 'active_ids'),
    }),
    days: fields.integer({ string: 'More Days', default: 7 }),
  },
  methods: {
    action_apply: (wizard) => {
      for (const loan of wizard.related('loan_ids')) loan.write({ days: loan.number('days') + wizard.number('days') });
      return { type: 'ir.actions.act_window_close' };
    },
  },
});
