// The formula is a domain on journal items, and the subformula says how they are totalled.
import { Decimal } from 'decimal.js';
import { type Domain, InlayError, isList, type Recordset, type Value } from 'inlay';
import type { Total } from '../ledger.js';
import { type Engine, malformed, type Question, sum, sumByKey, ZERO } from './engine.js';

const SUBFORMULA = /^(-?)(sum|sum_if_pos|sum_if_neg|count_rows)$/;

function read(expression: Recordset): { domain: Domain; sign: number; method: string } {
  const domain = expression.env.transaction.scripts.literal(expression.text('formula').trim());
  if (!isList(domain))
    throw malformed(
      expression,
      'formula',
      'is not a domain',
      "Write for example [('account_id.code', '=like', '4%')].",
    );
  const [, minus, method] = SUBFORMULA.exec(expression.text('subformula').replace(/\s+/g, '')) ?? [];
  if (!method) throw malformed(expression, 'subformula', 'is not sum, sum_if_pos, sum_if_neg or count_rows');
  return { domain, sign: minus ? -1 : 1, method };
}

/** The same domain on accounts, if it asks only about an item's account. */
function onAccounts(domain: Domain): Domain | undefined {
  const shortened = domain.map((term): Value | undefined => {
    if (!isList(term)) return term;
    const [path, ...rest] = term;
    return typeof path === 'string' && path.startsWith('account_id.')
      ? [path.slice('account_id.'.length), ...rest]
      : undefined;
  });
  // The ORM denies a condition on a path in another way than one on a field.
  return shortened.includes(undefined) || domain.includes('!') ? undefined : (shortened as Domain);
}

/** A domain on accounts is answered from the balances of all accounts, which other expressions need too. */
function totals({ expression, ledger, range }: Question, groupBy: string[], within: Domain = []): Total[] {
  const { domain } = read(expression);
  const accountDomain = !within.length && groupBy.every((name) => name === 'account_id') && onAccounts(domain);
  if (!accountDomain) return ledger.totals(range, [...domain, ...within], groupBy);
  const ids = new Set(ledger.items.env.model('account.account').search(accountDomain, { order: 'id' }).ids);
  return ledger.totals(range, [], ['account_id']).filter(({ keys }) => ids.has(Number(keys[0])));
}

function passes(method: string, total: Decimal): boolean {
  return method === 'sum_if_pos' ? total.gte(0) : method !== 'sum_if_neg' || total.lt(0);
}

export function groupFields(line: Recordset): string[] {
  return line
    .text('groupby')
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

function value(question: Question): Decimal {
  const { sign, method } = read(question.expression);
  if (method === 'count_rows') {
    const groupBy = groupFields(question.expression.related('report_line_id')).slice(0, 1);
    const found = totals(question, groupBy);
    return (groupBy.length ? new Decimal(found.length) : sum(found.map(({ count }) => new Decimal(count)))).times(sign);
  }
  const total = sum(totals(question, []).map(({ balance }) => balance));
  return passes(method, total) ? total.times(sign) : ZERO;
}

export const domain: Engine = {
  check: (expression) => {
    const { domain: conditions } = read(expression);
    expression.env.transaction.whenLoaded(() => {
      try {
        expression.env.model('account.move.line').count([['id', '=', -1], ...conditions]);
      } catch (error) {
        if (!(error instanceof InlayError)) throw error;
        throw malformed(expression, 'formula', 'does not fit journal items', error.fullMessage);
      }
    });
  },
  value,
  groups: (question, field, within) => {
    const { sign, method } = read(question.expression);
    if (method.startsWith('sum_if') && value(question).isZero()) return new Map();
    const amount = ({ balance, count }: Total): Decimal =>
      (method === 'count_rows' ? new Decimal(count) : balance).times(sign);
    return sumByKey(totals(question, [field], within).map((total) => [total.keys[0], amount(total)]));
  },
  items: ({ expression }, within) => [...read(expression).domain, ...within],
};
