// The arithmetic of taxes. It knows no records.
import { Decimal } from 'decimal.js';
import { runningRound, sum, ZERO } from '../money.js';

export interface TaxRule {
  id: number;
  kind: 'percent' | 'fixed' | 'division';
  /** A percentage, or for a fixed tax the amount on each unit. */
  amount: Decimal;
  included: boolean;
  /** Whether it adds to the base of later taxes, and whether earlier ones may add to its own. */
  raisesBase: boolean;
  baseRises: boolean;
  /** The fraction of the tax that each repartition line books. Under reverse charge they cancel out. */
  factors: readonly Decimal[];
}

export interface PricedLine<Rule extends TaxRule = TaxRule> {
  /** After the discount. */
  unitPrice: Decimal;
  quantity: Decimal;
  /** In the order in which they apply. */
  rules: readonly Rule[];
}

export interface Levy<Rule extends TaxRule = TaxRule> {
  rule: Rule;
  base: Decimal;
  /** One for each factor; they add up to `amount`. */
  shares: Decimal[];
  amount: Decimal;
}

export interface TaxedLine<Rule extends TaxRule = TaxRule> {
  untaxed: Decimal;
  total: Decimal;
  levies: Levy<Rule>[];
}

export interface Rounding {
  /** 0 rounds nothing. */
  step: number;
  /** Each tax is rounded once for all the lines, not on each. */
  global?: boolean;
}

/** Rounds the amounts that share a key as one run. */
type Round = (key: string, amount: Decimal) => Decimal;

const ONE = new Decimal(1);
/** What is left of a price that is all tax. It rounds to nothing, but can still be divided by. */
const SLIVER = new Decimal('1e-12');

function rounder(step: number): Round {
  const runs = new Map<string, (amount: Decimal) => Decimal>();
  return (key, amount) => {
    if (!step) return amount;
    const run = runs.get(key) ?? runningRound(step);
    runs.set(key, run);
    // A quotient that is exactly a half may have come out a hair short of it.
    return run(amount.toSignificantDigits(17));
  };
}

/** Taxes that are a percentage of the total share that total, unless one is part of the other's base. */
function divisor(rule: TaxRule, line: PricedLine): Decimal {
  const shares = (other: TaxRule): boolean =>
    other.kind === 'division' && other.included === rule.included && !other.raisesBase;
  const peers = rule.raisesBase ? [rule] : line.rules.filter(shares);
  const rest = ONE.minus(sum(peers.map((peer) => peer.amount)).div(100));
  if (!rest.isZero()) return rest;
  return rule.included ? SLIVER : ONE;
}

function taxOn(base: Decimal, rule: TaxRule, line: PricedLine): Decimal {
  if (rule.kind === 'fixed') return rule.amount.times(line.quantity).times(line.unitPrice.lt(0) ? -1 : 1);
  const percentage = base.times(rule.amount).div(100);
  return rule.kind === 'division' ? percentage.div(divisor(rule, line)) : percentage;
}

/** The exact included taxes on an untaxed amount. A tax that is added to the price cannot change them. */
function includedTaxes(untaxed: Decimal, line: PricedLine): Map<TaxRule, Decimal> {
  const taxes = new Map<TaxRule, Decimal>();
  let raised = untaxed;
  for (const rule of line.rules.filter((one) => one.included)) {
    const tax = taxOn(rule.baseRises ? raised : untaxed, rule, line);
    taxes.set(rule, tax);
    if (rule.raisesBase) raised = raised.plus(tax.times(sum(rule.factors)));
  }
  return taxes;
}

/** The price that an untaxed amount has with the line's included taxes. */
export function priceOf(untaxed: Decimal, line: PricedLine): Decimal {
  return untaxed.plus(sum([...includedTaxes(untaxed, line)].map(([rule, tax]) => tax.times(sum(rule.factors)))));
}

/** The reverse of `priceOf`, which is a straight line: two points give it. */
export function untaxedOf(price: Decimal, line: PricedLine): Decimal {
  const offset = priceOf(ZERO, line);
  const slope = priceOf(ONE, line).minus(offset);
  return slope.isZero() ? price : price.minus(offset).div(slope);
}

function split(tax: Decimal, rule: TaxRule, step: number): Decimal[] {
  const round = rounder(step);
  return rule.factors.map((factor) => round(factor.lt(0) ? 'reversed' : 'due', tax.times(factor)));
}

function taxLine<Rule extends TaxRule>(line: PricedLine<Rule>, rounding: Rounding, round: Round): TaxedLine<Rule> {
  const exactPrice = line.unitPrice.times(line.quantity);
  const price = round('price', exactPrice);
  const exactUntaxed = untaxedOf(rounding.global ? exactPrice : price, line);
  const sharesOf = (rule: TaxRule, tax: Decimal): Decimal[] => split(round(`${rule.id}`, tax), rule, rounding.step);
  const exact = includedTaxes(exactUntaxed, line);
  const included = new Map([...exact].map(([rule, tax]) => [rule, sharesOf(rule, tax)]));
  const untaxed = price.minus(sum([...included.values()].flat()));
  const levies: Levy<Rule>[] = [];
  let [raise, exactRaise] = [ZERO, ZERO];
  for (const rule of line.rules) {
    const base = untaxed.plus(rule.baseRises ? raise : 0);
    const exactBase = exactUntaxed.plus(rule.baseRises ? exactRaise : 0);
    const tax = exact.get(rule) ?? taxOn(rounding.global ? exactBase : base, rule, line);
    const shares = included.get(rule) ?? sharesOf(rule, tax);
    levies.push({ rule, base, shares, amount: sum(shares) });
    if (rule.raisesBase) [raise, exactRaise] = [raise.plus(sum(shares)), exactRaise.plus(tax.times(sum(rule.factors)))];
  }
  return { untaxed, levies, total: untaxed.plus(sum(levies.map((levy) => levy.amount))) };
}

/** The taxes on the lines of one document. Every amount is rounded, and the parts always add up. */
export function applyTaxes<Rule extends TaxRule>(
  lines: readonly PricedLine<Rule>[],
  rounding: Rounding,
): TaxedLine<Rule>[] {
  const shared = rounder(rounding.step);
  return lines.map((line) => taxLine(line, rounding, rounding.global ? shared : rounder(rounding.step)));
}
