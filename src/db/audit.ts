import type { Database } from './database.js';

export interface AuditEntry {
  at: string;
  login: string;
  action: string;
  subject: string;
  detail: string;
}

export function addAuditEntry(database: Database, { at, login, action, subject, detail }: AuditEntry): void {
  database.run('INSERT INTO inlay_audit (at, login, action, subject, detail) VALUES (?, ?, ?, ?, ?)', [
    at,
    login,
    action,
    subject,
    detail,
  ]);
}
