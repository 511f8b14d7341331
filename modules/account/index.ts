import { defineModule } from 'inlay';
import { chartChoice } from './charts/choice.js';
import { templates } from './charts/templates.js';
import { dialects } from './dialects.js';
import { invoice } from './invoices/invoice.js';
import { invoiceLine } from './invoices/invoice-line.js';
import { paymentTerm, paymentTermLine } from './invoices/payment-term.js';
import { account, accountGroup, accountTag } from './ledger/account.js';
import { item } from './ledger/item.js';
import { itemChanges } from './ledger/item-changes.js';
import { journal } from './ledger/journal.js';
import { move } from './ledger/move.js';
import { moveChanges } from './ledger/move-changes.js';
import { posting } from './ledger/posting.js';
import { reversal, reversalWizard, reversedItem } from './ledger/reversal.js';
import { partial } from './payments/partial.js';
import { payment } from './payments/payment.js';
import { reconcileModel, reconcileModelLine } from './payments/reconcile-model.js';
import { paymentRegister } from './payments/register.js';
import { itemResiduals, moveResiduals } from './payments/residuals.js';
import { expression, externalValue, line } from './reports/line.js';
import { column, report } from './reports/report.js';
import { company, settings } from './setup/company.js';
import { partner } from './setup/partner.js';
import { product, productCategory } from './setup/product.js';
import { property } from './setup/properties.js';
import { fiscalPosition, positionAccount, positionTax } from './taxes/fiscal-position.js';
import { repartitionLine } from './taxes/repartition.js';
import { tax, taxGroup } from './taxes/tax.js';
import { pricedLineMixin, totalsMixin } from './taxes/totals.js';

export default defineModule({
  models: [
    ...[account, accountGroup, accountTag, journal],
    ...[tax, taxGroup, repartitionLine, fiscalPosition, positionTax, positionAccount, totalsMixin, pricedLineMixin],
    ...[move, invoice, moveResiduals, posting, reversal, moveChanges, reversalWizard],
    ...[item, invoiceLine, itemResiduals, reversedItem, itemChanges],
    ...[paymentTerm, paymentTermLine, partial, payment, paymentRegister, reconcileModel, reconcileModelLine],
    ...[report, column, line, expression, externalValue],
    ...[...templates, chartChoice],
    ...[property, company, settings, partner, product, productCategory],
  ],
  dialects,
});
