// Fields that have a value for each company, such as a contact's receivable account.
import { defineModel, each, type FieldOptions, type FieldSpec, fields, type Recordset } from 'inlay';
import { checkCompany, companyField } from './company-field.js';

/** The column of `account.property` for each model that has such fields, and for each that they refer to. */
const COLUMNS: Record<string, string> = {
  'res.partner': 'partner_id',
  'product.template': 'product_tmpl_id',
  'product.category': 'categ_id',
  'account.account': 'account_id',
  'account.fiscal.position': 'position_id',
  'account.payment.term': 'term_id',
};

export const property = defineModel({
  name: 'account.property',
  description: 'Value for One Company',
  fields: {
    name: fields.char({ string: 'Field', required: true }),
    company_id: { ...companyField, onDelete: 'cascade' },
    ...Object.fromEntries(
      Object.entries(COLUMNS).map(([model, column]) => [column, fields.many2one(model, { onDelete: 'cascade' })]),
    ),
  },
});

function stored(owner: Recordset, name: string): Recordset {
  const { env } = owner;
  const found = env
    .sudo()
    .model('account.property')
    .search([[columnOf(owner.model.name), '=', savedId(owner)]]);
  return found.filter((row) => row.text('name') === name && row.related('company_id').id === env.company.id);
}

/** In a form, a record is a draft of the saved one. */
function savedId({ env, id }: Recordset): number {
  return env.transaction.cache.drafts.get(id)?.origin || id;
}

function columnOf(model: string): string {
  return COLUMNS[model] ?? '';
}

/** `fallback` gives the value of a record that has none of its own. */
export function perCompany(
  name: string,
  relation: string,
  options: FieldOptions,
  fallback: (owner: Recordset) => Recordset = (owner) => owner.env.model(relation),
): FieldSpec {
  const column = columnOf(relation);
  const value = (owner: Recordset): Recordset => {
    const chosen = stored(owner, name).related(column);
    return chosen.length ? chosen : fallback(owner.sudo());
  };
  const save = (owner: Recordset): void => {
    const target = owner.sudo().related(name);
    if (target.related('company_id').length) checkCompany(owner.env.company.sudo(), target);
    const known = stored(owner, name);
    known.unlink();
    if (!target.length || target.id === fallback(owner.sudo()).id) return;
    known.create({
      name,
      company_id: owner.env.company.id,
      [columnOf(owner.model.name)]: owner.id,
      [column]: target.id,
    });
  };
  return fields.many2one(relation, {
    ...options,
    ...each(name, [], value),
    copy: true,
    inverse: (owners) => {
      for (const owner of owners) save(owner);
    },
  });
}
