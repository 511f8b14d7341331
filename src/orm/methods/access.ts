import { permittedIds } from '../access/check.js';
import { hasRight, OPERATIONS, type Operation } from '../access/rights.js';
import type { MethodSpec } from '../definitions.js';
import { ValueError } from '../errors.js';
import type { Recordset } from '../recordset.js';
import { brief, truthy, type Values } from '../values.js';

function operationOf({ operation }: Values): Operation {
  const known = OPERATIONS.find((name) => name === operation);
  if (!known) throw new ValueError(`${brief(operation)} is not one of ${OPERATIONS.join(', ')}.`);
  return known;
}

export function hasAccess(records: Recordset, operation: Operation): boolean {
  return hasRight(records.env, records.model, operation) && permittedIds(records, operation).length === records.length;
}

const check: MethodSpec = { params: ['operation'], run: (self, args) => self.checkAccess(operationOf(args)) };

export const accessMethods: Record<string, MethodSpec> = {
  check_access: check,
  check_access_rule: check,
  has_access: { params: ['operation'], run: (self, args) => hasAccess(self, operationOf(args)) },
  _filtered_access: { params: ['operation'], run: (self, args) => self.browse(permittedIds(self, operationOf(args))) },
  check_access_rights: {
    params: ['operation', 'raise_exception?'],
    model: true,
    run: (self, args) => {
      if (truthy(args.raise_exception ?? true)) self.browse().checkAccess(operationOf(args));
      return hasRight(self.env, self.model, operationOf(args));
    },
  },
};
