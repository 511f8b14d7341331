// Which chart a company gets, and when.
import { AccessError, asIds, defineModel, type Recordset, UserError, type Values } from 'inlay';
import { loadChart } from './load.js';

export function hasEntries(company: Recordset): boolean {
  return (
    company.env
      .sudo()
      .model('account.move.line')
      .count([['company_id', '=', company.id]], 1) > 0
  );
}

/** The generic chart only stands in until a better one comes. */
function isOpenTo(company: Recordset, chart: Recordset): boolean {
  const current = company.related('chart_template_id').id;
  const standsIn = !current || current === company.env.find('account.generic_coa')?.id;
  return current === chart.id || (standsIn && !hasEntries(company));
}

export function loadChartOfCountry(company: Recordset): void {
  const charts = company.env.model('account.chart.template');
  const country = company.related('country_id');
  const own = charts.search(
    [
      ['country_id', 'in', country.ids],
      ['visible', '=', true],
    ],
    { order: 'id', limit: 1 },
  );
  const chart = own.length ? own : company.env.find('account.generic_coa');
  if (chart && chart.id !== company.related('chart_template_id').id && isOpenTo(company, chart))
    loadChart(chart, company);
}

function companyOf({ env }: Recordset, args: Values): Recordset {
  if (!env.isSystem && !env.hasGroup('account.group_account_manager')) {
    throw new AccessError('Only an accounting administrator may load a chart of accounts.');
  }
  const chosen = asIds(args.company, 'company');
  const company = (chosen.length ? env.withContext({ allowed_company_ids: chosen }) : env).company;
  return company.sudo().exists().ensureOne();
}

function tryLoading(chart: Recordset, args: Values): boolean {
  const company = companyOf(chart.ensureOne(), args);
  if (!isOpenTo(company, chart)) {
    const reason = hasEntries(company) ? 'has journal entries' : 'has another chart';
    chart.env.transaction.loading?.warn(
      `The chart "${chart.text('name')}" was not loaded, since ${company.text('name')} ${reason}.`,
    );
    return false;
  }
  loadChart(chart, company);
  return true;
}

function loadByHand(chart: Recordset, args: Values): Values {
  const company = companyOf(chart.ensureOne(), args);
  if (company.related('chart_template_id').id !== chart.id && hasEntries(company)) {
    throw new UserError(`${company.text('name')} has journal entries, so its chart of accounts cannot be replaced.`);
  }
  loadChart(chart, company);
  return { type: 'ir.actions.client', tag: 'reload' };
}

export const chartChoice = defineModel({
  name: 'account.chart.template',
  methods: {
    try_loading: { params: ['company?', 'install_demo?'], run: tryLoading },
    try_loading_for_current_company: tryLoading,
    action_load: { params: ['company?'], run: loadByHand },
    _load_missing: {
      model: true,
      run: ({ env }) => {
        const bare = env.model('res.company').search([['chart_template_id', '=', false]]);
        for (const company of bare) {
          companyOf(company, { company });
          loadChartOfCountry(company.sudo());
        }
      },
    },
  },
});
