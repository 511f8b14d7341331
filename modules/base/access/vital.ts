// What nobody could log in or administer without. Not even `sudo()` may take it away.
import { type Environment, type ModelDefinition, type Recordset, UserError } from 'inlay';
import { findExternalId } from '#internal';

const NAMES =
  'group_user group_portal group_public group_erp_manager group_system user_root user_admin public_user main_company'.split(
    ' ',
  );

function checkSpared(records: Recordset, idOf: (env: Environment, xmlid: string) => number | undefined): void {
  const name = NAMES.find((one) => records.ids.includes(idOf(records.env, `base.${one}`) ?? 0));
  if (!name) return;
  const hint = records.model.name === 'res.users' ? 'Archive the user instead.' : undefined;
  throw new UserError(`base.${name} is built in, and cannot be deleted or given another id.`, { hint });
}

const rowOf = (env: Environment, xmlid: string): number | undefined => findExternalId(env, xmlid)?.dataId;

function spared(name: string): ModelDefinition {
  const recordOf = (env: Environment, xmlid: string): number | undefined => {
    const target = findExternalId(env, xmlid);
    return target?.model === name ? target.id : undefined;
  };
  return {
    name,
    deleting: (records, next) => {
      checkSpared(records, name === 'ir.model.data' ? rowOf : recordOf);
      next(records);
    },
  };
}

export const vitalRecords: ModelDefinition[] = [
  ...['res.groups', 'res.users', 'res.company', 'ir.model.data'].map(spared),
  {
    name: 'ir.model.data',
    write: (rows, values, next) => {
      if (Object.keys(values).some((name) => name !== 'noupdate')) checkSpared(rows, rowOf);
      next(rows, values);
    },
  },
];
