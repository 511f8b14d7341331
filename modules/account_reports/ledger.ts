// The journal items that one evaluation looks at, and the totals that it has asked the database for.
import { Decimal } from 'decimal.js';
import { type Domain, isRecords, type Recordset, stringifyJson, type Value } from 'inlay';
import { groupRecords } from '#internal';
import type { Options } from './options.js';
import { dayBefore, fiscalYear, type Range } from './periods.js';

const FIRST_DAY = '0001-01-01';

/** The value of a field that items are grouped by: an id, a text, a date, or `false`. */
export type Key = number | string | boolean;

export interface Total {
  keys: Key[];
  balance: Decimal;
  count: number;
}

export interface Account {
  id: number;
  code: string;
  tags: readonly number[];
}

export function keyOf(value: Value | undefined): Key {
  if (isRecords(value)) return value.id || false;
  return typeof value === 'object' || value === undefined ? Boolean(value) && String(value) : (value as Key);
}

export class Ledger {
  readonly company: Recordset;
  readonly items: Recordset;
  readonly options: Options;
  readonly #totals = new Map<string, Total[]>();
  #accounts: Account[] | undefined;

  constructor(report: Recordset, options: Options) {
    this.company = report.env.company.sudo();
    this.items = report.env.withContext({ active_test: false }).model('account.move.line');
    this.options = options;
  }

  get accounts(): Account[] {
    const all = (): Recordset =>
      this.items.env
        .sudo()
        .model('account.account')
        .search([['company_id', '=', this.company.id]]);
    this.#accounts ??= [...all()].map((one) => ({
      id: one.id,
      code: one.text('code'),
      tags: one.related('tag_ids').ids,
    }));
    return this.#accounts;
  }

  domain({ from, to }: Range): Domain {
    const { drafts, journals } = this.options;
    return [
      ['company_id', '=', this.company.id],
      ['parent_state', drafts ? '!=' : '=', drafts ? 'cancel' : 'posted'],
      ['account_id', '!=', false],
      ['date', '<=', to],
      ...(from ? [['date', '>=', from]] : []),
      ...(journals.length ? [['journal_id', 'in', journals]] : []),
    ];
  }

  /** Expressions that ask the same share one query, so a report costs a few passes however many lines it has. */
  totals(range: Range, domain: Domain, groupBy: readonly string[]): Total[] {
    const key = stringifyJson([range.from ?? '', range.to, domain, groupBy]);
    const totals = this.#totals.get(key) ?? this.#gather(range, domain, groupBy);
    this.#totals.set(key, totals);
    return totals;
  }

  /** All time is the fiscal year, which a balance sheet asks for anyway, and the years before it. */
  #gather({ from, to }: Range, domain: Domain, groupBy: readonly string[]): Total[] {
    if (from) return this.#query([...this.domain({ from, to }), ...domain], groupBy);
    const year = fiscalYear(this.company, to).from;
    const parts = [
      { from: FIRST_DAY, to: dayBefore(year) },
      { from: year, to },
    ].flatMap((part) => this.totals(part, domain, groupBy));
    return [...Map.groupBy(parts, ({ keys }) => JSON.stringify(keys)).values()].map((same) => ({
      keys: same[0]?.keys ?? [],
      balance: Decimal.sum(...same.map(({ balance }) => balance)),
      count: same.reduce((sum, { count }) => sum + count, 0),
    }));
  }

  #query(domain: Domain, groupBy: readonly string[]): Total[] {
    const specs = groupBy.map((name) => (this.items.model.field(name).kind === 'date' ? `${name}:day` : name));
    const { rows } = groupRecords(this.items, domain, specs, ['balance:sum', '__count']);
    const totals = rows.map((row) => ({
      keys: row.slice(0, -2).map(keyOf),
      balance: new Decimal(String(row.at(-2) || 0)),
      count: Number(row.at(-1)),
    }));
    return totals.filter((total) => total.count > 0);
  }
}
