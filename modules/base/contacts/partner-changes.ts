// What happens when contacts are created and changed.
import { asIds, type Recordset, truthy, UserError, ValidationError, type Values } from 'inlay';
import { ADDRESS_FIELDS, hasAddress, lendAddress, syncFamily, valuesOf } from './address.js';

function cleaned(given: Values): Values {
  const { company_type: companyType, ...values } = given;
  if (companyType === 'company' || companyType === 'person') values.is_company ??= companyType === 'company';
  else if (truthy(companyType)) values.company_type = companyType;
  const { website } = values;
  if (typeof website === 'string' && website && !/^[a-z][\w+.-]*:\/\//i.test(website))
    values.website = `http://${website.trim()}`;
  if (truthy(values.parent_id)) values.company_name = false;
  return values;
}

export function createPartners(
  model: Recordset,
  given: Values[],
  next: (model: Recordset, list: Values[]) => Recordset,
): Recordset {
  const list = given.map(cleaned);
  const partners = next(model, list);
  for (const [index, values] of list.entries()) {
    const partner = partners.at(index);
    const parent = partner.sudo().related('parent_id');
    if (!parent.length) continue;
    checkParentReadable(model, { parent_id: parent.id });
    if (!('lang' in values) && parent.text('lang')) partner.sudo().write({ lang: parent.text('lang') });
    syncFamily(partner, { parent_id: parent.id });
    lendAddress(partner);
  }
  return partners;
}

/** A contact takes its parent's address and tax id, which would show them to a user who may not read them. */
function checkParentReadable(partners: Recordset, values: Values): void {
  if (partners.env.su || !truthy(values.parent_id)) return;
  partners
    .browse(partners.model.field('parent_id').toCell(values.parent_id ?? null, partners.env) as number)
    .checkAccess('read');
}

/** Whoever could change the email address of a colleague could receive their mail. */
function checkColleagues(partners: Recordset): void {
  const { env } = partners;
  if (env.su) return;
  const users = partners.sudo().withContext({ active_test: false }).related('user_ids');
  const colleagues = users.filter((user) => user.id !== env.uid && !user.flag('share'));
  if (colleagues.length) colleagues.withEnv(env).checkAccess('write');
}

function checkArchivable(partners: Recordset): void {
  const users = partners.sudo().related('user_ids');
  const names = users.filter((user) => user.flag('active')).map((user) => user.text('name'));
  if (!names.length) return;
  throw new ValidationError(`A contact cannot be archived while it has an active user: ${names.join(', ')}.`, {
    hint: 'Archive the user first.',
  });
}

function checkUserCompanies(partners: Recordset): void {
  for (const user of partners.sudo().related('user_ids')) {
    const company = user.related('partner_id.company_id');
    if (company.length && company.id !== user.related('company_id').id)
      throw new UserError(`The contact of the user ${user.text('login')} must be in that user's company, or in none.`);
  }
}

export function writePartners(
  partners: Recordset,
  given: Values,
  next: (partners: Recordset, values: Values) => void,
): void {
  const values = cleaned(given);
  partners.checkAccess('write');
  checkColleagues(partners);
  checkParentReadable(partners, values);
  if (values.active !== undefined && !truthy(values.active)) checkArchivable(partners);
  next(partners, values);
  if ('company_id' in values) {
    checkUserCompanies(partners);
    partners.related('child_ids').write({ company_id: values.company_id });
  }
  for (const partner of partners) syncFamily(partner, values);
}

export function partnerDefaults(
  model: Recordset,
  names: readonly string[],
  next: (model: Recordset, names: readonly string[]) => Values,
): Values {
  const values = next(model, names);
  const [parentId] = asIds(values.parent_id, 'default_parent_id');
  const parent = model.sudo().browse(parentId).exists();
  if (parent.length && names.includes('company_id')) values.company_id ??= parent.related('company_id').id || false;
  return values;
}

export function takeParentAddress(partner: Recordset): void {
  const parent = partner.related('parent_id');
  if (parent.length && partner.text('type') === 'contact' && hasAddress(parent))
    partner.write(valuesOf(parent, ADDRESS_FIELDS));
}

/** Turns the company that a person's `company_name` names into a contact of its own. */
export function createCompany(partner: Recordset): boolean {
  const name = partner.ensureOne().text('company_name');
  if (!name) return true;
  const company = partner.create({ name, is_company: true, ...valuesOf(partner, [...ADDRESS_FIELDS, 'vat']) });
  partner.union(partner.related('child_ids')).write({ parent_id: company.id });
  return true;
}
