// What a caller may ask of a report.
import { asIds, asInteger, asList, asValues, dayOf, type Recordset, str, truthy, ValueError, type Values } from 'inlay';
import { earlierPeriod, namedPeriod, type Period, runOfMonths } from './periods.js';

const MOST_PERIODS = 36;
const COMPARISONS = ['previous_period', 'same_last_year'];

export interface Options {
  /** The period asked for, and then those that it is compared with. */
  periods: [Period, ...Period[]];
  drafts: boolean;
  journals: number[];
  unfoldAll: boolean;
  /** The ids of lines that differ from how they start. */
  unfolded: Set<string>;
  folded: Set<string>;
  hideZero: boolean;
}

function mainPeriod(report: Recordset, given: Values): Period {
  const { env } = report;
  const named = namedPeriod(str(given.date_filter || report.text('default_opening_date_filter')), env.company.sudo());
  const to = truthy(given.date_to) ? dayOf(env, given.date_to) : named.to;
  const usual = truthy(given.date_to) ? `${to.slice(0, 8)}01` : named.from;
  const from = truthy(given.date_from) ? dayOf(env, given.date_from) : usual;
  if (from > to) throw new ValueError(`The period of a report cannot start on ${from}, after its end on ${to}.`);
  return { from, to };
}

function comparedPeriods(period: Period, comparison: Values, isRange: boolean): Period[] {
  const kind = str(comparison.filter || 'no_comparison');
  if (kind === 'no_comparison') return [];
  if (!COMPARISONS.includes(kind)) throw new ValueError(`A comparison is ${COMPARISONS.join(' or ')}, not ${kind}.`);
  const count = asInteger(comparison.number_period ?? 1, 'number_period');
  if (count < 1 || count > MOST_PERIODS)
    throw new ValueError(`A report is compared with 1 to ${MOST_PERIODS} periods.`);
  // A report as of one day is compared with the ends of earlier months.
  const basis = isRange || kind === 'same_last_year' ? period : runOfMonths(period.to, 1);
  return Array.from({ length: count }, (_, index) => earlierPeriod(basis, kind, index + 1));
}

export function readOptions(report: Recordset, given: Values): Options {
  const period = mainPeriod(report, given);
  const ids = (name: string): Set<string> => new Set(asList(given[name], name).map(str));
  return {
    periods: [
      period,
      ...comparedPeriods(period, asValues(given.comparison, 'comparison'), report.flag('filter_date_range')),
    ],
    drafts: truthy(given.all_entries),
    journals: asIds(given.journal_ids, 'journal_ids'),
    unfoldAll: truthy(given.unfold_all),
    unfolded: ids('unfolded_lines'),
    folded: ids('folded_lines'),
    hideZero: truthy(given.hide_0_lines),
  };
}
