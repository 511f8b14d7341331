import { defineModel, fields, type ModelDefinition, type Recordset, repr, type Values } from 'inlay';
import { audit } from '#internal';
import { isReflecting } from '../definitions/reflecting.js';

export const irAudit = defineModel({
  name: 'ir.audit',
  description: 'Audit Entry',
  order: 'id desc',
  recName: 'subject',
  query: 'SELECT id, at AS date, login, action, subject, detail FROM inlay_audit',
  fields: {
    date: fields.datetime(),
    login: fields.char({ string: 'User' }),
    action: fields.char(),
    subject: fields.char(),
    detail: fields.text(),
  },
});

const SECRETS = ['password', 'new_password'];

/** What a module loads is covered by the one entry of its deploy, and by the zip that is kept. */
function record(records: Recordset, action: string, values: Values, watched: readonly string[] | undefined): void {
  const { env, model } = records;
  const entries = Object.entries(values).filter(
    ([name, value]) => value !== undefined && (!watched || watched.includes(name)),
  );
  if (env.transaction.loading || env.transaction.uninstalling || (action === 'change' && !entries.length)) return;
  if (isReflecting(env)) return;
  const detail = entries.map(
    ([name, value]) =>
      `${name}: ${SECRETS.includes(name) ? '(hidden)' : typeof value === 'string' ? value : repr(value)}`,
  );
  for (const one of records.sudo()) {
    audit(env, action, `${model} ${one.id} (${one.text('display_name')})`, detail.join('\n'));
  }
}

function audited(name: string, watched?: readonly string[]): ModelDefinition {
  return {
    name,
    create: (model, list, next) => {
      const created = next(model, list);
      for (const [index, values] of list.entries()) record(created.at(index), 'create', values, watched);
      return created;
    },
    write: (records, values, next) => {
      next(records, values);
      record(records, 'change', values, watched);
    },
    deleting: (records, next) => {
      record(records, 'delete', {}, watched);
      next(records);
    },
  };
}

/** Scripts and rights: each change to them that no module makes goes to the audit trail. */
export const auditedModels: ModelDefinition[] = [
  audited('ir.actions.server'),
  audited('ir.model'),
  {
    name: 'ir.model',
    // By the time of `deleting`, it looks like a part of an uninstall.
    unlink: (models, next) => {
      models.checkAccess('unlink');
      record(models.exists(), 'delete', {}, undefined);
      next(models);
    },
  },
  audited('ir.model.fields'),
  audited('ir.model.access'),
  audited('ir.rule'),
  audited('ir.ui.view', ['arch', 'active', 'groups_id']),
  audited('res.groups'),
  audited('res.users', ['login', 'active', 'groups_id', 'company_ids', ...SECRETS]),
  audited('res.users.apikeys', ['name', 'user_id', 'expiration_date']),
];
