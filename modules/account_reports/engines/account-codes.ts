// The formula adds and subtracts accounts by the start of their code, or by a tag: `21D + 10\(101, 102)C - tag(m.t)`.
import type { Decimal } from 'decimal.js';
import type { Recordset } from 'inlay';
import type { Account } from '../ledger.js';
import { type Engine, malformed, type Question, sum, sumByKey, ZERO } from './engine.js';

interface Term {
  sign: number;
  prefix: string;
  tag: string | undefined;
  excluded: string[];
  /** `D` keeps the accounts whose balance is a debit, and `C` those with a credit. */
  side: string;
}

const TERM =
  /(?<sign>^|[+-])(?:tag\((?<tag>\d+|\w+\.[\w.]+)\)|(?<prefix>[\w.]+?))(?:\\\((?<excluded>[\w.,]*)\))?(?<side>[DC]?)(?=[+-]|$)/gy;

function read(expression: Recordset): Term[] {
  const formula = expression.text('formula').replace(/\s+/g, '');
  const matches = [...formula.matchAll(TERM)];
  if (!matches.length || matches.map(([text]) => text).join('') !== formula) {
    throw malformed(
      expression,
      'formula',
      'is not a sum of account codes',
      'Write for example 21 + 10\\(101, 102)C - tag(module.name).',
    );
  }
  return matches.map(({ groups: { sign, prefix = '', tag, excluded = '', side = '' } = {} }) => ({
    sign: sign === '-' ? -1 : 1,
    prefix,
    tag,
    excluded: excluded.split(',').filter(Boolean),
    side,
  }));
}

function tagId(expression: Recordset, name: string): number {
  const tags = expression.env.model('account.account.tag');
  const tag = /^\d+$/.test(name) ? tags.browse(Number(name)).exists() : expression.env.find(name);
  if (tag?.length && tag.model === tags.model) return tag.id;
  throw malformed(expression, 'formula', `names ${name}, which is not an account tag`);
}

function covers({ prefix, excluded, side }: Term, { code }: Account, balance: Decimal): boolean {
  const onSide = !side || (side === 'D' ? balance.gte(0) : balance.lt(0));
  return onSide && code.startsWith(prefix) && !excluded.some((start) => code.startsWith(start));
}

/** How many times each account's balance counts, with that balance. */
function weights({ expression, ledger, range }: Question): Map<number, { weight: number; balance: Decimal }> {
  const balances = new Map(ledger.totals(range, [], ['account_id']).map(({ keys, balance }) => [keys[0], balance]));
  const found = new Map<number, { weight: number; balance: Decimal }>();
  for (const term of read(expression)) {
    const tag = term.tag && tagId(expression, term.tag);
    for (const account of ledger.accounts.filter(({ id, tags }) => balances.has(id) && (!tag || tags.includes(tag)))) {
      const balance = balances.get(account.id) ?? ZERO;
      if (covers(term, account, balance))
        found.set(account.id, { balance, weight: term.sign + (found.get(account.id)?.weight ?? 0) });
    }
  }
  return found;
}

export const accountCodes: Engine = {
  check: (expression) => {
    for (const { tag } of read(expression))
      if (tag) expression.env.transaction.whenLoaded(() => void tagId(expression, tag));
  },
  value: (question) => sum([...weights(question).values()].map(({ weight, balance }) => balance.times(weight))),
  groups: (question, field, within) => {
    const counted = weights(question);
    const totals = question.ledger.totals(question.range, within, [...new Set([field, 'account_id'])]);
    const own = totals.filter(({ keys }) => counted.has(Number(keys.at(-1))));
    return sumByKey(
      own.map(({ keys, balance }) => [keys[0], balance.times(counted.get(Number(keys.at(-1)))?.weight ?? 0)]),
    );
  },
  items: (question, within) => [['account_id', 'in', [...weights(question).keys()]], ...within],
};
