// Putting a message on a record.
import {
  asList,
  asText,
  Bytes,
  type Environment,
  hasAccess,
  isUnset,
  MissingError,
  type Recordset,
  str,
  truthy,
  type Value,
  ValueError,
  type Values,
} from 'inlay';
import { asHtml } from '../html.js';
import { bookkeeping, listedIds } from '../records.js';
import { addFollowers, isFollower } from './followers.js';
import { checkAttachable } from './message.js';
import { notify } from './notify.js';

/** The fields of a message that only an internal user, or a script with all rights, may choose. */
const TRUSTED = [
  'author_id',
  'email_from',
  'reply_to',
  'date',
  'is_internal',
  'parent_id',
  'mail_activity_type_id',
  'message_type',
];

const isInternal = (env: Environment): boolean => env.su || env.hasGroup('base.group_user');

/** Those who may change a record may write on it, and so may its followers. */
export function mayPost(record: Recordset): boolean {
  return hasAccess(record, 'write') || (hasAccess(record, 'read') && isFollower(record));
}

function checkMayPost(record: Recordset): void {
  if (record.ensureOne().id < 0) throw new ValueError('A message can be posted only on a record that is saved.');
  if (!record.exists().length) throw new MissingError(`The record ${record} does not exist.`);
  if (!mayPost(record)) record.checkAccess('write');
}

/** What every message on a record has. */
export function messageValues(record: Recordset): Values {
  return {
    model: record.model.name,
    res_id: record.id,
    record_name: record.sudo().text('display_name'),
    message_type: 'notification',
  };
}

export function subtypeId(env: Environment, xmlid: string): number {
  const subtype = env.sudo().ref(xmlid);
  if (subtype.model.name !== 'mail.message.subtype') throw new ValueError(`${xmlid} is not a message subtype.`);
  return subtype.id;
}

function createFile(record: Recordset, pair: Value): number {
  const [name, content = ''] = asList(pair, 'Each of attachments');
  const bytes = Buffer.from(content instanceof Bytes ? content.value : asText(content, 'The content of an attachment'));
  const values = { name: asText(name, 'The name of an attachment'), datas: bytes.toString('base64') };
  return bookkeeping(record.env)
    .model('ir.attachment')
    .create({ ...values, res_model: record.model.name, res_id: record.id }).id;
}

/** The user's own loose uploads move to the record, so that whoever reads the message can open them. */
function gatherFiles(record: Recordset, args: Values): number[] {
  const { env } = record;
  const ids = listedIds(env, 'attachment_ids', args.attachment_ids);
  checkAttachable(env, ids);
  const files = env.sudo().model('ir.attachment').browse(ids);
  const isLoose = (file: Recordset): boolean =>
    !file.number('res_id') || file.text('res_model') === 'mail.compose.message';
  const own = files.filter((file) => isLoose(file) && file.related('create_uid').id === env.uid);
  own.write({ res_model: record.model.name, res_id: record.id });
  return [...ids, ...asList(args.attachments, 'attachments').map((pair) => createFile(record, pair))];
}

function chosenValues(env: Environment, args: Values): Values {
  if (!isInternal(env))
    return { body: asHtml(args.body), message_type: 'comment', subtype_id: subtypeId(env, 'mail.mt_comment') };
  const subtype = args.subtype_xmlid || args.subtype;
  return {
    ...Object.fromEntries(TRUSTED.filter((name) => (args[name] ?? null) !== null).map((name) => [name, args[name]])),
    body: truthy(args.body_is_html) && !isUnset(args.body) ? str(args.body) : asHtml(args.body),
    subtype_id:
      args.subtype_id || subtypeId(env, subtype ? str(subtype).replace(/^(?!.*\.)/, 'mail.') : 'mail.mt_note'),
    partner_ids: listedIds(env, 'partner_ids', args.partner_ids),
  };
}

function createMessage(record: Recordset, args: Values, forced: Values = {}): Recordset {
  const { env } = record;
  const values = { ...messageValues(record), subject: args.subject, ...chosenValues(env, args), ...forced };
  const message = bookkeeping(env)
    .model('mail.message')
    .create({ ...values, attachment_ids: gatherFiles(record, args) });
  if (!message.flag('email_from')) message.write({ email_from: message.related('author_id').get('email_formatted') });
  return message;
}

/** Whoever joins a discussion hears its answers. */
function followAfterPost(record: Recordset, message: Recordset): void {
  const { context } = record.env;
  const author = message.related('author_id');
  const discusses = message.text('message_type') === 'comment' && !message.related('subtype_id').flag('internal');
  if (discusses && !author.flag('partner_share') && !context.mail_create_nosubscribe) addFollowers(record, author.ids);
  if (context.mail_post_autofollow) addFollowers(record, message.related('partner_ids').ids);
}

export function postMessage(record: Recordset, args: Values): Recordset {
  checkMayPost(record);
  const message = createMessage(record, args);
  const text = (value: Value | undefined): string => (truthy(value) && isInternal(record.env) ? str(value) : '');
  notify(record, message, { email_to: text(args.outgoing_email_to), email_cc: text(args.outgoing_email_cc) });
  followAfterPost(record, message);
  record.call('_message_posted', { message });
  return message.withEnv(record.env);
}

/** A note that tells nobody. */
export function logMessage(record: Recordset, args: Values): Recordset {
  checkMayPost(record);
  return createMessage(record, args).withEnv(record.env);
}

/** Tells contacts something about a record, without showing it in the record's thread. */
export function notifyContacts(record: Recordset, args: Values): Recordset {
  checkMayPost(record);
  const message = createMessage(record, args, { message_type: 'user_notification' });
  notify(record, message);
  return message.withEnv(record.env);
}
