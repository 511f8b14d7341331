import { Decimal } from 'decimal.js';
import { asNumber, asRecords, defineModel, type FieldSpec, fields, type Recordset, type Values } from 'inlay';
import { companyField } from '../setup/company-field.js';
import { priceOf, untaxedOf } from './engine.js';
import { rulesOf } from './rules.js';

/** What a fiscal position and its template have in common. */
export const POSITION_FIELDS: Record<string, FieldSpec> = {
  name: fields.char({ string: 'Fiscal Position', required: true, translate: true }),
  sequence: fields.integer({ default: 10 }),
  note: fields.html({ string: 'Legal Notes', translate: true, help: 'Printed on quotations and invoices.' }),
  auto_apply: fields.boolean({ string: 'Detect Automatically' }),
  vat_required: fields.boolean({ string: 'Tax ID Required' }),
  country_id: fields.many2one('res.country'),
  country_group_id: fields.many2one('res.country.group'),
  state_ids: fields.many2many('res.country.state', { string: 'States' }),
  zip_from: fields.char({ string: 'Zip Range From' }),
  zip_to: fields.char({ string: 'Zip Range To' }),
};

/** A tax may become several, or none. */
export function mapTaxes(position: Recordset, taxes: Recordset): Recordset {
  const mappings = position.sudo().related('tax_ids');
  const mapped = taxes.ids.flatMap((id) => {
    const own = mappings.filter((mapping) => mapping.related('tax_src_id').id === id);
    return own.length ? own.related('tax_dest_id').ids : [id];
  });
  return taxes.browse([...new Set(mapped)]);
}

export function mapAccount(position: Recordset, account: Recordset): Recordset {
  const own = position
    .sudo()
    .related('account_ids')
    .filter((one) => one.related('account_src_id').id === account.id);
  return own.length ? account.browse(own.at(0).related('account_dest_id').id) : account;
}

/** A price that holds taxes keeps its untaxed amount when they are replaced. */
export function mapPrice(position: Recordset, price: number, taxes: Recordset): number {
  const [before, after] = [rulesOf(taxes), rulesOf(mapTaxes(position, taxes))];
  if (!position.length || !before.some((rule) => rule.included)) return price;
  const unit = { unitPrice: new Decimal(price), quantity: new Decimal(1) };
  const untaxed = untaxedOf(unit.unitPrice, { ...unit, rules: before });
  return priceOf(untaxed, { ...unit, rules: after })
    .toSignificantDigits(15)
    .toNumber();
}

function inZipRange(position: Recordset, zip: string): boolean {
  const compare = (bound: string): number => zip.localeCompare(bound, 'en', { numeric: true });
  const [from, to] = [position.text('zip_from'), position.text('zip_to')];
  return (!from || compare(from) >= 0) && (!to || (zip !== '' && compare(to) <= 0));
}

function fits(position: Recordset, partner: Recordset, address: Recordset): boolean {
  const allows = (path: string, field: string): boolean =>
    !position.related(path).length || position.related(path).ids.includes(address.related(field).id);
  const hasVat = !position.flag('vat_required') || partner.related('commercial_partner_id').flag('vat');
  const inArea = allows('country_id', 'country_id') && allows('country_group_id.country_ids', 'country_id');
  return hasVat && inArea && allows('state_ids', 'state_id') && inZipRange(position, address.text('zip'));
}

/** The contact's own position, else the first automatic one that fits the address of delivery. */
export function positionFor(company: Recordset, given: Recordset, delivery: Recordset): Recordset {
  const env = company.env.sudo().withContext({ allowed_company_ids: company.ids });
  const [partner, address] = [given.withEnv(env), (delivery.length ? delivery : given).withEnv(env)];
  const chosen = address.union(partner).related('property_account_position_id').at(0);
  if (chosen.length || !address.related('country_id').length) return chosen;
  const automatic = chosen.search([
    ['company_id', '=', company.id],
    ['auto_apply', '=', true],
  ]);
  return automatic.filter((position) => fits(position, partner, address)).at(0);
}

function findPosition(self: Recordset, args: Values): Recordset {
  const partner = asRecords(args.partner, 'partner');
  const delivery = args.delivery ? asRecords(args.delivery, 'delivery') : partner;
  return positionFor(self.env.company, partner, delivery).withEnv(self.env);
}

export const fiscalPosition = defineModel({
  name: 'account.fiscal.position',
  description: 'Fiscal Position',
  mixins: ['account.chart.part'],
  order: 'sequence, id',
  fields: {
    ...POSITION_FIELDS,
    active: fields.boolean({ default: true }),
    company_id: companyField,
    tax_ids: fields.one2many('account.fiscal.position.tax', 'position_id', { string: 'Tax Mapping', copy: true }),
    account_ids: fields.one2many('account.fiscal.position.account', 'position_id', {
      string: 'Account Mapping',
      copy: true,
    }),
  },
  methods: {
    map_tax: { params: ['taxes'], run: (self, args) => mapTaxes(self, asRecords(args.taxes, 'taxes')) },
    map_account: { params: ['account'], run: (self, args) => mapAccount(self, asRecords(args.account, 'account')) },
    _map_price: {
      params: ['price', 'taxes'],
      run: (self, args) => mapPrice(self, asNumber(args.price, 'price'), asRecords(args.taxes, 'taxes')),
    },
    _get_fiscal_position: { params: ['partner', 'delivery?'], model: true, run: findPosition },
  },
});

const positionField = fields.many2one('account.fiscal.position', { required: true, onDelete: 'cascade' });

export const positionTax = defineModel({
  name: 'account.fiscal.position.tax',
  description: 'Tax Mapping',
  recName: 'position_id',
  fields: {
    position_id: positionField,
    tax_src_id: fields.many2one('account.tax', { string: 'Tax on Product', required: true }),
    tax_dest_id: fields.many2one('account.tax', { string: 'Tax to Apply', onDelete: 'restrict' }),
  },
});

export const positionAccount = defineModel({
  name: 'account.fiscal.position.account',
  description: 'Account Mapping',
  recName: 'position_id',
  fields: {
    position_id: positionField,
    account_src_id: fields.many2one('account.account', { string: 'Account on Product', required: true }),
    account_dest_id: fields.many2one('account.account', { string: 'Account to Use', required: true }),
  },
});
