// Copies the templates of a chart into a company. What the company has already is left as it is.
import type { Recordset, Value, Values } from 'inlay';
import { ACCOUNT_FIELDS, isPartnerAccount } from '../ledger/account.js';
import { signedTags } from '../reports/tax-tags.js';
import { POSITION_FIELDS } from '../taxes/fiscal-position.js';
import { REPARTITION_FIELDS } from '../taxes/repartition.js';
import { TAX_FIELDS } from '../taxes/tax.js';
import { type Instances, shared } from './instances.js';

const creating = (lines: Values[]): Value => lines.map((line) => [0, 0, line]);

function missing(made: Instances, model: string): Recordset {
  return made.templates(model).filter((template) => !made.find(template).length);
}

/** An account that has the code already is taken over. */
function makeAccount(made: Instances, template: Recordset): void {
  const code = template.text('code').padEnd(made.charts.at(0).number('code_digits'), '0');
  const kind = {
    account_type: template.text('account_type'),
    reconcile: template.flag('reconcile') || isPartnerAccount(template),
  };
  made.make(
    template,
    { ...shared(template, ACCOUNT_FIELDS), ...kind, code, deprecated: false },
    made.search('account.account', 'code', code),
  );
}

function repartitionLine(made: Instances, line: Recordset): Values {
  const signed = (field: string, sign: string): readonly number[] =>
    [...line.related(field)].flatMap((expression) => signedTags(expression, sign).ids);
  const tags = [
    ...line.related('tag_ids').ids,
    ...signed('plus_report_expression_ids', '+'),
    ...signed('minus_report_expression_ids', '-'),
  ];
  return { ...shared(line, REPARTITION_FIELDS), account_id: made.id(line, 'account_id'), tag_ids: tags };
}

/** A template gives repartition lines, or just an account and tags. */
function repartition(made: Instances, template: Recordset, kind: 'invoice' | 'refund'): Value {
  const lines = template.related(`${kind}_repartition_line_ids`);
  if (lines.length) return creating(lines.map((line) => repartitionLine(made, line)));
  const account = (kind === 'refund' && made.id(template, 'refund_account_id')) || made.id(template, 'account_id');
  if (kind === 'refund' && !account) return [];
  return creating([
    { repartition_type: 'base' },
    { repartition_type: 'tax', account_id: account, tag_ids: template.related('tag_ids').ids },
  ]);
}

function makeTax(made: Instances, template: Recordset): void {
  made.make(template, {
    ...shared(template, TAX_FIELDS),
    ...(template.flag('price_include') && { price_include_override: 'tax_included' }),
    cash_basis_transition_account_id: made.id(template, 'cash_basis_transition_account_id'),
    invoice_repartition_line_ids: repartition(made, template, 'invoice'),
    refund_repartition_line_ids: repartition(made, template, 'refund'),
  });
}

function makePosition(made: Instances, template: Recordset): void {
  const mapping = (kind: string): Value =>
    creating(
      template.related(`${kind}_ids`).map((line) => ({
        [`${kind}_src_id`]: made.id(line, `${kind}_src_id`),
        [`${kind}_dest_id`]: made.id(line, `${kind}_dest_id`),
      })),
    );
  made.make(template, {
    ...shared(template, POSITION_FIELDS),
    tax_ids: mapping('tax'),
    account_ids: mapping('account'),
  });
}

function makeReconcileModel(made: Instances, template: Recordset): void {
  const line = (prefix: string): Values => ({
    account_id: made.id(template, `${prefix}account_id`),
    label: template.get(`${prefix}label`),
    amount_type: template.get(`${prefix}amount_type`),
    amount: template.get(`${prefix}amount`),
    tax_ids: made.ids(template, `${prefix}tax_id`),
  });
  const lines = (template.flag('has_second_line') ? ['', 'second_'] : ['']).map(line);
  made.make(template, {
    name: template.text('name'),
    sequence: template.number('sequence'),
    line_ids: creating(lines),
  });
}

export function makeParts(made: Instances): void {
  const [accounts, taxes] = [missing(made, 'account.account'), missing(made, 'account.tax')];
  for (const template of accounts) makeAccount(made, template);
  for (const template of taxes) makeTax(made, template);
  const link = (templates: Recordset, field: string): void => {
    for (const template of templates.filter((one) => one.related(field).length)) {
      made.find(template).write({ [field]: made.ids(template, field) });
    }
  };
  link(taxes, 'children_tax_ids');
  link(accounts, 'tax_ids');
  for (const template of missing(made, 'account.fiscal.position')) makePosition(made, template);
  for (const template of missing(made, 'account.reconcile.model')) makeReconcileModel(made, template);
}
