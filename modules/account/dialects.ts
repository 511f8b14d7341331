import { asIds } from 'inlay';
import type { Dialect } from '#internal';

export const dialects: Dialect[] = [
  { model: 'account.report', retired: ['chart_template', 'currency_translation'] },
  { model: 'account.report.line', retired: ['horizontal_split_side'], renamed: { user_groupby: 'groupby' } },
  {
    model: 'account.tax.template',
    renamed: {
      cash_basis_account: 'cash_basis_transition_account_id',
      cash_basis_account_id: 'cash_basis_transition_account_id',
    },
  },
  { model: 'account.payment', renamed: { ref: 'memo' } },
  { model: 'account.move', renamed: { type: 'move_type' } },
  {
    model: 'account.account',
    foreign: ['user_type_id'],
    translate: (values, env) => {
      const [type] = asIds(values.user_type_id, 'user_type_id');
      if (type) values.account_type = env.model('account.account.type').browse(type).get('account_type');
      delete values.user_type_id;
    },
  },
];
