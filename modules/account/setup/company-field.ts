import { fields, type Recordset, ValidationError } from 'inlay';

export const companyField = fields.many2one('res.company', { required: true, default: ({ env }) => env.company });

/** The same records, with the values that they have for this company. */
export function seenBy(company: Recordset, records: Recordset): Recordset {
  return records.sudo().withContext({ allowed_company_ids: company.ids });
}

export function ofCompany(company: Recordset, records: Recordset): Recordset {
  return records.filter((record) => record.related('company_id').id === company.id);
}

export function checkCompany(company: Recordset, used: Recordset): void {
  const foreign = used.minus(ofCompany(company, used)).at(0);
  if (!foreign.length) return;
  const what = `${foreign.model.description.toLowerCase()} ${foreign.text('display_name')}`;
  throw new ValidationError(`The ${what} belongs to another company than ${company.text('name')}.`);
}
