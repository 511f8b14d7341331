import { defineModule } from 'inlay';
import { apiKeyDisplay, apiKeys, apiKeyWizard } from './access/api-keys.js';
import { resGroups, resGroupsPrivilege } from './access/groups.js';
import { usersLog } from './access/logins.js';
import { irModelAccess, irRule } from './access/rights.js';
import { resUsers } from './access/users.js';
import { vitalRecords } from './access/vital.js';
import { actionMixin, irActions } from './actions/action.js';
import { actionRoutes } from './actions/action-routes.js';
import { clientAction } from './actions/client.js';
import { actionDialects, actionKinds } from './actions/kinds/index.js';
import { serverAction } from './actions/server.js';
import { trialRoute } from './actions/trial.js';
import { notedModels } from './actions/trial-notes.js';
import { urlAction } from './actions/url.js';
import { closeAction, windowAction, windowActionView } from './actions/window.js';
import { bank, partnerBank } from './contacts/bank.js';
import { company } from './contacts/company.js';
import { addressMixin, country, countryGroup, countryState } from './contacts/country.js';
import { currency } from './contacts/currency.js';
import { currencyRate } from './contacts/currency-rate.js';
import { avatarMixin, imageMixin } from './contacts/images.js';
import { language } from './contacts/language.js';
import { partner } from './contacts/partner.js';
import { partnerCategory, partnerIndustry, partnerTitle } from './contacts/partner-labels.js';
import { irDefault } from './definitions/default.js';
import { everyModel } from './definitions/every-model.js';
import { irModelData } from './definitions/external-id.js';
import { irModelFields } from './definitions/field.js';
import { irModel } from './definitions/model.js';
import { restore } from './definitions/restore.js';
import { irModelFieldsSelection } from './definitions/selection.js';
import { deliveryMixin } from './outgoing/delivery.js';
import { sendWebhooks, webhookCall } from './outgoing/webhook-calls.js';
import { printingModels, printingRoutes } from './reports/index.js';
import { cronUsage, irCron, irCronTrigger } from './scheduling/cron.js';
import { runCrons } from './scheduling/cron-job.js';
import { cronDialect } from './scheduling/dialect.js';
import { attachment } from './system/attachment.js';
import { attachmentRoutes } from './system/attachment-routes.js';
import { auditedModels, irAudit } from './system/audit.js';
import { irLogging } from './system/logging.js';
import { irModule, irModuleCategory, irModuleDependency } from './system/module.js';
import { irConfigParameter } from './system/parameter.js';
import { decimalPrecision } from './system/precision.js';
import { sequence, sequenceRange } from './system/sequence.js';
import { configSettings } from './system/settings.js';
import { cleanTransients } from './system/transients.js';
import { asset } from './ui/asset.js';
import { filters } from './ui/filters.js';
import { homeRoute } from './ui/home-route.js';
import { menu } from './ui/menu.js';
import { menuRoutes } from './ui/menu-routes.js';
import { menuWizard } from './ui/menu-wizard.js';
import { tour, tourStep } from './ui/tour.js';
import { view } from './ui/view.js';
import { viewMethods } from './ui/view-methods.js';
import { groupViews, modelViews } from './ui/view-owners.js';
import { mapTilesRoute, qwebViews } from './ui/view-services.js';

export default defineModule({
  models: [
    everyModel,
    irModel,
    irModelFields,
    irModelFieldsSelection,
    irModelData,
    irDefault,

    irModelAccess,
    irRule,
    resGroups,
    resGroupsPrivilege,
    resUsers,
    usersLog,
    apiKeys,
    apiKeyWizard,
    apiKeyDisplay,

    irModule,
    irModuleDependency,
    irModuleCategory,
    irConfigParameter,
    irLogging,
    attachment,
    sequence,
    sequenceRange,
    decimalPrecision,
    configSettings,

    imageMixin,
    avatarMixin,
    addressMixin,
    partner,
    partnerCategory,
    partnerIndustry,
    partnerTitle,
    bank,
    partnerBank,
    company,
    country,
    countryGroup,
    countryState,
    currency,
    currencyRate,
    language,

    view,
    viewMethods,
    qwebViews,
    modelViews,
    groupViews,
    tour,
    tourStep,
    menu,
    menuWizard,
    asset,
    filters,

    actionMixin,
    irActions,
    windowAction,
    windowActionView,
    closeAction,
    urlAction,
    clientAction,
    serverAction,
    ...actionKinds,
    ...notedModels,
    cronUsage,
    irCron,
    irCronTrigger,
    deliveryMixin,
    webhookCall,
    ...printingModels,

    irAudit,
    ...auditedModels,
    ...vitalRecords,
  ],
  restore,
  routes: [
    homeRoute,
    mapTilesRoute,
    ...menuRoutes,
    ...actionRoutes,
    trialRoute,
    ...attachmentRoutes,
    ...printingRoutes,
  ],
  jobs: [cleanTransients, runCrons, sendWebhooks],
  dialects: [...actionDialects, cronDialect],
});
