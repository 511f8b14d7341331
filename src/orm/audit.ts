import { addAuditEntry } from '../db/audit.js';
import type { Environment } from './environment.js';

/** Adds to the audit trail, which no user and no script can change. The entry is kept only if the transaction is. */
export function audit(env: Environment, action: string, subject: string, detail = ''): void {
  const { database, now } = env.transaction;
  addAuditEntry(database, { at: now, login: env.user.text('login'), action, subject, detail });
}
