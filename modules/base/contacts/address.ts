// The address of a contact: how it is written, and how it passes between a company and its people.
import { asTexts, type Recordset, type Values } from 'inlay';

export const ADDRESS_FIELDS = ['street', 'street2', 'zip', 'city', 'state_id', 'country_id'];
export const DEFAULT_LAYOUT = '%(street)s\n%(street2)s\n%(city)s %(state_code)s %(zip)s\n%(country_name)s';

/** The names that a country's layout may use, and where each comes from. */
const PARTS = new Map([
  ['street', 'street'],
  ['street2', 'street2'],
  ['zip', 'zip'],
  ['city', 'city'],
  ['state_code', 'state_id.code'],
  ['state_name', 'state_id.name'],
  ['country_code', 'country_id.code'],
  ['country_name', 'country_id.name'],
  ['company_name', 'commercial_company_name'],
]);
const PLACEHOLDER = /%\((\w*)\)s/g;

export const LAYOUT_NAMES = [...PARTS.keys()];
export const ADDRESS_INPUTS = [...PARTS.values(), 'country_id.address_format'];

export function placeholdersOf(layout: string): string[] {
  return [...layout.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

function addressPart(partner: Recordset, name: string): string {
  const [first = '', second] = (PARTS.get(name) ?? name).split('.');
  return second ? partner.related(first).sudo().text(second) : partner.text(first);
}

export function displayAddress(partner: Recordset, withoutCompany: boolean): string {
  const layout = partner.related('country_id').sudo().text('address_format') || DEFAULT_LAYOUT;
  const heading = !withoutCompany && partner.text('commercial_company_name') ? '%(company_name)s\n' : '';
  return (heading + layout).replace(PLACEHOLDER, (_, name: string) =>
    withoutCompany && name === 'company_name' ? '' : addressPart(partner, name),
  );
}

export function valuesOf(partner: Recordset, names: readonly string[]): Values {
  return Object.fromEntries(names.map((name) => [name, partner.get(name)]));
}

export function hasAddress(partner: Recordset): boolean {
  return ADDRESS_FIELDS.some((name) => comparable(partner, name));
}

function comparable(partner: Recordset, name: string): string {
  return partner.model.field(name).relational ? partner.related(name).ids.join() : partner.text(name);
}

/** Writes only what differs, which is also what ends the recursion through `write`. */
function copyFields(source: Recordset, targets: Recordset, names: readonly string[]): void {
  for (const target of targets) {
    const different = names.filter((name) => comparable(source, name) !== comparable(target, name));
    if (different.length) target.write(valuesOf(source, different));
  }
}

function commercialFields(partner: Recordset): string[] {
  return asTexts(partner.call('_commercial_fields'), 'The commercial fields');
}

function inheritFromParent(partner: Recordset, changed: Values): void {
  const parent = partner.related('parent_id');
  if (!parent.length) return;
  if (changed.parent_id) copyFields(partner.related('commercial_partner_id'), partner, commercialFields(partner));
  const isContact = partner.text('type') === 'contact';
  if ((changed.parent_id || changed.type) && isContact && hasAddress(parent))
    copyFields(parent, partner, ADDRESS_FIELDS);
}

function passToChildren(partner: Recordset, changed: Values): void {
  const address = ADDRESS_FIELDS.filter((name) => name in changed);
  const commercial = commercialFields(partner).filter((name) => name in changed);
  if (!address.length && !commercial.length) return;
  const children = partner.related('child_ids');
  const contacts = children.filter((child) => child.text('type') === 'contact');
  const dependents = children.filter((child) => !child.flag('is_company'));
  copyFields(partner, contacts, address);
  copyFields(partner.related('commercial_partner_id'), dependents, commercial);
}

/** Keeps the family of a contact in step after it was created or written with these values. */
export function syncFamily(partner: Recordset, changed: Values): void {
  inheritFromParent(partner.sudo(), changed);
  passToChildren(partner.sudo(), changed);
}

/** A company with no address takes that of its first contact, if the user could have written it there. */
export function lendAddress(partner: Recordset): void {
  const parent = partner.sudo().related('parent_id');
  if (!parent.length || hasAddress(parent) || !hasAddress(partner.sudo())) return;
  const isTop = parent.flag('is_company') || !parent.related('parent_id').length;
  if (!isTop || parent.related('child_ids').length > 1 || parent.related('user_ids').length) return;
  if (parent.withEnv(partner.env).call('has_access', { operation: 'write' }))
    copyFields(partner.sudo(), parent, ADDRESS_FIELDS);
}

/** The contact, its people, and then those of its parents, without leaving its company. */
function* relatives(partner: Recordset): Generator<Recordset> {
  const seen = new Set<number>();
  for (let top = partner; top.length; top = top.related('parent_id')) {
    const stack = [top];
    for (let at = stack.pop(); at; at = stack.pop()) {
      seen.add(at.id);
      yield at;
      const children = at.related('child_ids').filter((child) => !seen.has(child.id) && !child.flag('is_company'));
      stack.push(...[...children].reverse());
    }
    if (top.flag('is_company')) return;
  }
}

/** The nearest address of each of these types. */
export function findAddresses(partners: Recordset, types: readonly string[]): Values {
  const wanted = new Set([...types, 'contact']);
  const found = new Map<string, number>();
  for (const partner of partners) {
    for (const relative of relatives(partner)) {
      const type = relative.text('type');
      if (wanted.has(type) && !found.has(type)) found.set(type, relative.id);
      if (found.size === wanted.size) break;
    }
  }
  const fallback = found.get('contact') ?? partners.ids[0] ?? false;
  return Object.fromEntries([...wanted].map((type) => [type, found.get(type) ?? fallback]));
}
