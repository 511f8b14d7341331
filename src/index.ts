// Inlay's public API: all that a trusted module may import, as `inlay`.
import type { ModelDefinition } from './orm/definitions.js';
import type { Module } from './server/module.js';

export function defineModule(module: Module): Module {
  return module;
}

/** Defines a model, or extends the one of that name. */
export function defineModel(definition: ModelDefinition): ModelDefinition {
  return definition;
}

export { compile as compileScript } from '../sandbox/compile.js';
export { literal as sqlText } from './db/dialect.js';
export { Report } from './loader/diagnostics.js';
export { formatDiagnostics } from './loader/diagnostics-text.js';
export { officeToRml } from './loader/files/office/convert.js';
export { decodeText } from './loader/files/text.js';
export { installTrusted } from './loader/modules/install.js';
export { uninstallModules } from './loader/modules/uninstall.js';
export type { Dialect, SaveImplied } from './loader/records/dialects.js';
export type { Operation } from './orm/access/check.js';
export { groupIdsOf } from './orm/access/groups.js';
export { mayUseField } from './orm/access/model-checks.js';
export { hasRight, ruleScope } from './orm/access/rights.js';
export { audit } from './orm/audit.js';
export { checkNoCycle } from './orm/constraints.js';
export { contextDefaults } from './orm/defaults.js';
export type {
  Constraint,
  Domain,
  FieldOptions,
  FieldSpec,
  MethodSpec,
  ModelDefinition,
  OnDelete,
  Script,
  ScriptPlace,
  Selection,
  Warning,
} from './orm/definitions.js';
export { Environment, SUPERUSER_ID } from './orm/environment.js';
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
  suggestion,
  throwAll,
  UserError,
  ValidationError,
  ValueError,
} from './orm/errors.js';
export {
  externalIdsOf,
  findExternalId,
  setExternalId,
} from './orm/external-ids.js';
export { AUTOMATIC_NAMES } from './orm/fields/automatic.js';
export { fields } from './orm/fields/builders.js';
export { each, proposed } from './orm/fields/each.js';
export type { Field } from './orm/fields/field.js';
export { fieldTypes } from './orm/fields/index.js';
export { defaultLink } from './orm/fields/many2many.js';
export { groupRecords } from './orm/grouping/group.js';
export { escapeHtml, sanitizeHtml } from './orm/html.js';
export { parseJson, stringifyJson } from './orm/json.js';
export { hasAccess } from './orm/methods/access.js';
export { asDomain } from './orm/methods/search.js';
export { type Model, tableName } from './orm/model.js';
export { roundToStep } from './orm/money.js';
export { openRecords, openWizard } from './orm/open-records.js';
export { beforeRecompute } from './orm/recompute.js';
export type { Recordset } from './orm/recordset.js';
export { savepoint } from './orm/savepoint.js';
export {
  putField,
  putModel,
  recomputeAll,
  removeField,
  removeModel,
  renameField,
} from './orm/schema.js';
export { HostFunction, HostObject } from './orm/scripts/host-object.js';
export {
  checkExpression,
  checkScript,
  originOfText,
  recordLabel,
  scriptOf,
} from './orm/scripts/stored.js';
export { escapeLike } from './orm/search/operators.js';
export { parseOrder } from './orm/search/order.js';
export { isSortable } from './orm/search/query.js';
export { anyOf } from './orm/search/terms.js';
export { putAtStake } from './orm/stakes.js';
export { dayOf, momentOf } from './orm/today.js';
export { type Logger, type Transaction, timestamp } from './orm/transaction.js';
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
  brief,
  DateTimeValue,
  DateValue,
  float,
  isList,
  isRecords,
  isUnset,
  isValues,
  Library,
  Markup,
  optional,
  repr,
  str,
  truthy,
  tuple,
  type Value,
  type Values,
} from './orm/values.js';
export {
  isPassword,
  issueApiKey,
  revokeApiKeys,
  setPassword,
} from './server/credentials.js';
export { getAs } from './server/dispatch.js';
export { fileResponse, mimeTypeOf } from './server/files.js';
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
export type { Job, Module } from './server/module.js';
export { staticFile } from './server/routes/static-files.js';
export { domainWarnings } from './views/action-domain.js';
export { modernArch, parseArch, rootTagOf } from './views/arch.js';
export { combinedArch } from './views/combine.js';
export { type PresentedView, presentView } from './views/present.js';
export { styleAddress } from './views/qweb/assets.js';
export { barcodePng, barcodeSvg } from './views/qweb/barcodes.js';
export { checkHtmlTemplate, checkTemplateView } from './views/qweb/check.js';
export { formatDate, formatNumber } from './views/qweb/locale.js';
export { renderHtml, renderTemplate } from './views/qweb/render.js';
export { imageDataUri } from './views/qweb/widgets/image.js';
export { show as showValue } from './views/qweb/widgets/index.js';
export { RETIRED_TYPES, VIEW_TYPES } from './views/types/index.js';
export { requireModel, validateViews } from './views/validate.js';
export {
  childNodes,
  isElement,
  isText,
  lineOf,
  type Node as XmlNode,
  parseXml,
  serialize as serializeXml,
  XmlError,
} from './views/xml.js';
