import { asIds, defineModel, fields, isUnset, type Recordset, type Values } from 'inlay';
import { bookkeeping, recordsAbout } from '../records.js';

export const followers = defineModel({
  name: 'mail.followers',
  description: 'Follower',
  recName: 'name',
  fields: {
    res_model: fields.char({ string: 'Related Model', required: true, index: true }),
    res_id: fields.many2oneReference('res_model', { string: 'Related Record ID', index: true }),
    partner_id: fields.many2one('res.partner', { string: 'Contact', required: true, onDelete: 'cascade' }),
    subtype_ids: fields.many2many('mail.message.subtype', { string: 'Subtypes', help: 'The messages that are sent.' }),
    name: fields.char({ related: 'partner_id.name' }),
    email: fields.char({ related: 'partner_id.email' }),
    is_active: fields.boolean({ related: 'partner_id.active' }),
  },
  sqlConstraints: [
    { name: 'once', unique: ['res_model', 'res_id', 'partner_id'], message: 'A contact follows a record only once.' },
  ],
});

export const followersOf = (records: Recordset): Recordset => recordsAbout(records, 'mail.followers', 'res_model');

function defaultSubtypes(records: Recordset, partner: Recordset): readonly number[] {
  const { env, model } = records;
  const outside = partner.flag('partner_share');
  return env.memo(`mail.subtypes ${model.name} ${outside}`, () => {
    const domain = [
      ['default', '=', true],
      ['res_model', 'in', [false, model.name]],
      ...(outside ? [['internal', '=', false]] : []),
    ];
    return partner.env.model('mail.message.subtype').search(domain).ids;
  });
}

/** Makes contacts follow the records, whoever asks. Given subtypes replace those of one who follows already. */
export function addFollowers(records: Recordset, partnerIds: readonly number[], subtypeIds?: readonly number[]): void {
  const env = bookkeeping(records.env);
  const partners = env
    .model('res.partner')
    .browse([...new Set(partnerIds)])
    .filter((partner) => partner.flag('active'));
  if (!partners.length) return;
  const known = followersOf(records).filter((one) => partners.ids.includes(one.related('partner_id').id));
  const pairs = new Set(known.map((one) => `${one.number('res_id')} ${one.related('partner_id').id}`));
  if (subtypeIds) known.write({ subtype_ids: [[6, 0, subtypeIds]] });
  for (const partner of partners) {
    const shared = {
      res_model: records.model.name,
      partner_id: partner.id,
      subtype_ids: [[6, 0, subtypeIds ?? defaultSubtypes(records, partner)]],
    };
    const missing = [...new Set(records.ids)].filter((id) => id > 0 && !pairs.has(`${id} ${partner.id}`));
    env.model('mail.followers').create(missing.map((id) => ({ ...shared, res_id: id })));
  }
}

/** A user may follow what they can read. Choosing for others takes the right to change the record. */
function checkedPartners(records: Recordset, args: Values): number[] {
  const ids = asIds(args.partner_ids, 'partner_ids');
  const own = records.env.user.related('partner_id').id;
  const forSelf = ids.every((id) => id === own) && records.env.hasGroup('base.group_user');
  records.checkAccess(forSelf ? 'read' : 'write');
  return ids;
}

export function subscribe(records: Recordset, args: Values): boolean {
  const subtypes = isUnset(args.subtype_ids) ? undefined : asIds(args.subtype_ids, 'subtype_ids');
  addFollowers(records.exists(), checkedPartners(records, args), subtypes);
  return true;
}

export function unsubscribe(records: Recordset, args: Values): boolean {
  const ids = checkedPartners(records, args);
  followersOf(records)
    .filter((one) => ids.includes(one.related('partner_id').id))
    .unlink();
  return true;
}

export function isFollower(record: Recordset): boolean {
  return record
    .sudo()
    .related('message_follower_ids.partner_id')
    .ids.includes(record.env.user.related('partner_id').id);
}
