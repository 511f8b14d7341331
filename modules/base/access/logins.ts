import { defineModel, type Recordset } from 'inlay';

/** A login is noted here and not on the user, since a change of a user empties every worker's memory of rights. */
export const usersLog = defineModel({ name: 'res.users.log', description: 'Login', order: 'id desc' });

/** Only the latest is kept. */
export function noteLogin(user: Recordset): void {
  const log = user.env.withUser(user.id).sudo().model('res.users.log');
  log.search([['create_uid', '=', user.id]]).unlink();
  log.create({});
}
