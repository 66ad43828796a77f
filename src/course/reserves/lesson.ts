import {life} from "../../lib/life/life.js";
import type {Mortality} from "../../lib/mortality/mortality.js";
import type {Policy, Product} from "../../lib/contracts/policy.js";
import {premium} from "../../lib/valuation/premium.js";
import {reserve, reserves, reserving} from "../../lib/valuation/reserve.js";
import {accumulation} from "../../lib/valuation/retrospective.js";
import {premium as premiumWorking} from "../../lib/explain/premiums.js";
import {reserve as reserveWorking, retrospectiveReserve} from "../../lib/explain/reserves.js";
import {reserveStep} from "../../lib/explain/reserves.js";
import type {Working} from "../../lib/explain/working.js";
import {chosenPolicy} from "../shared/chosen-policy.js";

export interface ReserveInputs {
  readonly table: Mortality;
  readonly age: number;
  readonly product: Product;
  /** The term of the policy, unless it is for the whole of life, and of the loan in the last section. */
  readonly term: number;
  /** The default is as long as the cover. */
  readonly premiumTerm?: number;
  readonly rate: number;
  readonly capital: number;
  readonly t: number;
}

export interface ReserveLesson {
  readonly policy: Policy & {readonly product: Product};
  readonly ageThen: number;
  readonly workings: Record<"premium" | "forwards" | "backwards" | "recursion" | "lowest", Working>;
  readonly path: {
    t: number;
    age: number;
    benefits: number;
    premiums: number;
    forwards: number;
    backwards?: number;
    recursion: number;
  }[];
  /** The largest difference between any two of the three methods. */
  readonly disagreement: number;
  /** Cover for a loan that is repaid evenly over the term, with premiums throughout and for the first half only. */
  readonly loan: {t: number; throughout: number; shortened: number}[];
  readonly loanPayingYears: number;
  readonly lowest: {t: number; reserve: number};
}

export function reserveLesson(inputs: ReserveInputs): ReserveLesson {
  const {table, age, term, premiumTerm, rate, capital, t} = inputs;
  const x = life(table, age);
  const policy = {...chosenPolicy(inputs), premiumTerm};
  const priced = {...policy, premium: premium(x, rate, policy)};
  const path = reserves(x, rate, policy)
    .filter(({survival}) => survival > 0)
    .map(({t, age, benefits, premiums, reserve: recursion}) => {
      const {value, swamped} = accumulation(reserving(x, rate, priced), t);
      const backwards = swamped ? undefined : value;
      return {t, age, benefits, premiums, forwards: reserve(x, rate, priced, t), backwards, recursion};
    });
  const spread = ({forwards, recursion, backwards = forwards}: (typeof path)[number]): number =>
    Math.max(forwards, backwards, recursion) - Math.min(forwards, backwards, recursion);

  const loan: Policy = {benefit: capital / term, term, growth: "decreasing"};
  const loanPayingYears = Math.ceil(term / 2);
  const throughout = reserves(x, rate, loan);
  const shortened = reserves(x, rate, {...loan, premiumTerm: loanPayingYears});
  const lowest = throughout.reduce((least, row) => (row.reserve < least.reserve - 1e-9 * capital ? row : least));
  return {
    policy,
    ageThen: age + t,
    workings: {
      premium: premiumWorking(x, rate, policy),
      forwards: reserveWorking(x, rate, policy, t),
      backwards: retrospectiveReserve(x, rate, policy, t),
      recursion: reserveStep(x, rate, policy, t),
      lowest: {
        ...reserveWorking(x, rate, loan, lowest.t),
        id: "lowest-reserve-on-loan-cover",
        name: "Lowest reserve on the loan cover"
      }
    },
    path,
    disagreement: Math.max(...path.map(spread)),
    loan: throughout.map(({t, reserve}, k) => ({t, throughout: reserve, shortened: shortened[k].reserve})),
    loanPayingYears,
    lowest
  };
}
