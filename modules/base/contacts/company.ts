import {
  checkNoCycle,
  defineModel,
  each,
  type FieldOptions,
  fields,
  type Recordset,
  SUPERUSER_ID,
  truthy,
  UserError,
  ValidationError,
  type Values,
} from 'inlay';

/** A field that lives on the company's contact. */
function ofPartner(name: string, options: FieldOptions = {}): FieldOptions {
  return { related: `partner_id.${name}`, readonly: false, ...options };
}

/** The company and those above it, the topmost first. */
function lineOf(one: Recordset): Recordset {
  const parent = one.sudo().related('parent_id');
  return parent.length ? lineOf(parent).union(one) : one;
}

function withPartner(model: Recordset, values: Values): Values {
  const { env } = model;
  const parent = model.browse(
    (model.model.field('parent_id').toCell(values.parent_id ?? null, env) as number | null) ?? 0,
  );
  const inherited = parent.length ? { currency_id: parent.sudo().related('currency_id') } : {};
  if (truthy(values.partner_id)) return { ...inherited, ...values };
  if (!truthy(values.name)) throw new ValidationError('A company needs a name.', { field: 'name', code: 'required' });
  const partners = env.sudo().replaceContext({ lang: env.lang }).model('res.partner');
  return { ...inherited, ...values, partner_id: partners.create({ name: values.name, is_company: true }).id };
}

function activateCurrencies(companies: Recordset): void {
  const currencies = companies.sudo().related('currency_id');
  currencies.filter((one) => !one.flag('active')).write({ active: true });
}

function createCompanies(
  model: Recordset,
  list: Values[],
  next: (model: Recordset, list: Values[]) => Recordset,
): Recordset {
  model.checkAccess('create');
  const companies = next(
    model,
    list.map((values) => withPartner(model, values)),
  );
  const { user } = model.env;
  const joining = user.union(user.browse(SUPERUSER_ID)).exists();
  joining.write({ company_ids: companies.ids.map((id) => [4, id]) });
  activateCurrencies(companies);
  return companies;
}

function checkInUse(companies: Recordset): void {
  const archived = companies.filter((one) => !one.flag('active'));
  if (!archived.length) return;
  const user = companies.env.model('res.users').search([['company_id', 'in', archived.ids]], { limit: 1 });
  if (user.length)
    throw new ValidationError(
      `A company cannot be archived while it is the default of the user ${user.text('login')}.`,
    );
}

function mainCompany({ env }: Recordset): Recordset {
  return env.find('base.main_company') ?? env.model('res.company').search([], { order: 'id', limit: 1 });
}

export const company = defineModel({
  name: 'res.company',
  description: 'Company',
  order: 'sequence, name',
  mixins: ['format.address.mixin'],
  cached: true,
  fields: {
    name: fields.char(ofPartner('name', { string: 'Company Name', store: true, required: true })),
    partner_id: fields.many2one('res.partner', { required: true }),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 10 }),
    color: fields.integer(),
    parent_id: fields.many2one('res.company', { string: 'Parent Company', onDelete: 'restrict' }),
    child_ids: fields.one2many('res.company', 'parent_id', { string: 'Branches' }),
    root_id: fields.many2one(
      'res.company',
      each('root_id', ['parent_id.root_id'], (one) => lineOf(one).at(0)),
    ),
    parent_ids: fields.many2many('res.company', each('parent_ids', ['parent_id.parent_ids'], lineOf)),
    currency_id: fields.many2one('res.currency', {
      required: true,
      default: ({ env }) => env.user.exists().related('company_id.currency_id'),
    }),
    user_ids: fields.many2many('res.users', {
      string: 'Accepted Users',
      relationTable: 'res_company_users_rel',
      column1: 'cid',
      column2: 'user_id',
    }),

    street: fields.char(ofPartner('street')),
    street2: fields.char(ofPartner('street2')),
    zip: fields.char(ofPartner('zip')),
    city: fields.char(ofPartner('city')),
    state_id: fields.many2one(
      'res.country.state',
      ofPartner('state_id', { domain: "[('country_id', '=?', country_id)]" }),
    ),
    country_id: fields.many2one('res.country', ofPartner('country_id')),
    country_code: fields.char({ related: 'partner_id.country_id.code' }),
    email: fields.char(ofPartner('email', { store: true })),
    email_formatted: fields.char({ string: 'Formatted Email', related: 'partner_id.email_formatted' }),
    phone: fields.char(ofPartner('phone', { store: true })),
    mobile: fields.char(ofPartner('mobile', { store: true })),
    website: fields.char(ofPartner('website')),
    vat: fields.char(ofPartner('vat', { string: 'Tax ID' })),
    company_registry: fields.char(ofPartner('company_registry', { string: 'Company ID' })),
    bank_ids: fields.one2many('res.partner.bank', undefined, ofPartner('bank_ids', { string: 'Banks' })),

    logo: fields.binary(ofPartner('image_1920', { string: 'Company Logo' })),
    logo_web: fields.binary({ related: 'partner_id.image_1920' }),
    report_header: fields.html({ string: 'Company Tagline', translate: true }),
    report_footer: fields.html({ translate: true }),
    company_details: fields.html({ translate: true, help: 'Replaces the address at the top of reports.' }),
    primary_color: fields.char(),
    secondary_color: fields.char(),
  },
  sqlConstraints: [{ name: 'name_uniq', unique: ['name'], message: 'There is a company of this name already.' }],
  constraints: [
    { fields: ['parent_id'], check: (companies) => checkNoCycle(companies, 'parent_id') },
    { fields: ['active'], check: checkInUse },
  ],
  create: createCompanies,
  write: (companies, values, next) => {
    next(companies, values);
    if ('currency_id' in values) activateCurrencies(companies);
  },
  copyValues: () => {
    throw new UserError('A company cannot be duplicated. Create a new one.');
  },
  methods: { _get_main_company: { model: true, run: mainCompany } },
});
