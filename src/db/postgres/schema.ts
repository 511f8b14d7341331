// The system tables of `sqlite/schema.ts`, which describes them, in PostgreSQL's types.
import { bigint, customType, index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

const bytea = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

export const state = pgTable('inlay_state', { key: text('key').primaryKey(), value: text('value').notNull() });

export const counters = pgTable('inlay_counter', {
  name: text('name').primaryKey(),
  value: bigint('value', { mode: 'number' }).notNull(),
});

export const credentials = pgTable('inlay_credential', {
  userId: bigint('user_id', { mode: 'number' }).primaryKey(),
  passwordHash: text('password_hash').notNull(),
});

export const sessions = pgTable(
  'inlay_session',
  {
    tokenHash: text('token_hash').primaryKey(),
    userId: bigint('user_id', { mode: 'number' }).notNull(),
    expiresAt: bigint('expires_at', { mode: 'number' }).notNull(),
  },
  (table) => [index('inlay_session_user').on(table.userId)],
);

export const apiKeys = pgTable('inlay_api_key', {
  keyHash: text('key_hash').primaryKey(),
  recordId: bigint('record_id', { mode: 'number' }).notNull().unique(),
});

export const translations = pgTable(
  'inlay_translation',
  {
    model: text('model').notNull(),
    recordId: bigint('record_id', { mode: 'number' }).notNull(),
    field: text('field').notNull(),
    lang: text('lang').notNull(),
    term: text('term').notNull(),
    value: text('value').notNull(),
  },
  (table) => [primaryKey({ columns: [table.model, table.recordId, table.field, table.lang, table.term] })],
);

export const origins = pgTable(
  'inlay_origin',
  {
    model: text('model').notNull(),
    recordId: bigint('record_id', { mode: 'number' }).notNull(),
    field: text('field').notNull(),
    path: text('path').notNull(),
    line: bigint('line', { mode: 'number' }).notNull(),
    digest: text('digest').notNull(),
  },
  (table) => [primaryKey({ columns: [table.model, table.recordId, table.field] })],
);

export const releases = pgTable(
  'inlay_release',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
    module: text('module').notNull(),
    version: text('version').notNull(),
    login: text('login').notNull(),
    uploadedAt: text('uploaded_at').notNull(),
    note: text('note').notNull(),
    withDemo: bigint('with_demo', { mode: 'number' }).notNull(),
    archive: bytea('archive').notNull(),
  },
  (table) => [index('inlay_release_module').on(table.module)],
);

export const shipments = pgTable(
  'inlay_shipment',
  {
    model: text('model').notNull(),
    recordId: bigint('record_id', { mode: 'number' }).notNull(),
    module: text('module').notNull(),
    content: text('content').notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.model, table.recordId, table.module] }),
    index('inlay_shipment_module').on(table.module),
  ],
);

export const audit = pgTable('inlay_audit', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedByDefaultAsIdentity(),
  at: text('at').notNull(),
  login: text('login').notNull(),
  action: text('action').notNull(),
  subject: text('subject').notNull(),
  detail: text('detail').notNull(),
});
