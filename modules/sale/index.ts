import { defineModule } from 'inlay';
import { analysis } from './analysis.js';
import { advancePayment } from './down-payment.js';
import { invoice, invoiceLine, partner, product, settings } from './extensions.js';
import { invoicedLine } from './invoiced-quantities.js';
import { invoicing } from './invoicing.js';
import { line } from './line.js';
import { order } from './order.js';
import { composer, workflow } from './workflow.js';

export default defineModule({
  models: [
    order,
    workflow,
    invoicing,
    line,
    invoicedLine,
    advancePayment,
    analysis,
    product,
    partner,
    invoice,
    invoiceLine,
    composer,
    settings,
  ],
  dialects: [{ model: 'sale.order.line', renamed: { tax_ids: 'tax_id', product_uom_id: 'product_uom' } }],
});
