// The `env` that a module's widgets and client actions are given.
import { doAction } from '../actions/run.js';
import type { ActionRequest } from '../actions/types.js';
import { call } from '../core/orm.js';
import type { Context, Domain, Values } from '../core/types.js';
import { notify } from '../ui/notifications.js';

const orm = {
  call,
  read: (model: string, ids: number[], fields: string[], keywords: Values = {}): Promise<Values[]> =>
    call(model, 'read', [ids, fields], keywords),
  searchRead: (model: string, domain: Domain, fields: string[], keywords: Values = {}): Promise<Values[]> =>
    call(model, 'search_read', [domain, fields], keywords),
  searchCount: (model: string, domain: Domain): Promise<number> => call(model, 'search_count', [domain]),
  create: (model: string, records: Values[]): Promise<number[]> => call(model, 'create', [records]),
  write: (model: string, ids: number[], values: Values): Promise<boolean> => call(model, 'write', [ids, values]),
  unlink: (model: string, ids: number[]): Promise<boolean> => call(model, 'unlink', [ids]),
};

const action = {
  doAction: (
    request: ActionRequest,
    options: { additionalContext?: Context; onClose?(): unknown } = {},
  ): Promise<void> => doAction(request, { context: options.additionalContext, onClose: options.onClose }),
};

const notification = {
  add: (message: unknown, options: Values = {}): void => notify(String(message), options),
};

export const env = { services: { orm, action, notification } };
