import {
  checkNoCycle,
  defineModel,
  each,
  type FieldSpec,
  fields,
  proposed,
  type Recordset,
  ValidationError,
  type Values,
} from 'inlay';
import { FIGURE_TYPES } from './report.js';
import { ensureTags, signedTags } from './tax-tags.js';

const ENGINES = [
  ['domain', 'Domain'],
  ['tax_tags', 'Tax Tags'],
  ['aggregation', 'Aggregate Other Formulas'],
  ['account_codes', 'Prefix of Account Codes'],
  ['external', 'External Value'],
  ['custom', 'Custom Function'],
] as const;

const DATE_SCOPES = [
  ['strict_range', 'The period'],
  ['from_beginning', 'Up to the end of the period'],
  ['from_fiscalyear', 'From the start of the fiscal year'],
  ['to_beginning_of_period', 'Before the period'],
  ['to_beginning_of_fiscalyear', 'Before the fiscal year'],
  ['previous_tax_period', 'The tax period before'],
] as const;

/** `-sum([('account_id', '=', ref('module.name'))])` */
function domainShortcut(text: string, line: Recordset): Values {
  const [, subformula, domain] = /^(-?\w+)\((.*)\)$/s.exec(text) ?? [];
  if (!domain) throw new ValidationError(`"${text}" is not of the form sum(DOMAIN).`, { field: 'domain_formula' });
  const formula = domain.replace(/\bref\((['"])(.+?)\1\)/g, (_, __, xmlid) => String(line.env.ref(xmlid).id));
  return { formula, subformula };
}

function externalShortcut(text: string): Values {
  const subformula = text === 'percentage' ? 'editable;rounding=0' : 'editable';
  const figure = FIGURE_TYPES.some(([type]) => type === text) && text;
  return { formula: text === 'monetary' ? 'sum' : 'most_recent', subformula, figure_type: figure };
}

/** A field that stands for the line's `balance` expression, so that data files stay short. */
function shortcut(
  engine: string,
  read: (text: string, line: Recordset) => Values = (formula) => ({ formula }),
): Record<string, FieldSpec> {
  const name = `${engine}_formula`;
  const save = (line: Recordset): void => {
    const known = line.related('expression_ids').filter((one) => one.text('label') === 'balance');
    if (!line.text(name)) return;
    const values = { engine, subformula: false, ...read(line.text(name), line) };
    if (known.length) known.write(values);
    else known.create({ ...values, label: 'balance', report_line_id: line.id });
  };
  const inverse = (lines: Recordset): void => {
    for (const line of lines) save(line);
  };
  return { [name]: fields.char({ ...each(name, [], () => false), inverse }) };
}

function levelOf(line: Recordset): number {
  const parent = line.related('parent_id');
  return parent.length ? (parent.number('hierarchy_level') || 1) + 2 : 1;
}

export const line = defineModel({
  name: 'account.report.line',
  description: 'Accounting Report Line',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    code: fields.char({ help: 'By which formulas refer to the line.' }),
    sequence: fields.integer({ default: 10 }),
    report_id: fields.many2one('account.report', {
      onDelete: 'cascade',
      ...proposed('report_id', ['parent_id.report_id'], (one) =>
        one.related('parent_id.report_id').union(one.related('report_id')).at(0),
      ),
    }),
    parent_id: fields.many2one('account.report.line', { string: 'Parent Line' }),
    children_ids: fields.one2many('account.report.line', 'parent_id', { string: 'Child Lines' }),
    hierarchy_level: fields.integer({
      string: 'Level',
      ...proposed('hierarchy_level', ['parent_id.hierarchy_level'], levelOf),
    }),
    expression_ids: fields.one2many('account.report.expression', 'report_line_id', {
      string: 'Expressions',
      copy: true,
    }),
    groupby: fields.char({ string: 'Group By', help: 'Fields of journal items, separated by commas.' }),
    foldable: fields.boolean({ help: 'The line starts folded.' }),
    hide_if_zero: fields.boolean({ string: 'Hide if Zero' }),
    print_on_new_page: fields.boolean(),
    action_id: fields.many2one('ir.actions.actions', { help: 'The name of the line opens it.' }),
    ...shortcut('domain', domainShortcut),
    ...shortcut('account_codes'),
    ...shortcut('aggregation'),
    ...shortcut('tax_tags'),
    ...shortcut('external', externalShortcut),
  },
  sqlConstraints: [
    { name: 'code_uniq', unique: ['report_id', 'code'], message: 'Another line of the report has this code.' },
  ],
  write: (lines, values, next) => {
    next(lines, values);
    if ('parent_id' in values) checkNoCycle(lines, 'parent_id');
  },
});

export const expression = defineModel({
  name: 'account.report.expression',
  description: 'Accounting Report Expression',
  recName: 'label',
  fields: {
    report_line_id: fields.many2one('account.report.line', {
      string: 'Report Line',
      required: true,
      onDelete: 'cascade',
    }),
    display_name: fields.char(
      each('display_name', ['label', 'report_line_id.code', 'report_line_id.name'], (one) => {
        const owner = one.related('report_line_id');
        return `${owner.text('code') || owner.text('name')}.${one.text('label')}`;
      }),
    ),
    label: fields.char({ required: true }),
    engine: fields.selection(ENGINES, { string: 'Computation Engine', required: true }),
    formula: fields.char({ required: true }),
    subformula: fields.char(),
    date_scope: fields.selection(DATE_SCOPES, { required: true, default: 'strict_range' }),
    figure_type: fields.selection(FIGURE_TYPES, { help: "When empty, it is the column's." }),
    green_on_positive: fields.boolean({ string: 'Growth Is Good', default: true }),
    blank_if_zero: fields.boolean(),
    auditable: fields.boolean({ default: true, help: 'Its value opens the journal items behind it.' }),
    carryover_target: fields.char({ string: 'Carry Over To', help: 'LINE_CODE.label' }),
  },
  sqlConstraints: [
    {
      name: 'line_label_uniq',
      unique: ['report_line_id', 'label'],
      message: 'Another expression of the line has this label.',
    },
  ],
  constraints: [{ fields: ['engine', 'formula', 'report_line_id'], check: ensureTags }],
  methods: {
    _get_matching_tags: {
      params: ['sign?'],
      run: (expressions, { sign }) => {
        const signs = typeof sign === 'string' ? [sign] : ['+', '-'];
        const own = expressions
          .filter((one) => one.text('engine') === 'tax_tags')
          .map((one) => signedTags(one, ...signs));
        return expressions.env.model('account.account.tag').union(...own);
      },
    },
  },
});

export const externalValue = defineModel({
  name: 'account.report.external.value',
  description: 'Accounting Report External Value',
  order: 'date, id',
  fields: {
    name: fields.char({ required: true }),
    value: fields.float({ string: 'Numeric Value' }),
    text_value: fields.char(),
    date: fields.date({ required: true }),
    target_report_expression_id: fields.many2one('account.report.expression', {
      string: 'Target Expression',
      required: true,
      onDelete: 'cascade',
    }),
    carryover_origin_report_line_id: fields.many2one('account.report.line', { string: 'Carried Over From' }),
    carryover_origin_expression_label: fields.char({ string: 'Carried Over Expression' }),
    company_id: fields.many2one('res.company', { required: true, default: ({ env }) => env.company }),
  },
});
