// Not public: what the bundled modules need of the kernel beyond `inlay`. Any release may change it.
// They import it as `#internal`, a name that Node resolves only inside this package.
export { compile as compileScript } from '../sandbox/compile.js';
export { Report } from './loader/diagnostics.js';
export { formatDiagnostics } from './loader/diagnostics-text.js';
export { officeToRml } from './loader/files/office/convert.js';
export { decodeText } from './loader/files/text.js';
export { installTrusted } from './loader/modules/install.js';
export { uninstallModules } from './loader/modules/uninstall.js';
export { automaticName } from './loader/records/automatic-name.js';
export type { Dialect, SaveImplied } from './loader/records/dialects.js';
export type { Operation } from './orm/access/check.js';
export { groupIdsOf } from './orm/access/groups.js';
export { mayUseField } from './orm/access/model-checks.js';
export { hasRight, ruleScope } from './orm/access/rights.js';
export { audit } from './orm/audit.js';
export { contextDefaults } from './orm/defaults.js';
export type { OnDelete, Script, ScriptPlace } from './orm/definitions.js';
export { Environment } from './orm/environment.js';
export { suggestion, throwAll } from './orm/errors.js';
export { externalIdsOf, findExternalId, setExternalId } from './orm/external-ids.js';
export { AUTOMATIC_NAMES } from './orm/fields/automatic.js';
export type { Field } from './orm/fields/field.js';
export { fieldTypes } from './orm/fields/index.js';
export { defaultLink } from './orm/fields/many2many.js';
export { groupRecords } from './orm/grouping/group.js';
export { type Model, tableName } from './orm/model.js';
export { beforeRecompute } from './orm/recompute.js';
export { putField, putModel, recomputeAll, removeField, removeModel, renameField } from './orm/schema.js';
export { HostObject } from './orm/scripts/host-object.js';
export { checkExpression, checkScript, originOfText, recordLabel, scriptOf } from './orm/scripts/stored.js';
export { parseOrder } from './orm/search/order.js';
export { isSortable } from './orm/search/query.js';
export { anyOf } from './orm/search/terms.js';
export { putAtStake } from './orm/stakes.js';
export { momentOf } from './orm/today.js';
export type { Logger, Transaction } from './orm/transaction.js';
export { brief, Library } from './orm/values.js';
export { isPassword, issueApiKey, revokeApiKeys, setPassword } from './server/credentials.js';
export { getAs } from './server/dispatch.js';
export { mimeTypeOf } from './server/files.js';
export type { Job } from './server/module.js';
export { staticFile } from './server/routes/static-files.js';
export { domainWarnings } from './views/action-domain.js';
export { modernArch, parseArch, rootTagOf } from './views/arch.js';
export { combinedArch } from './views/combine.js';
export { admits } from './views/groups.js';
export { type PresentedView, presentView } from './views/present.js';
export { styleAddress } from './views/qweb/assets.js';
export { barcodePng, barcodeSvg } from './views/qweb/barcodes.js';
export { checkHtmlTemplate, checkTemplateView } from './views/qweb/check.js';
export { formatDate, formatNumber } from './views/qweb/locale.js';
export { renderHtml } from './views/qweb/render.js';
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
