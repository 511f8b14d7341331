// How a contact is named, and how one is found from a name or an email address.
import {
  asText,
  escapeLike,
  type Recordset,
  truthy,
  tuple,
  UserError,
  ValidationError,
  type Value,
  type Values,
} from 'inlay';
import { displayAddress } from './address.js';

export const ADDRESS_TYPES = [
  ['contact', 'Contact'],
  ['invoice', 'Invoice Address'],
  ['delivery', 'Delivery Address'],
  ['other', 'Other Address'],
] as const;

const EMAIL = /[^\s<>"',;@]+(?:'[^\s<>"',;@]+)*@[^\s<>"',;@]+/g;

export function completeName(partner: Recordset): string {
  const parent = partner.related('parent_id').sudo();
  const name = partner.text('name');
  if (!parent.length && !partner.text('company_name')) return name.trim();
  const type = ADDRESS_TYPES.slice(1).find(([value]) => value === partner.text('type'));
  const own = name || (type?.[1] ?? '');
  if (partner.flag('is_company')) return own.trim();
  return `${partner.text('commercial_company_name') || parent.text('name')}, ${own}`.trim();
}

export function displayName(partner: Recordset): string {
  const { context } = partner.env;
  let name = completeName(partner);
  if (truthy(context.show_address)) name = `${name}\n${displayAddress(partner, true)}`.replace(/\s+\n/g, '\n').trim();
  if (truthy(context.address_inline)) name = name.split('\n').join(', ');
  if (truthy(context.show_email) && partner.text('email')) name += ` <${partner.text('email')}>`;
  if (truthy(context.show_vat) && partner.text('vat')) name += ` ‒ ${partner.text('vat')}`;
  return name;
}

function emailsIn(text: string): string[] {
  const bracketed = [...text.matchAll(/<([^<>]*)>/g)].map(([, inner]) => inner).join(' ');
  return (bracketed.match(EMAIL) ?? text.match(EMAIL) ?? []).map((email) => email.toLowerCase());
}

/** `"Name" <address>`, fit for a mail header. */
export function formattedEmail(partner: Recordset): string | false {
  const written = partner.text('email');
  if (!written) return false;
  const address = emailsIn(written).join(',') || written.replace(/[\s<>]+/g, ' ');
  const name = partner
    .text('name')
    .replace(/[\r\n]+/g, ' ')
    .replace(/["\\]/g, '\\$&');
  return name ? `"${name}" <${address}>` : address;
}

/** Splits `Name <address>`, `Name address` and either part alone. */
function parseContact(text: string): { name: string; email: string | undefined } {
  const [email] = emailsIn(text);
  if (!email) return { name: text.trim(), email };
  const before = text.slice(0, text.toLowerCase().lastIndexOf(email));
  return { name: before.replace(/^[\s"]+|[\s"<]+$/g, '') || email, email };
}

export function createFromName(model: Recordset, args: Values): Value {
  const { name, email } = parseContact(asText(args.name, 'name'));
  if (!email && truthy(model.env.context.force_email))
    throw new ValidationError('This contact needs an email address.');
  const partner = model.create({ name, email });
  return tuple([partner.id, partner.get('display_name')]);
}

export function findOrCreate(model: Recordset, args: Values): Recordset {
  const { name, email } = parseContact(asText(args.email, 'email'));
  if (!name || (!email && truthy(args.assert_valid_email))) throw new UserError(`"${name}" is not an email address.`);
  const pattern = email && escapeLike(email);
  const known = pattern ? model.search([['email', '=ilike', pattern]], { limit: 1 }) : model.browse();
  return known.length ? known : model.create({ name, email });
}
