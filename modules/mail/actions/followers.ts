import { asRecords, defineModel, fields, type MethodSpec } from 'inlay';
import { checkModelHas, kindConstraint } from './checks.js';

function calling(method: string): MethodSpec {
  return {
    params: ['records'],
    only: 'typescript',
    run: (action, args) =>
      void asRecords(args.records, 'records').call(method, { partner_ids: action.sudo().related('partner_ids') }),
  };
}

export const followerKinds = defineModel({
  name: 'ir.actions.server',
  fields: {
    state: fields.selectionAdd([
      ['followers', 'Add Followers'],
      ['remove_followers', 'Remove Followers'],
    ]),
    partner_ids: fields.many2many('res.partner', { string: 'Contacts' }),
  },
  constraints: [
    kindConstraint(['followers', 'remove_followers'], [], (action) => checkModelHas(action, 'mail.thread')),
  ],
  methods: { _run_followers: calling('message_subscribe'), _run_remove_followers: calling('message_unsubscribe') },
});
