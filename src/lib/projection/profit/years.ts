import {INSTANT} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {flatRate} from "../../interest/interest.js";
import {horizon} from "../../life/status.js";
import {type Payments, scaled} from "../../payments/payments.js";
import {expensePayments} from "../../assumptions/expenses.js";
import type {Contract} from "../../contracts/contract.js";
import {lapseOf} from "../../assumptions/lapse.js";
import {valueOf, viewpoint} from "../../valuation/present-value.js";
import {outlivesLife} from "../../valuation/value-path.js";
import type {CheckedOptions} from "./bases.js";
import {LONGEST_SIGNATURE} from "./signature.js";

/** One kind of payment within a year: the amount expected, and what it comes to with interest by the year's end. */
export interface Flow {
  readonly paid: number;
  readonly accumulated: number;
}

/** A policy year on the experience basis, for a policy in force at its start. Nothing here depends on the premium. */
export interface Year {
  readonly age: number;
  /** The chance that a policy sold is in force at the start of the year. */
  readonly inForce: number;
  /** The chances of dying in the year, of lapsing at its end, and of going on into the next. */
  readonly dying: number;
  readonly lapsing: number;
  readonly staying: number;
  /** The rate of interest earned. */
  readonly rate: number;
  readonly deathClaims: Flow;
  readonly survivalBenefits: Flow;
  readonly fixedExpenses: Flow;
  /** These three are for a premium of 1 a year. The last is a value at issue, for a policy sold. */
  readonly premiums: Flow;
  readonly commission: Flow;
  readonly premiumsAtHurdle: number;
}

const NO_INTEREST = flatRate(0);

export function experienceYears(contract: Contract, {experience, acquisitionAt, hurdle}: CheckedOptions): Year[] {
  const {life, interest} = viewpoint(experience.life, experience.rate);
  const [lapse, wanted] = [lapseOf(experience.lapse ?? 0), flatRate(hurdle)];
  const {acquisition, maintenance, claim, commission} = expensePayments(contract, experience.expenses ?? {});
  const fixed = [...(acquisitionAt === "first-year" ? acquisition : []), ...maintenance, ...claim];
  const benefits = scaled(contract.cover, contract.benefit);
  const term = Math.ceil(contract.term - INSTANT);
  const count = horizon(life, term);
  checkTestable(contract, count);
  let next = 1;
  return Array.from({length: count}, (_, at) => {
    // The last year also takes in whatever is paid at the very end of the contract.
    const ending = at + 1 === term;
    const view = {life, interest, at, until: ending ? Infinity : at + 1};
    const growth = 1 / interest.discount(at + 1, at);
    const flow = (payments: Payments): Flow => ({
      paid: valueOf({...view, interest: NO_INTEREST}, payments),
      accumulated: valueOf(view, payments) * growth
    });
    const surviving = life.survival(Math.min(at + 1, contract.term), at);
    const lapsing = ending ? 0 : surviving * lapse(at);
    const [inForce, staying] = [next, ending ? 0 : surviving - lapsing];
    next *= staying;
    return {
      age: life.age + at,
      inForce,
      dying: 1 - surviving,
      lapsing,
      staying,
      rate: interest.rate ?? growth - 1,
      deathClaims: flow(benefits.filter(({kind}) => kind === "death")),
      survivalBenefits: flow(benefits.filter(({kind}) => kind !== "death")),
      fixedExpenses: flow(fixed),
      premiums: flow([contract.premiums]),
      commission: flow(commission),
      premiumsAtHurdle: inForce * wanted.discount(at) * valueOf({...view, interest: wanted}, [contract.premiums])
    };
  });
}

function checkTestable({cover}: Contract, years: number): void {
  if (years <= 0) throw new InputError("term", "A term of 0 leaves no year to test. It must be above 0.");
  if (years > LONGEST_SIGNATURE) {
    throw new InputError("term", `On this basis the life may last over ${LONGEST_SIGNATURE} years. Give a term.`);
  }
  if (outlivesLife(cover)) {
    throw new InputError("guarantee", "A profit test stops at death, so it cannot follow guaranteed payments.");
  }
}
