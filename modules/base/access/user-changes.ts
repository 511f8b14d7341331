// What happens when users are created and changed.
import {
  AccessDenied,
  asIds,
  asText,
  asTexts,
  isUnset,
  type Recordset,
  SUPERUSER_ID,
  str,
  truthy,
  UserError,
  type Values,
} from 'inlay';
import { isPassword, setPassword } from '#internal';
import { applyImplied } from './groups.js';

function splitPassword({ password, new_password: newPassword, ...values }: Values): [Values, string | undefined] {
  const given = newPassword || password;
  if (typeof values.login === 'string') values.login = values.login.trim();
  return [values, isUnset(given) || given === '' ? undefined : str(given)];
}

/** A contact that is reserved to a company moves with its user. */
function followCompany(users: Recordset): void {
  for (const user of users.sudo()) {
    const [own, wanted] = [user.related('partner_id.company_id').id, user.related('company_id').id];
    if (own && own !== wanted) user.related('partner_id').write({ company_id: wanted });
  }
}

export function createUser(
  model: Recordset,
  given: Values,
  next: (model: Recordset, list: Values[]) => Recordset,
): number {
  const [values, password] = splitPassword(given);
  const [company] = asIds(values.company_id, 'company_id');
  const user = next(model, [{ ...(company && { company_ids: [[4, company]] }), ...values }]);
  if (password) setPassword(model.env, user.id, password);
  const partner = user.sudo().related('partner_id');
  if (!partner.related('user_ids').filter((one) => one.flag('active')).length) partner.write({ active: false });
  followCompany(user);
  applyImplied(user);
  return user.id;
}

export function writeUsers(given: Recordset, all: Values, next: (users: Recordset, values: Values) => void): void {
  const { env } = given;
  const [values, password] = splitPassword(all);
  const preferences = asTexts(given.call('_self_writeable_fields'), 'The preferences');
  const ownPreferences =
    given.ids.every((id) => id === env.uid) && Object.keys(all).every((name) => preferences.includes(name));
  const users = ownPreferences ? given.sudo() : given;
  if (values.active !== undefined && !truthy(values.active) && users.ids.includes(env.uid) && env.uid !== SUPERUSER_ID)
    throw new UserError('You cannot archive yourself.');
  if (values.active && users.ids.includes(SUPERUSER_ID)) throw new UserError('The superuser cannot be activated.');
  next(users, values);
  if (password) for (const id of users.ids) setPassword(env, id, password);
  if ('groups_id' in values) applyImplied(users);
  if ('company_id' in values) followCompany(users);
  if (values.active) users.sudo().related('partner_id').write({ active: true });
}

export function changePassword({ env }: Recordset, args: Values): boolean {
  const password = asText(args.new_passwd, 'The new password');
  if (!isPassword(env, env.uid, asText(args.old_passwd, 'The old password')))
    throw new AccessDenied('The current password is wrong.');
  if (!password.trim()) throw new UserError('The new password is empty.');
  setPassword(env, env.uid, password);
  return true;
}
