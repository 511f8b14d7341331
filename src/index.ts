// Inlay's public API: all that a trusted module may import, as `inlay`. A name that has been released stays for good.
import type { ModelDefinition } from './orm/definitions.js';
import type { Environment } from './orm/environment.js';
import type { Module } from './server/module.js';

export function defineModule(module: Module): Module {
  return module;
}

/** Defines a model, or extends the one of that name. */
export function defineModel(definition: ModelDefinition): ModelDefinition {
  return definition;
}

/** Runs `work` once the request's changes are stored, and never if they are rolled back. */
export function afterCommit(env: Environment, work: () => void): void {
  env.transaction.afterCommit.push(work);
}

export { literal as sqlText } from './db/dialect.js';
export { checkNoCycle } from './orm/constraints.js';
export type {
  Constraint,
  Domain,
  FieldOptions,
  FieldSpec,
  MethodSpec,
  ModelDefinition,
  Selection,
  Warning,
} from './orm/definitions.js';
export { type Environment, SUPERUSER_ID } from './orm/environment.js';
export {
  AccessDenied,
  AccessError,
  ArgumentError,
  type CreditOffer,
  InlayError,
  InsufficientCreditError,
  KeyError,
  LimitError,
  MissingError,
  UserError,
  ValidationError,
  ValueError,
} from './orm/errors.js';
export { fields } from './orm/fields/builders.js';
export { each, proposed } from './orm/fields/each.js';
export { escapeHtml, sanitizeHtml } from './orm/html.js';
export { parseJson, stringifyJson } from './orm/json.js';
export { hasAccess } from './orm/methods/access.js';
export { asDomain } from './orm/methods/search.js';
export { roundToStep } from './orm/money.js';
export { openRecords, openWizard } from './orm/open-records.js';
export type { Recordset } from './orm/recordset.js';
export { savepoint } from './orm/savepoint.js';
export { HostFunction } from './orm/scripts/host-object.js';
export { escapeLike } from './orm/search/operators.js';
export { dayOf } from './orm/today.js';
export { timestamp } from './orm/transaction.js';
export {
  asIds,
  asInteger,
  asList,
  asNumber,
  asRecords,
  asText,
  asTexts,
  asValues,
  Bytes,
  DateTimeValue,
  DateValue,
  float,
  isList,
  isRecords,
  isUnset,
  isValues,
  Markup,
  optional,
  repr,
  str,
  truthy,
  tuple,
  type Value,
  type Values,
} from './orm/values.js';
export { fileResponse } from './server/files.js';
export {
  bodyText,
  HttpError,
  type HttpResponse,
  htmlResponse,
  jsonResponse,
  type LateResponse,
  type Route,
  redirect,
  respond,
  type WebRequest,
} from './server/http.js';
export type { Transact } from './server/instance.js';
export { Later } from './server/later.js';
export type { Module } from './server/module.js';
export { renderTemplate } from './views/qweb/render.js';
