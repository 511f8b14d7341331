import { asTexts, checkNoCycle, defineModel, each, fields, type Recordset, truthy, type Value } from 'inlay';
import { ADDRESS_FIELDS, ADDRESS_INPUTS, displayAddress, findAddresses } from './address.js';
import { activeLanguages } from './language.js';
import { createCompany, createPartners, partnerDefaults, takeParentAddress, writePartners } from './partner-changes.js';
import {
  ADDRESS_TYPES,
  completeName,
  createFromName,
  displayName,
  findOrCreate,
  formattedEmail,
} from './partner-names.js';
import { timeZones, zoneOffset } from './time-zones.js';

const NAME_INPUTS = ['is_company', 'name', 'parent_id.name', 'type', 'company_name', 'commercial_company_name'];
const COMPANY_TYPES = [
  ['person', 'Individual'],
  ['company', 'Company'],
] as const;

function commercialPartner(partner: Recordset): Recordset {
  const parent = partner.related('parent_id');
  return partner.flag('is_company') || !parent.length ? partner : parent.related('commercial_partner_id');
}

function commercialName(partner: Recordset): Value {
  const commercial = partner.related('commercial_partner_id');
  return commercial.flag('is_company') ? commercial.get('name') : partner.get('company_name');
}

function salesperson(partner: Recordset): Recordset {
  const own = partner.related('user_id');
  return own.length || partner.flag('is_company') ? own : partner.related('parent_id.user_id');
}

function isShared(partner: Recordset): boolean {
  const users = partner.withContext({ active_test: false }).related('user_ids');
  return !users.filter((user) => !user.flag('share')).length;
}

function applyCompanyType(partners: Recordset): void {
  for (const one of partners) one.set('is_company', one.text('company_type') === 'company');
}

/** A context may name a language that is not switched on. */
function defaultLanguage(model: Recordset): string {
  const codes = activeLanguages(model).map(([code]) => code);
  return codes.includes(model.env.lang) ? model.env.lang : (codes[0] ?? '');
}

function defaultZone({ env }: Recordset): Value {
  const { tz } = env.context;
  return truthy(tz) && timeZones().some(([name]) => name === tz) && (tz ?? false);
}

export const partner = defineModel({
  name: 'res.partner',
  description: 'Contact',
  order: 'complete_name, id desc',
  searchNames: ['complete_name', 'email', 'ref', 'vat', 'company_registry'],
  mixins: ['avatar.mixin', 'format.address.mixin'],
  fields: {
    name: fields.char({ index: true }),
    complete_name: fields.char({ store: true, index: true, ...each('complete_name', NAME_INPUTS, completeName) }),
    display_name: fields.char({
      ...each('display_name', [...NAME_INPUTS, ...ADDRESS_INPUTS, 'email', 'vat'], displayName),
      dependsContext: ['show_address', 'address_inline', 'show_email', 'show_vat'],
    }),
    active: fields.boolean({ default: true }),
    ref: fields.char({ string: 'Reference', index: true }),
    title: fields.many2one('res.partner.title'),
    function: fields.char({ string: 'Job Position' }),
    category_id: fields.many2many('res.partner.category', {
      string: 'Tags',
      relationTable: 'res_partner_res_partner_category_rel',
      column1: 'partner_id',
      column2: 'category_id',
    }),
    industry_id: fields.many2one('res.partner.industry'),
    comment: fields.html({ string: 'Notes' }),
    color: fields.integer({ string: 'Color Index' }),
    barcode: fields.char({ copy: false }),
    employee: fields.boolean(),
    lang: fields.selection(activeLanguages, { string: 'Language', default: defaultLanguage }),
    tz: fields.selection(timeZones, { string: 'Timezone', default: defaultZone }),
    tz_offset: fields.char({ string: 'Timezone offset', ...each('tz_offset', ['tz'], zoneOffset) }),

    is_company: fields.boolean({ string: 'Is a Company' }),
    company_type: fields.selection(COMPANY_TYPES, {
      ...each('company_type', ['is_company'], (one) => (one.flag('is_company') ? 'company' : 'person')),
      inverse: applyCompanyType,
      search: (_, operator, value) => {
        const options = COMPANY_TYPES.filter(([type]) => [value].flat().includes(type));
        const flags = options.map(([type]) => type === 'company');
        return [['is_company', /^(!=|not )/.test(operator) ? 'not in' : 'in', flags]];
      },
    }),
    parent_id: fields.many2one('res.partner', { string: 'Related Company', index: true }),
    parent_name: fields.char({ related: 'parent_id.name' }),
    child_ids: fields.one2many('res.partner', 'parent_id', { string: 'Contact' }),
    company_name: fields.char(),
    commercial_partner_id: fields.many2one('res.partner', {
      string: 'Commercial Entity',
      store: true,
      ...each('commercial_partner_id', ['is_company', 'parent_id.commercial_partner_id'], commercialPartner),
    }),
    commercial_company_name: fields.char({
      string: 'Company Name Entity',
      store: true,
      ...each(
        'commercial_company_name',
        ['company_name', 'commercial_partner_id.is_company', 'commercial_partner_id.name'],
        commercialName,
      ),
    }),
    vat: fields.char({ string: 'Tax ID', index: true }),
    company_registry: fields.char({ string: 'Company ID' }),
    bank_ids: fields.one2many('res.partner.bank', 'partner_id', { string: 'Banks' }),

    company_id: fields.many2one('res.company', { index: true }),
    user_id: fields.many2one('res.users', {
      string: 'Salesperson',
      store: true,
      readonly: false,
      copy: true,
      ...each('user_id', ['parent_id'], salesperson),
    }),
    user_ids: fields.one2many('res.users', 'partner_id', { string: 'Users' }),
    partner_share: fields.boolean({
      string: 'Share Partner',
      help: 'The contact has no internal user.',
      store: true,
      ...each('partner_share', ['user_ids.share'], isShared),
    }),

    type: fields.selection(ADDRESS_TYPES, { string: 'Address Type', default: 'contact' }),
    street: fields.char(),
    street2: fields.char(),
    zip: fields.char(),
    city: fields.char(),
    state_id: fields.many2one('res.country.state', {
      onDelete: 'restrict',
      domain: "[('country_id', '=?', country_id)]",
    }),
    country_id: fields.many2one('res.country', { onDelete: 'restrict' }),
    country_code: fields.char({ related: 'country_id.code' }),
    contact_address: fields.char({
      string: 'Complete Address',
      ...each('contact_address', ADDRESS_INPUTS, (one) => displayAddress(one, false)),
    }),
    partner_latitude: fields.float({ string: 'Geo Latitude', digits: [10, 7] }),
    partner_longitude: fields.float({ string: 'Geo Longitude', digits: [10, 7] }),

    email: fields.char(),
    email_formatted: fields.char({
      string: 'Formatted Email',
      ...each('email_formatted', ['name', 'email'], formattedEmail),
    }),
    phone: fields.char(),
    mobile: fields.char(),
    website: fields.char({ string: 'Website Link' }),
  },
  sqlConstraints: [
    { name: 'check_name', check: "type <> 'contact' OR name IS NOT NULL", message: 'A contact needs a name.' },
  ],
  constraints: [{ fields: ['parent_id'], check: (partners) => checkNoCycle(partners, 'parent_id') }],
  onchanges: [
    { fields: ['parent_id'], run: takeParentAddress },
    { fields: ['company_type'], run: applyCompanyType },
  ],
  create: createPartners,
  write: writePartners,
  defaults: partnerDefaults,
  copyValues: (one, overrides, next) => next(one, { name: `${one.text('name')} (copy)`, ...overrides }),
  methods: {
    address_get: {
      params: ['adr_pref?'],
      run: (self, args) => findAddresses(self, asTexts(args.adr_pref, 'adr_pref')),
    },
    name_create: createFromName,
    find_or_create: { params: ['email', 'assert_valid_email?'], model: true, run: findOrCreate },
    create_company: createCompany,
    _display_address: {
      params: ['without_company?'],
      run: (self, args) => displayAddress(self, truthy(args.without_company)),
    },
    _address_fields: { model: true, run: () => ADDRESS_FIELDS },
    _commercial_fields: { model: true, run: () => ['vat', 'company_registry', 'industry_id'] },
  },
});
