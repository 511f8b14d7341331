// Where a tax is booked, and which tags it carries into the tax report.
import { defineModel, type FieldSpec, fields, type Recordset, ValidationError, type Values } from 'inlay';

const PARTS = [
  ['base', 'Base'],
  ['tax', 'of tax'],
] as const;

const DOCUMENTS = [
  ['invoice', 'Invoice'],
  ['refund', 'Refund'],
] as const;

/** What a repartition line and its template have in common. */
export const REPARTITION_FIELDS: Record<string, FieldSpec> = {
  sequence: fields.integer({ default: 1 }),
  repartition_type: fields.selection(PARTS, { string: 'Based On', required: true, default: 'tax' }),
  factor_percent: fields.float({ string: '%', default: 100 }),
  use_in_tax_closing: fields.boolean({ string: 'Tax Closing Entry' }),
  tag_ids: fields.many2many('account.account.tag', {
    string: 'Tax Grids',
    domain: "[('applicability', '=', 'taxes')]",
  }),
};

export const repartitionLists: Record<string, FieldSpec> = {
  invoice_repartition_line_ids: fields.one2many('account.tax.repartition.line', 'invoice_tax_id', {
    string: 'Distribution for Invoices',
    copy: true,
  }),
  refund_repartition_line_ids: fields.one2many('account.tax.repartition.line', 'refund_tax_id', {
    string: 'Distribution for Refunds',
    copy: true,
  }),
  repartition_line_ids: fields.one2many('account.tax.repartition.line', 'tax_id', { string: 'Distribution' }),
};

const LISTS = ['invoice_repartition_line_ids', 'refund_repartition_line_ids'];

/** Refunds that say nothing are booked like invoices, and invoices that say nothing on the account of their line. */
export function completeRepartition(taxes: Recordset): void {
  const mirror = (line: Recordset): Values => line.model.operations.copyValues(line, {});
  for (const tax of taxes) {
    for (const name of LISTS.filter((list) => !tax.related(list).length)) {
      const given = tax.related('invoice_repartition_line_ids').map(mirror);
      const lines = given.length
        ? given.map((values) => ({ ...values, tag_ids: [] }))
        : [{ repartition_type: 'base' }, {}];
      tax.related(name).create(lines.map((values) => ({ ...values, [name.replace(/_.*/, '_tax_id')]: tax.id })));
    }
  }
}

export function checkRepartition(taxes: Recordset): void {
  for (const tax of taxes.filter((one) => one.text('amount_type') !== 'group')) {
    for (const field of LISTS) {
      const lines = tax.related(field);
      const bases = lines.filter((line) => line.text('repartition_type') === 'base').length;
      if (bases === 1 && lines.length > 1) continue;
      const message = `Each distribution of the tax ${tax.text('name')} needs one base line and at least one tax line.`;
      throw new ValidationError(message, { field });
    }
  }
}

/** A line is named by `tax_id` and `document_type`, or by the list that it is in. Both are kept. */
function linked(values: Values): Values {
  const listed = DOCUMENTS.map(([kind]) => kind).find((kind) => values[`${kind}_tax_id`]);
  if (listed) return { ...values, document_type: listed, tax_id: values[`${listed}_tax_id`] };
  return { ...values, [values.document_type === 'refund' ? 'refund_tax_id' : 'invoice_tax_id']: values.tax_id };
}

export const repartitionLine = defineModel({
  name: 'account.tax.repartition.line',
  description: 'Tax Distribution Line',
  order: 'document_type, repartition_type, sequence, id',
  recName: 'tax_id',
  fields: {
    ...REPARTITION_FIELDS,
    tax_id: fields.many2one('account.tax', { required: true, onDelete: 'cascade', copy: false }),
    invoice_tax_id: fields.many2one('account.tax', { onDelete: 'cascade', copy: false }),
    refund_tax_id: fields.many2one('account.tax', { onDelete: 'cascade', copy: false }),
    document_type: fields.selection(DOCUMENTS, { string: 'Related To', default: 'invoice', copy: false }),
    company_id: fields.many2one('res.company', { related: 'tax_id.company_id' }),
    account_id: fields.many2one('account.account', {
      onDelete: 'restrict',
      help: 'When empty, the tax is booked on the account of the line that it is on.',
    }),
  },
  create: (model, list, next) => next(model, list.map(linked)),
});
