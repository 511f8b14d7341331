// From a record of the outbox to all that sending it needs, as plain data.
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { type Environment, type Recordset, str } from 'inlay';
import type Parse from 'nodemailer/lib/addressparser';
import { plainText } from '../html.js';

export interface Address {
  name: string;
  address: string;
}

/** One copy of a mail. Each contact gets their own. */
export interface Copy {
  to: Address[];
  cc: Address[];
}

export interface Letter {
  id: number;
  messageId: string;
  from: Address | undefined;
  replyTo: Address[];
  subject: string;
  html: string;
  text: string;
  attachments: { filename: string; contentType: string; content: Buffer }[];
  copies: Copy[];
  /** The addresses that an earlier attempt reached. */
  delivered: string[];
  /** What was given as a recipient and is no address. */
  unusable: string[];
}

const ADDRESS = /^[^\s@<>(),;:"\\[\]\p{Cc}]+@[^\s@<>(),;:"\\[\]\p{Cc}]+$/u;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
const isUsable = ({ address }: Address): boolean => ADDRESS.test(address);
const domainOf = (sender: Address | undefined): string => sender?.address.split('@')[1]?.toLowerCase() ?? '';

function parseAddresses(text: string): Address[] {
  const loaded = createRequire(import.meta.url)('nodemailer/lib/addressparser') as
    | typeof Parse
    | { default: typeof Parse };
  const parse = 'default' in loaded ? loaded.default : loaded;
  return parse(oneLine(text), { flatten: true }).map(({ name, address }) => ({ name, address }));
}

/** The name comes from its own field, so that nothing in it is read as an address. */
function addressesOf(partner: Recordset): Address[] {
  const name = oneLine(partner.text('name'));
  const found = parseAddresses(partner.text('email')).map(({ address }) => ({ name, address }));
  return found.length ? found : [{ name, address: '' }];
}

/** With INLAY_MAIL_FROM, a sender of another domain keeps their name and gets the replies, as servers refuse the rest. */
function senderOf(mail: Recordset): Pick<Letter, 'from' | 'replyTo'> {
  const { env } = mail;
  const [fixed] = parseAddresses(env.setting('MAIL_FROM') ?? '').filter(isUsable);
  const author = mail.related('author_id');
  const own = parseAddresses(mail.text('email_from') || author.text('email_formatted')).findLast(isUsable);
  const replyTo = parseAddresses(mail.text('reply_to')).filter(isUsable);
  if (!own) return { from: fixed ?? addressesOf(env.company.related('partner_id')).find(isUsable), replyTo };
  if (!fixed || domainOf(own) === domainOf(fixed)) return { from: own, replyTo };
  return { from: { name: own.name || fixed.name, address: fixed.address }, replyTo: replyTo.length ? replyTo : [own] };
}

/** A mail is read away from the server, where an address that starts with `/` leads nowhere. */
function withFullLinks(env: Environment, html: string): string {
  const base = env.model('ir.config_parameter').call('get_param', { key: 'web.base.url' });
  const origin = URL.parse(str(base))?.origin;
  return origin ? html.replace(/(<\w[^<>]*?\s(?:href|src)=["'])\/(?!\/)/g, (_, start) => `${start}${origin}/`) : html;
}

function filesOf(mail: Recordset): Letter['attachments'] {
  const files = mail.related('attachment_ids').filter((file) => file.text('type') === 'binary');
  return files.map((file) => ({
    filename: oneLine(file.text('name')),
    contentType: /^[\w.+-]+\/[\w.+-]+/.exec(file.text('mimetype'))?.[0] ?? 'application/octet-stream',
    content: Buffer.from(file.text('datas'), 'base64'),
  }));
}

export function letterOf(mail: Recordset): Letter {
  const sender = senderOf(mail);
  if (!/^<[\w.@-]+>$/.test(mail.text('message_id')))
    mail.write({ message_id: `<${randomUUID()}@${domainOf(sender.from).replace(/[^\w.-]/g, '') || 'inlay'}>` });
  const given = [
    { to: parseAddresses(mail.text('email_to')), cc: parseAddresses(mail.text('email_cc')) },
    ...mail.related('recipient_ids').map((partner): Copy => ({ to: addressesOf(partner), cc: [] })),
  ];
  const html = withFullLinks(mail.env, mail.text('body_html') || mail.text('body'));
  return {
    id: mail.id,
    messageId: mail.text('message_id'),
    ...sender,
    subject: oneLine(mail.text('subject') || mail.text('record_name')),
    html,
    text: plainText(html),
    attachments: filesOf(mail),
    copies: given.map(({ to, cc }) => ({ to: to.filter(isUsable), cc: cc.filter(isUsable) })),
    delivered: (mail.get('delivered_to') || []) as string[],
    unusable: given
      .flatMap(({ to, cc }) => [...to, ...cc])
      .filter((one) => !isUsable(one))
      .map(({ name, address }) => address || name),
  };
}
