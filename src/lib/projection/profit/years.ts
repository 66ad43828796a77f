import {lapseOf} from "../../assumptions/lapse.js";
import type {Contract} from "../../contracts/contract.js";
import {INSTANT} from "../../input/check.js";
import {InputError} from "../../input/input-error.js";
import {flatRate} from "../../interest/interest.js";
import {NEGLIGIBLE} from "../../life/status.js";
import {type ByLeg, byLeg, legsAt, unitLegs} from "../../valuation/legs.js";
import {viewAtIssue} from "../../valuation/policy-states.js";
import {valueOf} from "../../valuation/present-value.js";
import {cashFlowTable} from "../cash-flow-table.js";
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
  /** The chances that a death ends the policy in the year, that it lapses at its end, and that it goes on. */
  readonly dying: number;
  readonly lapsing: number;
  readonly staying: number;
  /** The rate of interest earned. */
  readonly rate: number;
  /** For the policy's own benefit, and a premium of 1 a year. */
  readonly flows: ByLeg<Flow>;
  /** The value at issue of that premium, at the hurdle, for a policy sold. */
  readonly premiumsAtHurdle: number;
}

export function experienceYears(contract: Contract, {experience, acquisitionAt, hurdle}: CheckedOptions): Year[] {
  const view = viewAtIssue(experience.life, experience.rate, contract);
  const {life, interest} = view;
  const [lapse, wanted] = [lapseOf(experience.lapse ?? 0), flatRate(hurdle)];
  const unit = unitLegs(contract, experience.expenses ?? {});
  const legs = legsAt(acquisitionAt === "first-year" ? unit : {...unit, acquisition: []}, contract.benefit, 1);
  const lapsesUntil = Math.min(contract.term, contract.lapsesUntil) - INSTANT;
  const lapseRate = (year: number): number => (year + 1 < lapsesUntil ? lapse(year) : 0);
  const table = cashFlowTable(view, contract, legs, {perYear: 1, lapseRate, negligible: NEGLIGIBLE});
  checkTestable(table.length - 1);
  return table.slice(0, -1).map(({from: at, to, inForce, persistency, lapseRate, paid, value}, k) => {
    const next = table[k + 1];
    // The last year also takes in whatever is paid at the very end of the contract.
    const closing = to === contract.term ? next : undefined;
    const growth = 1 / interest.discount(at + 1, at);
    const surviving = next.inForce / inForce;
    const inYear = {...view, interest: wanted, given: 0, at, until: at + 1};
    return {
      age: life.age + at,
      inForce: inForce * persistency,
      dying: 1 - surviving,
      lapsing: surviving * lapseRate,
      staying: closing ? 0 : surviving * (1 - lapseRate),
      rate: interest.rate ?? growth - 1,
      flows: byLeg((leg) => ({
        paid: (paid[leg] + (closing?.paid[leg] ?? 0)) / inForce,
        accumulated: ((value[leg] + (closing?.value[leg] ?? 0) * interest.discount(to, at)) * growth) / inForce
      })),
      premiumsAtHurdle: persistency * wanted.discount(at) * valueOf(inYear, legs.premiums)
    };
  });
}

function checkTestable(years: number): void {
  if (years <= 0)
    throw new InputError("term", "A term of 0 leaves no year to test. It must be above 0.", "out-of-range");
  if (years > LONGEST_SIGNATURE) {
    throw new InputError(
      "term",
      `On this basis the life may last over ${LONGEST_SIGNATURE} years. Give a term.`,
      "missing"
    );
  }
}
