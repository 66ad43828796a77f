// A second route to every value: one walk forwards in time that shares no sum with the valuation engine.
import type {Expenses} from "../../lib/assumptions/expenses.js";
import type {Contract} from "../../lib/contracts/contract.js";
import {INSTANT} from "../../lib/input/check.js";
import type {Interest} from "../../lib/interest/interest.js";
import {checkLifetime, NEGLIGIBLE} from "../../lib/life/status.js";
import {gauss} from "../../lib/numeric/gauss.js";
import {sumOf} from "../../lib/numeric/sum.js";
import type {DeathBenefit, Instalments} from "../../lib/payments/payments.js";
import {smoothPieces} from "../../lib/valuation/smooth-pieces.js";
import type {ContractLives} from "../results/lives.js";
import {amountAfter, endOfPeriod, isDate, isWithin} from "./amounts.js";

export interface ForwardWalk extends ContractLives {
  readonly interest: Interest;
  readonly contract: Contract;
  readonly costs?: Required<Expenses>;
}

/** What is expected to be paid in a step, and its value at issue. */
interface Expected {
  readonly paid: number;
  readonly value: number;
}

/** A month, or a part of one, for one policy at issue. The last has no length, and holds what is due at the very end. */
export interface Step {
  readonly from: number;
  /** The chance that anybody may still be paid. */
  readonly inForce: number;
  /** For a benefit of 1. */
  readonly benefits: Expected;
  /** For a premium of 1 a year: the part of it that is due at `from`, the value at issue of it all, and its refunds. */
  readonly due: number;
  readonly premiums: number;
  readonly refunds: Expected;
  /** The values at issue of the refund of a single premium of 1, and of the expenses that are not shares of premiums. */
  readonly refundOfOne: number;
  readonly expenses: number;
}

const NOTHING = {paid: 0, value: 0};

export function stepsOf(walk: ForwardWalk): Step[] {
  const {holder, interest, contract, costs} = walk;
  const {cover, premiums, refund} = contract;
  const inflated = (year: number): number => (1 + (costs?.inflation ?? 0)) ** Math.max(0, year);
  const closedBy = (t: number): number => Math.ceil(t - INSTANT) - 1;
  const growth = 1 + (refund?.rate ?? 0);
  const steps: Step[] = [];
  // What a life who is alive has paid in, with the refund's interest.
  for (let from = 0, paidIn = 0; ;) {
    checkLifetime(from);
    const inForce = chanceOfPaying(walk, from, (annuity) => from > annuity.defer + INSTANT && isCertain(annuity, from));
    const spent = isDate(from, 1) && inForce * Math.max(1, interest.discount(from)) <= NEGLIGIBLE;
    const to = spent ? from : nextDate(contract, from);
    const v = interest.discount(from);

    const paying = isWithin(premiums, from) ? amountAfter(premiums, from) : 0;
    const {frequency} = premiums;
    const instalment = frequency !== "continuous" && isDate(from, frequency) ? paying / frequency : 0;
    const flow = frequency === "continuous" ? paying : 0;
    paidIn += instalment;
    const paidBy = (t: number): number => paidIn + (flow && flow * gauss((s) => growth ** (from - s), from, t));
    const returned = (amount: (t: number) => number): Expected =>
      refund ? onDeath(walk, refund.on, from, to, (t, when) => amount(t) * growth ** (when - from)) : NOTHING;

    let handling = 0;
    const benefits = cover.map((payment): Expected => {
      if (payment.kind === "annuity") return whileDue(walk, payment, from, to);
      if (payment.kind === "maturity") {
        const chance = Math.abs(payment.time - from) < INSTANT && payment.amount > 0 ? holder.survival(from) : 0;
        handling += chance * v * inflated(closedBy(from));
        return {paid: chance * payment.amount, value: chance * payment.amount * v};
      }
      const amount = isWithin(payment, from) ? amountAfter(payment, from) : 0;
      if (amount === 0) return NOTHING;
      const {paid, value} = onDeath(walk, payment, from, to, () => 1);
      handling += value * inflated(closedBy(endOfPeriod(payment, from) ?? to));
      return {paid: amount * paid, value: amount * value};
    });
    const upkeep =
      to > from && isDate(from, 1)
        ? v * inflated(Math.round(from)) * chanceOfPaying(walk, from, (one) => isWithin(one, from, one.guarantee))
        : 0;
    steps.push({
      from,
      inForce,
      benefits: {paid: sumOf(benefits, ({paid}) => paid), value: sumOf(benefits, ({value}) => value)},
      due: instalment * holder.survival(from),
      premiums: whileDue(walk, premiums, from, to).value,
      refunds: returned(paidBy),
      refundOfOne: returned(() => growth ** from).value,
      expenses: costs ? (from === 0 ? costs.acquisition : 0) + costs.maintenance * upkeep + costs.claim * handling : 0
    });
    if (to === from) return steps;
    [from, paidIn] = [to, paidBy(to) * growth ** (to - from)];
  }
}

/** The next time at which anything can change: a month from issue or from the start of a term, or the end of one. */
function nextDate({cover, premiums, term}: Contract, t: number): number {
  if (t > term - INSTANT) return t;
  const dates = [premiums, ...cover].flatMap((payment) => {
    if (payment.kind === "maturity") return payment.time;
    const {defer, term} = payment;
    const month = defer + Math.max(0, Math.floor((t - defer + INSTANT) * 12) + 1) / 12;
    return [month, defer + term, payment.kind === "annuity" ? defer + payment.guarantee : term];
  });
  return Math.min(...dates.filter((date) => date > t + INSTANT));
}

const inArrears = ({timing, frequency}: Instalments): boolean => timing === "immediate" && frequency !== "continuous";

/** A moment of the period that a payment at t belongs to. */
const periodOf = (annuity: Instalments, t: number): number =>
  inArrears(annuity) ? t - 1 / (annuity.frequency as number) : t;

const isCertain = (annuity: Instalments, t: number): boolean =>
  annuity.guarantee > 0 && t < annuity.defer + annuity.guarantee + (inArrears(annuity) ? INSTANT : -INSTANT);

/** The chance that the life, its heirs or its spouse may be paid at t. */
function chanceOfPaying(
  {holder, spouse, contract}: ForwardWalk,
  t: number,
  certain: (one: Instalments) => boolean
): number {
  const guaranteed = contract.cover.filter((payment) => payment.kind === "annuity").find(certain);
  const own = holder.survival(guaranteed ? guaranteed.defer : t);
  return own + (1 - own) * (spouse?.survival(t) ?? 0);
}

/** An annuity's instalment at `from`, or all that it pays continuously until `to`. */
function whileDue({holder, spouse, interest}: ForwardWalk, annuity: Instalments, from: number, to: number): Expected {
  const {frequency, defer, guarantee, toSpouse} = annuity;
  const period = periodOf(annuity, from);
  if (!isWithin(annuity, period) || (frequency !== "continuous" && !isDate(from - defer, frequency))) return NOTHING;
  const [amount, certain] = [amountAfter(annuity, period), isWithin(annuity, period, guarantee)];
  const expected = (t: number): number => {
    const own = holder.survival(certain ? defer : t);
    return amount * (toSpouse ? (1 - own) * spouse!.survival(t) : own);
  };
  if (frequency !== "continuous") {
    return {paid: expected(from) / frequency, value: (expected(from) / frequency) * interest.discount(from)};
  }
  const pieces = smoothPieces(holder, interest, from, to).flatMap(([start, end]) =>
    smoothPieces(spouse ?? holder, interest, start, end)
  );
  return {
    paid: sumOf(pieces, ([start, end]) => gauss(expected, start, end)),
    value: sumOf(pieces, ([start, end]) => gauss((t) => expected(t) * interest.discount(t), start, end))
  };
}

/** What is paid for the deaths in a step. The amount may depend on the time of death, and on when it is paid. */
function onDeath(
  walk: ForwardWalk,
  claim: DeathBenefit,
  from: number,
  to: number,
  amount: (t: number, when: number) => number
): Expected {
  if (!isWithin(claim, from) || to === from) return NOTHING;
  const {holder, interest, contract} = walk;
  const date = endOfPeriod(claim, from);
  const steady = date !== undefined && (claim !== contract.refund?.on || contract.premiums.frequency !== "continuous");
  const expected = (of: (t: number) => number): number =>
    steady ? (holder.survival(from) - holder.survival(to)) * of(from) : overDeaths(walk, from, to, of);
  return {
    paid: expected((t) => amount(t, date ?? t)),
    value: expected((t) => amount(t, date ?? t) * interest.discount(date ?? t))
  };
}

/** ∫ g·p·μ dt. A death rate of 1 can make death instant, so each piece's first moment is taken alone. */
function overDeaths({holder: x, interest}: ForwardWalk, from: number, to: number, g: (t: number) => number): number {
  const dying = (t: number): number => x.survival(t) * x.force(t);
  return sumOf(smoothPieces(x, interest, from, to), ([start, end]) => {
    const after = Math.min(end, start + 2 * INSTANT);
    const average = x.survival(after) > 0 ? gauss((t) => g(t) * dying(t), after, end) / gauss(dying, after, end) : NaN;
    const [atOnce, later] = [x.survival(start) - x.survival(after), x.survival(after) - x.survival(end)];
    return atOnce * g(start) + later * (Number.isFinite(average) ? average : g(after));
  });
}

/** A step's premiums less its outgo, valued at issue. With no `costs`, expenses are left out. */
export function netIncome(step: Step, benefit: number, premium: number, costs?: Required<Expenses>): number {
  const share = !costs ? 0 : step.from < 1 - INSTANT ? costs.firstYearShare : costs.premiumShare;
  const kept = premium * ((1 - share) * step.premiums - step.refunds.value);
  return kept - benefit * step.benefits.value - (costs ? step.expenses : 0);
}

/** What is left over, valued at issue, once a premium has paid for everything, profit included. */
export function surplusAt(
  steps: readonly Step[],
  benefit: number,
  premium: number,
  costs?: Required<Expenses>
): number {
  const profitShare = costs?.profitShare ?? 0;
  return sumOf(steps, (step) => netIncome(step, benefit, premium, costs) - profitShare * premium * step.premiums);
}

/** For each of the times, in order: the step that starts then, and the sum of an amount over the steps before it. */
export function totalsBy(
  steps: readonly Step[],
  times: readonly {t: number}[],
  amount: (step: Step) => number
): {total: number; step?: Step}[] {
  let [k, total] = [0, 0];
  return times.map(({t}) => {
    while (k < steps.length && steps[k].from < t - INSTANT) total += amount(steps[k++]);
    return {total, step: steps[k]};
  });
}
