// What scripts, RPC callers and the console may ask of a report.
import { asInteger, asNumber, asValues, defineModel, type Recordset, str, UserError, type Values } from 'inlay';
import { auditAction } from './audit.js';
import { Evaluation } from './evaluation.js';
import { carriers, carryOver, typeIn } from './external-values.js';
import { Ledger } from './ledger.js';
import { Lines } from './lines.js';
import { type Options, readOptions } from './options.js';
import { tableOf } from './table.js';

const TAG = 'account_report';

export function optionsOf(report: Recordset, args: Values): Options {
  report.ensureOne().checkAccess('read');
  return readOptions(report, asValues(args.options, 'options'));
}

function computeLines(report: Recordset, args: Values): Values[] {
  const lines = new Lines(report, optionsOf(report, args)).of(report);
  return lines.map(({ record, periods: [values, ...comparisons], ...line }) => ({ ...line, values, comparisons }));
}

/** `period` counts from 0, the one that was asked for. */
function evaluationOf(report: Recordset, args: Values): Evaluation {
  const options = optionsOf(report, args);
  const period = options.periods[asInteger(args.period ?? 0, 'period')];
  if (!period) throw new UserError(`The report has no period ${str(args.period)}.`);
  return new Evaluation(new Ledger(report, options), period);
}

function expressionOf(report: Recordset, args: Values): Recordset {
  return report.env.model('account.report.expression').browse(asInteger(args.expression_id, 'expression_id'));
}

function isAvailable(variant: Recordset): boolean {
  const company = variant.env.company.sudo();
  const countries = company.related('country_id').union(company.related('chart_template_id.country_id'));
  const bound = variant.text('availability_condition') !== 'always' && variant.related('country_id').length > 0;
  return !bound || countries.ids.includes(variant.related('country_id').id);
}

function variantsOf(report: Recordset): Recordset {
  const root = report.related('root_report_id').union(report).at(0);
  return root.union(root.related('variant_report_ids').filter(isAvailable), report);
}

/** A root report opens as its variant for the company's country, if it has one. */
function opening(report: Recordset): Recordset {
  const country = report.env.company.sudo().related('country_id').id;
  const local = report
    .related('variant_report_ids')
    .filter((one) => country && one.related('country_id').id === country);
  return local.union(report).at(0);
}

function pageOf(asked: Recordset, args: Values): Values {
  const report = args.opening ? opening(asked) : asked;
  const filters = ['date_range', 'show_draft', 'period_comparison', 'unfold_all', 'hide_0_lines'];
  const hidden = report.text('filter_hide_0_lines') === 'by_default';
  const options = { hide_0_lines: hidden, ...asValues(args.options, 'options') };
  const journals = report.env.model('account.journal');
  const offered = report.flag('filter_journals')
    ? journals.search([['company_id', '=', report.env.company.id]])
    : journals;
  return {
    ...tableOf(report, optionsOf(report, { options })),
    report_id: report.id,
    hide_0_lines: options.hide_0_lines,
    filters: filters.filter((name) => ![false, 'never'].includes(report.get(`filter_${name}`) as string | boolean)),
    journals: offered.call('name_get'),
    variants: variantsOf(report).call('name_get'),
    carries_over: carriers(report).length > 0 && report.env.hasGroup('account.group_account_user'),
  };
}

/** A report's manager may give it a menu, though menus are otherwise for administrators. */
function createMenuItems(reports: Recordset): Values {
  reports.checkAccess('write');
  const env = reports.env.sudo().replaceContext({ lang: reports.env.lang });
  for (const report of reports) {
    const [name, context] = [report.text('name'), `{'report_id': ${report.id}}`];
    const actions = env.model('ir.actions.client');
    const known = actions.search(
      [
        ['tag', '=', TAG],
        ['context', '=', context],
      ],
      { limit: 1 },
    );
    const action = `ir.actions.client,${(known.length ? known : actions.create({ name, tag: TAG, context })).id}`;
    if (env.model('ir.ui.menu').count([['action', '=', action]]))
      throw new UserError(`${name} has a menu item already.`);
    env
      .model('ir.ui.menu')
      .create({ name, action, parent_id: env.ref('account.menu_finance_reports').id, sequence: 50 });
  }
  return { type: 'ir.actions.client', tag: 'reload' };
}

export const report = defineModel({
  name: 'account.report',
  deleting: (reports, next) => {
    const contexts = reports.ids.map((id) => `{'report_id': ${id}}`);
    const actions = reports.env.model('ir.actions.client').search([
      ['tag', '=', TAG],
      ['context', 'in', contexts],
    ]);
    reports.env
      .model('ir.ui.menu')
      .search([['action', 'in', actions.ids.map((id) => `ir.actions.client,${id}`)]])
      .unlink();
    actions.unlink();
    next(reports);
  },
  methods: {
    compute_lines: { params: ['options?'], run: computeLines },
    get_report_information: { params: ['options?', 'opening?'], run: pageOf },
    action_audit_cell: {
      params: ['options', 'expression_id', 'line_id?', 'period?'],
      run: (one, args) => auditAction(evaluationOf(one, args), expressionOf(one, args), str(args.line_id ?? '')),
    },
    action_modify_manual_value: {
      params: ['options', 'expression_id', 'value', 'period?'],
      run: (one, args) => typeIn(evaluationOf(one, args), expressionOf(one, args), asNumber(args.value, 'The value')),
    },
    action_carry_over: { params: ['options'], run: (one, args) => carryOver(evaluationOf(one, args), one) },
    action_open: (one) => ({
      type: 'ir.actions.client',
      tag: TAG,
      name: one.text('name'),
      context: { report_id: one.id },
    }),
    action_create_menu_item: createMenuItems,
  },
});
