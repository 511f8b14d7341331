// The subformulas that bound or round a value. The aggregation and external engines share them.
import { Decimal } from 'decimal.js';
import { asNumber, type Recordset } from 'inlay';
import { malformed, type Question, subformulas, ZERO } from './engine.js';
import { resolve } from './references.js';

type Apply = (value: Decimal, parts: string[], question: Question) => Decimal;

const BOUND = String.raw`([A-Z]{3}\(-?\d+(?:\.\d+)?\))`;
const REFERENCE = String.raw`([^,()]+\.\w+)`;

/** `EUR(100)` in the company's currency, at the rate of the last day. */
function bound(text: string | undefined, { expression, ledger, range }: Question): Decimal {
  const [code, amount] = (text ?? '').split(/[()]/);
  if (!Number(amount)) return ZERO;
  const currency = ledger.items.env
    .sudo()
    .model('res.currency')
    .search([['name', '=', code ?? '']]);
  if (!currency.length) throw malformed(expression, 'subformula', `names ${code}, which is not a currency`);
  const { company } = ledger;
  const converted = currency.call('_convert', {
    from_amount: Number(amount),
    to_currency: company.related('currency_id'),
    company,
    date: range.to,
    round: false,
  });
  return new Decimal(asNumber(converted, 'The bound'));
}

function other(reference: string | undefined, question: Question): Decimal {
  return question.evaluate(resolve(question.expression, reference ?? ''));
}

function round(value: Decimal, [digits]: string[]): Decimal {
  return value.toNearest(Decimal.pow(10, -Number(digits)));
}

const CONDITIONS: [string, Apply][] = [
  [`if_above\\(${BOUND}\\)`, (value, [least], question) => (value.gt(bound(least, question)) ? value : ZERO)],
  [`if_below\\(${BOUND}\\)`, (value, [most], question) => (value.lt(bound(most, question)) ? value : ZERO)],
  [
    `if_between\\(${BOUND},${BOUND}\\)`,
    (value, [least, most], question) => Decimal.min(Decimal.max(value, bound(least, question)), bound(most, question)),
  ],
  [
    `if_other_expr_above\\(${REFERENCE},${BOUND}\\)`,
    (value, [name, least], question) => (other(name, question).gt(bound(least, question)) ? value : ZERO),
  ],
  [
    `if_other_expr_below\\(${REFERENCE},${BOUND}\\)`,
    (value, [name, most], question) => (other(name, question).lt(bound(most, question)) ? value : ZERO),
  ],
  [String.raw`round\((-?\d{1,2})\)`, round],
  [String.raw`rounding=(\d{1,2})`, round],
];

const PATTERNS = CONDITIONS.map(([pattern, apply]) => [new RegExp(`^${pattern}$`), apply] as const);

/** `flags` matches the parts that the engine reads itself. */
export function readConditions(expression: Recordset, flags: RegExp): { parts: string[]; apply: Apply }[] {
  return subformulas(expression)
    .filter((text) => !flags.test(text))
    .map((text) => {
      const [pattern, apply] = PATTERNS.find(([one]) => one.test(text)) ?? [];
      if (pattern && apply) return { parts: pattern.exec(text)?.slice(1) ?? [], apply };
      throw malformed(
        expression,
        'subformula',
        `cannot be read at "${text}"`,
        'Write for example if_above(EUR(0)) or round(2).',
      );
    });
}

export function applyConditions(value: Decimal, question: Question, flags: RegExp): Decimal {
  return readConditions(question.expression, flags).reduce(
    (result, { parts, apply }) => apply(result, parts, question),
    value,
  );
}
