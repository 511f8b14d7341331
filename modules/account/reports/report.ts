// The definition of a financial report. Localizations depend on this module alone; `account_reports` evaluates it.
import {
  defineModel,
  each,
  type FieldSpec,
  fields,
  proposed,
  type Recordset,
  type Selection,
  ValidationError,
  type Value,
} from 'inlay';
import { ensureTags } from './tax-tags.js';

const choices = (...values: string[]): Selection =>
  values.map((value) => [value, value.replaceAll('_', ' ').replace(/^./, (letter) => letter.toUpperCase())]);

export const FIGURE_TYPES = choices(
  'monetary',
  'percentage',
  'integer',
  'float',
  'date',
  'datetime',
  'boolean',
  'string',
);

const OPENINGS = choices(
  ...'today this_month this_quarter this_year this_tax_period previous_month previous_quarter previous_year previous_tax_period'.split(
    ' ',
  ),
);

const OPTIONAL = choices('by_default', 'optional', 'never');

/** A variant starts with the options of its root. */
function option(name: string, spec: FieldSpec, usual: Value = false): Record<string, FieldSpec> {
  const inherit = (one: Recordset): Value =>
    one.related('root_report_id').length ? one.related('root_report_id').get(name) : usual;
  return { [name]: { ...spec, ...proposed(name, ['root_report_id'], inherit) } };
}

/** Options that localizations set, and that have no effect here. */
const UNUSED_FLAGS =
  `only_tax_exigible search_bar filter_unreconciled filter_analytic filter_partner filter_fiscal_position
  filter_aml_ir_filters filter_budgets filter_growth_comparison`.split(/\s+/);

function checkRoot(reports: Recordset): void {
  for (const one of reports.filter((report) => report.related('root_report_id').length)) {
    if (!one.related('root_report_id.root_report_id').length && !one.related('variant_report_ids').length) continue;
    throw new ValidationError(`${one.text('name')} cannot be a variant of a variant.`, { field: 'root_report_id' });
  }
}

function checkSections(reports: Recordset): void {
  const nested = reports
    .union(reports.related('section_main_report_ids'))
    .filter((one) => one.related('section_report_ids.section_report_ids').length);
  if (nested.length) throw new ValidationError(`A section of ${nested.at(0).text('name')} has sections of its own.`);
}

function displayName(one: Recordset): string {
  const country = one.related('country_id').text('code');
  return one.text('name') + (country && ` (${country})`);
}

export const report = defineModel({
  name: 'account.report',
  description: 'Accounting Report',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    display_name: fields.char(each('display_name', ['name', 'country_id'], displayName)),
    sequence: fields.integer({ default: 10 }),
    active: fields.boolean({ default: true }),
    line_ids: fields.one2many('account.report.line', 'report_id', { string: 'Lines' }),
    column_ids: fields.one2many('account.report.column', 'report_id', { string: 'Columns', copy: true }),
    root_report_id: fields.many2one('account.report', {
      string: 'Root Report',
      onDelete: 'restrict',
      help: 'The report that this is a variant of.',
    }),
    variant_report_ids: fields.one2many('account.report', 'root_report_id', { string: 'Variants' }),
    section_report_ids: fields.many2many('account.report', {
      string: 'Sections',
      relationTable: 'account_report_section_rel',
      column1: 'main_report_id',
      column2: 'sub_report_id',
    }),
    section_main_report_ids: fields.many2many('account.report', {
      string: 'Section Of',
      relationTable: 'account_report_section_rel',
      column1: 'sub_report_id',
      column2: 'main_report_id',
      copy: false,
    }),
    use_sections: fields.boolean({
      string: 'Composite Report',
      ...proposed('use_sections', ['section_report_ids'], (one) => one.related('section_report_ids').length > 0),
    }),
    country_id: fields.many2one('res.country'),
    availability_condition: fields.selection(choices('always', 'country', 'coa'), {
      string: 'Availability',
      default: 'always',
    }),
    integer_rounding: fields.selection(
      [
        ['HALF-UP', 'Nearest'],
        ['UP', 'Up'],
        ['DOWN', 'Down'],
      ],
      { help: 'Rounds amounts to whole units.' },
    ),
    ...option('default_opening_date_filter', fields.selection(OPENINGS, { string: 'Opens On' }), 'this_month'),
    ...option('filter_date_range', fields.boolean({ string: 'Date Range' }), true),
    ...option('filter_show_draft', fields.boolean({ string: 'Draft Entries' }), true),
    ...option('filter_period_comparison', fields.boolean({ string: 'Period Comparison' }), true),
    ...option('filter_unfold_all', fields.boolean({ string: 'Unfold All' }), true),
    ...option('filter_journals', fields.boolean({ string: 'Journals' })),
    ...option('filter_hide_0_lines', fields.selection(OPTIONAL, { string: 'Hide Lines at 0' }), 'optional'),
    ...Object.fromEntries(UNUSED_FLAGS.map((name) => [name, fields.boolean()])),
    filter_hierarchy: fields.selection(OPTIONAL),
    filter_multi_company: fields.selection(choices('disabled', 'selector', 'tax_units')),
    filter_account_type: fields.selection(choices('disabled', 'both', 'payable', 'receivable')),
    load_more_limit: fields.integer(),
    prefix_groups_threshold: fields.integer(),
  },
  constraints: [
    { fields: ['root_report_id'], check: checkRoot },
    { fields: ['section_report_ids'], check: checkSections },
    { fields: ['country_id'], check: (reports) => ensureTags(reports.related('line_ids.expression_ids')) },
  ],
  copyValues: (one, overrides, next) => next(one, { name: `${one.text('name')} (copy)`, ...overrides }),
  methods: {
    copy: (reports, args, next) => {
      const twins = next(reports, args) as Recordset;
      for (const [index, one] of [...reports].entries())
        copyLines(
          one.related('line_ids').filter((line) => !line.related('parent_id').length),
          { report_id: twins.at(index).id },
        );
      return twins;
    },
  },
});

function copyLines(lines: Recordset, place: { report_id: number; parent_id?: number }): void {
  for (const line of lines) {
    const twin = line.create(line.model.operations.copyValues(line, place));
    copyLines(line.related('children_ids'), { ...place, parent_id: twin.id });
  }
}

export const column = defineModel({
  name: 'account.report.column',
  description: 'Accounting Report Column',
  order: 'sequence, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    expression_label: fields.char({ required: true }),
    sequence: fields.integer({ default: 10 }),
    report_id: fields.many2one('account.report', { onDelete: 'cascade' }),
    figure_type: fields.selection(FIGURE_TYPES, { required: true, default: 'monetary' }),
    blank_if_zero: fields.boolean(),
    sortable: fields.boolean(),
  },
});
