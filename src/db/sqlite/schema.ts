// The system tables. No model maps to them, so no script or RPC call can read them.
import { blob, index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** Small facts about the database itself: change tokens, the signing secret, fingerprints of bundled modules. */
export const state = sqliteTable('inlay_state', { key: text('key').primaryKey(), value: text('value').notNull() });

/** Ids that several tables draw from one series. */
export const counters = sqliteTable('inlay_counter', {
  name: text('name').primaryKey(),
  value: integer('value').notNull(),
});

export const credentials = sqliteTable('inlay_credential', {
  userId: integer('user_id').primaryKey(),
  passwordHash: text('password_hash').notNull(),
});

export const sessions = sqliteTable(
  'inlay_session',
  {
    tokenHash: text('token_hash').primaryKey(),
    userId: integer('user_id').notNull(),
    expiresAt: integer('expires_at').notNull(),
  },
  (table) => [index('inlay_session_user').on(table.userId)],
);

/** The secret half of a `res.users.apikeys` record. */
export const apiKeys = sqliteTable('inlay_api_key', {
  keyHash: text('key_hash').primaryKey(),
  recordId: integer('record_id').notNull().unique(),
});

/** A model's own column holds the English text. `term` is empty where the whole value is translated. */
export const translations = sqliteTable(
  'inlay_translation',
  {
    model: text('model').notNull(),
    recordId: integer('record_id').notNull(),
    field: text('field').notNull(),
    lang: text('lang').notNull(),
    term: text('term').notNull(),
    value: text('value').notNull(),
  },
  (table) => [primaryKey({ columns: [table.model, table.recordId, table.field, table.lang, table.term] })],
);

/** Where a script or a view was written. It holds only while the field's text has this digest. */
export const origins = sqliteTable(
  'inlay_origin',
  {
    model: text('model').notNull(),
    recordId: integer('record_id').notNull(),
    field: text('field').notNull(),
    path: text('path').notNull(),
    line: integer('line').notNull(),
    digest: text('digest').notNull(),
  },
  (table) => [primaryKey({ columns: [table.model, table.recordId, table.field] })],
);

/** Each uploaded version of a module, as a zip of that module alone. */
export const releases = sqliteTable(
  'inlay_release',
  {
    id: integer('id').primaryKey({ autoIncrement: true }),
    module: text('module').notNull(),
    version: text('version').notNull(),
    login: text('login').notNull(),
    uploadedAt: text('uploaded_at').notNull(),
    /** How it came to be installed, such as `rollback to 3`. Empty for an upload. */
    note: text('note').notNull(),
    withDemo: integer('with_demo', { mode: 'boolean' }).notNull(),
    archive: blob('archive', { mode: 'buffer' }).notNull(),
  },
  (table) => [index('inlay_release_module').on(table.module)],
);

/** What a module has written to a record, so that a later version can tell local edits from its own values. */
export const shipments = sqliteTable(
  'inlay_shipment',
  {
    model: text('model').notNull(),
    recordId: integer('record_id').notNull(),
    module: text('module').notNull(),
    content: text('content').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.model, table.recordId, table.module] }),
    index('inlay_shipment_module').on(table.module),
  ],
);

/** Deploys, and changes to scripts and rights. Rows are only ever added. */
export const audit = sqliteTable('inlay_audit', {
  id: integer('id').primaryKey({ autoIncrement: true }),
  at: text('at').notNull(),
  login: text('login').notNull(),
  action: text('action').notNull(),
  subject: text('subject').notNull(),
  detail: text('detail').notNull(),
});
