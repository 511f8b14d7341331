// The countries of ISO 3166-1, and their subdivisions of ISO 3166-2.
import type { Recordset, Values } from 'inlay';
import { createMissing, idsBy, requireData } from './standard.js';

/** The countries that write the postal code before the city. */
const ZIP_FIRST = new Set(
  'AT BA BE BG CH CY CZ DE DK EE ES FI FR GR HR IS IT LI LT LU MA MC ME MK NL NO PL PT RO RS SE SI SK TN TR'.split(' '),
);
const ZIP_FIRST_LAYOUT = '%(street)s\n%(street2)s\n%(zip)s %(city)s\n%(country_name)s';

/** The countries whose addresses need a state; only these get theirs at the start. */
const FEDERATIONS = ['US', 'CA', 'AU', 'BR', 'IN', 'MX'];

/** Modules know these states by a number, which is their place here, and all others by their code. */
const NUMBERED = new Map([
  [
    'US',
    'AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MT NE NV NH NJ NM NY NC ND OH OK OR MD MA MI MN MS MO ' +
      'PA RI SC SD TN TX UT VT VA WA WV WI WY',
  ],
  ['AU', 'ACT NSW NT QLD SA TAS VIC WA'],
]);

function stateId(country: string, code: string): string {
  const number = (NUMBERED.get(country)?.split(' ').indexOf(code) ?? -1) + 1;
  return `state_${country}_${number || code}`.toLowerCase();
}

export function loadStates(countries: Recordset): boolean {
  const { iso31662 }: typeof import('iso-3166') = requireData('iso-3166/2.js');
  const states = countries.env.model('res.country.state');
  const ids = new Map(countries.map((country) => [country.text('code'), country.id]));
  const known = new Set(
    countries.related('state_ids').map((state) => `${state.related('country_id').text('code')}-${state.text('code')}`),
  );
  const wanted = new Map<string, Values>();
  for (const { code: fullCode, name, parent } of iso31662) {
    const code = fullCode.slice(3);
    if (ids.has(parent) && !known.has(fullCode))
      wanted.set(stateId(parent, code), { name, code, country_id: ids.get(parent) });
  }
  createMissing(states, wanted);
  return true;
}

export function loadCountries(model: Recordset): void {
  const { countries }: typeof import('countries-list') = requireData('countries-list');
  const currencies = idsBy(model.env.model('res.currency'), 'name');
  const known = idsBy(model, 'code');
  const wanted = new Map<string, Values>();
  for (const [code, { name, phone, currency }] of Object.entries(countries)) {
    if (known.has(code)) continue;
    wanted.set(code === 'GB' ? 'uk' : code.toLowerCase(), {
      name,
      code,
      phone_code: phone[0],
      currency_id: currencies.get(currency[0] ?? ''),
      address_format: ZIP_FIRST.has(code) ? ZIP_FIRST_LAYOUT : undefined,
      state_required: FEDERATIONS.includes(code),
    });
  }
  createMissing(model, wanted);
  if (!known.size) loadStates(model.search([['code', 'in', FEDERATIONS]]));
}
