// What an entry has when it is an invoice, a bill or a credit note.
import type { Decimal } from 'decimal.js';
import {
  dayOf,
  defineModel,
  each,
  type FieldSpec,
  fields,
  type MethodSpec,
  openWizard,
  proposed,
  type Recordset,
  truthy,
  type Values,
} from 'inlay';
import { directionOf, isInbound, isInvoice, isPurchase, isSale, itemsOf } from '../ledger/kinds.js';
import { isUnsettled } from '../ledger/unsettled.js';
import { amountOf, plain, rateBetween, sum, totalOf, ZERO } from '../money.js';
import { seenBy } from '../setup/company-field.js';
import { positionFor } from '../taxes/fiscal-position.js';
import { rulesOf } from '../taxes/rules.js';
import { describeTotals, type TaxPart } from '../taxes/totals.js';
import { dueDates } from './payment-term.js';

function proposeTerms(move: Recordset): Recordset | false {
  const partner = seenBy(move.related('company_id'), move.related('partner_id'));
  const own = partner.related(isSale(move) ? 'property_payment_term_id' : 'property_supplier_payment_term_id');
  return isInvoice(move) && own.union(move.related('invoice_payment_term_id')).at(0);
}

function proposeDueDate(move: Recordset): string | false {
  const day = move.text('invoice_date') || dayOf(move.env);
  const last = dueDates(move.related('invoice_payment_term_id'), day).sort().at(-1);
  return isInvoice(move) && (last ?? (move.text('invoice_date_due') || move.text('invoice_date') || false));
}

function proposePosition(move: Recordset): Recordset | false {
  return (
    isInvoice(move) &&
    positionFor(move.related('company_id'), move.related('partner_id'), move.related('partner_shipping_id'))
  );
}

function proposeShipping(move: Recordset): number | false {
  const partner = move.related('partner_id');
  return (
    isSale(move) &&
    partner.length > 0 &&
    Number((partner.call('address_get', { adr_pref: ['delivery'] }) as Values).delivery)
  );
}

/** A credit note keeps the rate of its invoice, so that the two cancel out. */
function proposeRate(move: Recordset): number {
  const [currency, original] = [move.related('currency_id'), move.related('reversed_entry_id')];
  if (isInvoice(original) && original.related('currency_id').id === currency.id)
    return original.number('invoice_currency_rate');
  const day = move.text('invoice_date') || dayOf(move.env);
  return rateBetween(move.related('company_currency_id'), currency, move.related('company_id'), day).toNumber();
}

/** Once its items are derived, an invoice's totals are what they book. */
function totalsFromItems(move: Recordset): Values {
  const currency = move.related('currency_id');
  if (!isInvoice(move)) return describeTotals(currency, totalOf(move.related('line_ids'), 'debit'), []);
  const signed = (item: Recordset): Decimal => amountOf(item, 'amount_currency').times(directionOf(move));
  const partsOf = (item: Recordset): TaxPart[] => [
    ...item.related('tax_line_id').map((tax) => ({ tax, base: ZERO, amount: signed(item) })),
    ...rulesOf(item.related('tax_ids')).map(({ tax }) => ({ tax, base: signed(item), amount: ZERO })),
  ];
  return describeTotals(
    currency,
    sum(itemsOf(move, 'product').map(signed)),
    itemsOf(move, 'product', 'tax').map(partsOf),
  );
}

/** In the company's currency: positive for what customers owe. */
function signedTotal(name: string, string: string, ...types: string[]): FieldSpec {
  const value = (move: Recordset): number =>
    plain(
      isInvoice(move)
        ? totalOf(itemsOf(move, ...types), 'balance').negated()
        : totalOf(itemsOf(move, ...types), 'debit'),
    );
  return fields.monetary({
    string,
    store: true,
    currencyField: 'company_currency_id',
    ...each(name, ['line_ids.balance'], value),
  });
}

/** Receipts count only when asked for, as `include_receipts`. */
function kindTest(test: (move: Recordset) => boolean, byDefault = false): MethodSpec {
  return {
    params: ['include_receipts?'],
    run: (move, args) =>
      test(move) && (truthy(args.include_receipts ?? byDefault) || !move.text('move_type').endsWith('_receipt')),
  };
}

const PRICES = ['price_unit', 'quantity', 'discount', 'tax_ids'].map((name) => `invoice_line_ids.${name}`);

export const invoice = defineModel({
  name: 'account.move',
  fields: {
    invoice_line_ids: fields.one2many('account.move.line', 'move_id', {
      string: 'Invoice Lines',
      domain: [['display_type', 'in', ['product', 'line_section', 'line_note']]],
    }),
    invoice_date: fields.date({ copy: false, index: true }),
    invoice_date_due: fields.date({
      string: 'Due Date',
      ...proposed('invoice_date_due', ['invoice_date', 'invoice_payment_term_id'], proposeDueDate),
      copy: false,
    }),
    delivery_date: fields.date({ copy: false }),
    invoice_payment_term_id: fields.many2one('account.payment.term', {
      string: 'Payment Terms',
      onDelete: 'restrict',
      ...proposed('invoice_payment_term_id', ['partner_id'], proposeTerms),
    }),
    partner_shipping_id: fields.many2one('res.partner', {
      string: 'Delivery Address',
      ...proposed('partner_shipping_id', ['partner_id'], proposeShipping),
    }),
    fiscal_position_id: fields.many2one('account.fiscal.position', {
      onDelete: 'restrict',
      ...proposed('fiscal_position_id', ['partner_id'], proposePosition),
    }),
    invoice_currency_rate: fields.float({
      string: 'Currency Rate',
      help: "Units of the invoice's currency for one unit of the company's.",
      aggregator: false,
      ...proposed('invoice_currency_rate', ['currency_id', 'invoice_date'], proposeRate),
      copy: false,
    }),
    invoice_origin: fields.char({ string: 'Source Document', copy: false }),
    payment_reference: fields.char({ copy: false, extra: { tracking: true } }),
    partner_bank_id: fields.many2one('res.partner.bank', { string: 'Recipient Bank' }),
    invoice_user_id: fields.many2one('res.users', {
      string: 'Salesperson',
      copy: false,
      default: ({ env }) => env.uid,
    }),
    user_id: fields.many2one('res.users', { related: 'invoice_user_id' }),
    invoice_partner_display_name: fields.char({ string: 'Partner Name', related: 'partner_id.complete_name' }),
    narration: fields.html({
      default: ({ env }) =>
        String(env.context.default_move_type).startsWith('out_') && env.company.sudo().get('invoice_terms'),
    }),
    tax_totals: fields.json({ depends: [...PRICES, 'currency_id', 'line_ids.amount_currency', 'line_ids.debit'] }),
    amount_untaxed_signed: signedTotal('amount_untaxed_signed', 'Untaxed Amount Signed', 'product'),
    amount_tax_signed: signedTotal('amount_tax_signed', 'Tax Signed', 'tax'),
    amount_total_signed: signedTotal('amount_total_signed', 'Total Signed', 'product', 'tax'),
  },
  onchanges: [
    {
      fields: ['fiscal_position_id'],
      run: (move) => {
        if (move.text('state') === 'draft') move.related('invoice_line_ids').call('_apply_fiscal_position');
      },
    },
  ],
  methods: {
    _creation_message: (move) => `${move.sudo().text('type_name')} created`,
    _priced_lines: {
      only: 'typescript',
      run: (move) => move.related('invoice_line_ids').filter((line) => line.call('_is_priced')),
    },
    _totals: (move, args, next) =>
      isInvoice(move) && isUnsettled(move) && move.text('state') !== 'posted'
        ? next(move, args)
        : totalsFromItems(move),
    is_invoice: kindTest(isInvoice),
    is_sale_document: kindTest(isSale),
    is_purchase_document: kindTest(isPurchase),
    is_inbound: kindTest(isInbound, true),
    is_outbound: kindTest((move) => isInvoice(move) && !isInbound(move), true),
    is_entry: (move) => !isInvoice(move),
    action_invoice_sent: (moves) =>
      openWizard(moves, 'mail.compose.message', 'Send', {
        default_model: 'account.move',
        default_template_id: moves.env.find('account.email_template_edi_invoice')?.id ?? false,
      }),
    action_print_pdf: (moves) => moves.env.ref('account.account_invoices').call('report_action', { docids: moves }),
  },
});
