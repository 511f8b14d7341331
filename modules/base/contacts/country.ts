import { defineModel, each, fields, type Recordset, ValidationError, type Values } from 'inlay';
import { suggestion } from '#internal';
import { loadCountries, loadStates } from '../data/countries.js';
import { DEFAULT_LAYOUT, LAYOUT_NAMES, placeholdersOf } from './address.js';

function checkLayout(countries: Recordset): void {
  const layouts = new Set(countries.map((one) => one.text('address_format')));
  const unknown = [...layouts].flatMap(placeholdersOf).find((name) => !LAYOUT_NAMES.includes(name));
  if (unknown === undefined) return;
  throw new ValidationError(`An address layout cannot use %(${unknown})s. It can use ${LAYOUT_NAMES.join(', ')}.`, {
    field: 'address_format',
    hint: suggestion(unknown, LAYOUT_NAMES),
  });
}

function upperCode(values: Values): Values {
  return typeof values.code === 'string' ? { ...values, code: values.code.toUpperCase() } : values;
}

const MEMBERSHIP = 'res_country_res_country_group_rel';

export const country = defineModel({
  name: 'res.country',
  description: 'Country',
  order: 'name, id',
  searchNames: ['name', 'code'],
  fields: {
    name: fields.char({ string: 'Country Name', required: true, translate: true }),
    code: fields.char({ string: 'Country Code', required: true, size: 2 }),
    address_format: fields.text({ string: 'Address Layout', default: DEFAULT_LAYOUT }),
    currency_id: fields.many2one('res.currency'),
    phone_code: fields.integer({ string: 'Country Calling Code', aggregator: false }),
    vat_label: fields.char({ translate: true }),
    state_required: fields.boolean(),
    zip_required: fields.boolean({ default: true }),
    state_ids: fields.one2many('res.country.state', 'country_id', { string: 'States' }),
    country_group_ids: fields.many2many('res.country.group', {
      string: 'Country Groups',
      relationTable: MEMBERSHIP,
      column1: 'res_country_id',
      column2: 'res_country_group_id',
    }),
  },
  sqlConstraints: [
    { name: 'name_uniq', unique: ['name'], message: 'There is a country of this name already.' },
    { name: 'code_uniq', unique: ['code'], message: 'There is a country with this code already.' },
  ],
  constraints: [{ fields: ['address_format'], check: checkLayout }],
  create: (model, list, next) => next(model, list.map(upperCode)),
  write: (countries, values, next) => next(countries, upperCode(values)),
  methods: {
    _load_standard: { model: true, run: loadCountries },
    action_load_states: loadStates,
  },
});

export const countryGroup = defineModel({
  name: 'res.country.group',
  description: 'Country Group',
  fields: {
    name: fields.char({ required: true, translate: true }),
    country_ids: fields.many2many('res.country', {
      string: 'Countries',
      relationTable: MEMBERSHIP,
      column1: 'res_country_group_id',
      column2: 'res_country_id',
    }),
  },
});

function stateName(state: Recordset): string {
  return `${state.text('name')} (${state.related('country_id').text('code')})`;
}

export const countryState = defineModel({
  name: 'res.country.state',
  description: 'Country State',
  order: 'code, id',
  searchNames: ['name', 'code'],
  fields: {
    name: fields.char({ string: 'State Name', required: true }),
    code: fields.char({ string: 'State Code', required: true }),
    country_id: fields.many2one('res.country', { required: true }),
    display_name: fields.char(each('display_name', ['name', 'country_id.code'], stateName)),
  },
  sqlConstraints: [
    {
      name: 'name_code_uniq',
      unique: ['country_id', 'code'],
      message: 'This country has a state with this code already.',
    },
  ],
});

/** For models with a `country_id` and a `state_id`: a form keeps the two in agreement. */
export const addressMixin = defineModel({
  name: 'format.address.mixin',
  description: 'Address Mixin',
  abstract: true,
  onchanges: [
    {
      fields: ['country_id'],
      run: (record) => {
        const chosen = record.related('country_id').id;
        if (chosen && chosen !== record.related('state_id.country_id').id) record.set('state_id', false);
      },
    },
    {
      fields: ['state_id'],
      run: (record) => {
        if (record.related('state_id').length) record.set('country_id', record.related('state_id.country_id'));
      },
    },
  ],
});
