// The figures after each shock. The report and the workbook both show these.
import {type Basis, lifeOf, statusOf} from "../../lib/assumptions/basis.js";
import type {Shock} from "../../lib/assumptions/shock.js";
import {shocked} from "../../lib/assumptions/shocked.js";
import {INSTANT} from "../../lib/input/check.js";
import {withContext} from "../../lib/input/refusal.js";
import type {Life} from "../../lib/life/status.js";
import {project} from "../../lib/projection/project.js";
import {underShock} from "../../lib/projection/sensitivity/sensitivities.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import {premium, singlePremium} from "../../lib/valuation/premium.js";
import {reserve} from "../../lib/valuation/reserve.js";
import {inBasis} from "../basis/basis-error.js";
import type {Resolved} from "../basis/resolve.js";
import {shockedBook} from "./book-values.js";
import {pricingOf} from "./pricing.js";

/** The premiums are those that would be needed. The reserves and best estimates are at the premiums already set. */
export interface Measures {
  readonly single: number;
  readonly level: number;
  readonly gross?: number;
  /** At each of the durations, with any expenses, and with everybody alive. */
  readonly reserves: readonly number[];
  readonly bestEstimate?: number;
  readonly book?: number;
}

export interface SensitivityFigures {
  readonly durations: readonly number[];
  readonly base: Measures;
  /** One for each of the basis's shocks. A shock to mortality applies to every life. */
  readonly shocked: readonly Measures[];
}

/** The reserves shown are spread over the years in which at least this share of each life's cohort is left. */
const STILL_COMMON = 0.1;

export function sensitivityFigures(resolved: Resolved): SensitivityFigures {
  const {file, basis, insured, people, policy, contract, book} = resolved;
  const {costs, sold, isProjected} = pricingOf(resolved);
  const eachShock = <T>(calculate: (shock: Shock) => T): T[] =>
    file.sensitivities.map((shock, k) =>
      inBasis(() => underShock(shock, () => calculate(shock)), `sensitivities[${k}]`)
    );
  const livesOn = (after: Basis): Life[] => insured.people.map((person) => lifeOf(after, person));
  const shockedLives = eachShock((shock) => livesOn(shocked(basis, shock))).flat();
  const isReached = (t: number): boolean =>
    t < contract.term - INSTANT &&
    people.every(({life}) => life.survival(t) >= STILL_COMMON) &&
    shockedLives.every((life) => life.survival(t) > 0);
  let years = 1;
  while (isReached(years)) years++;
  const durations = [...new Set([0, 1, 2, 3].map((quarter) => Math.floor((quarter * years) / 4)))];

  const measures = (shock: Shock): Measures => {
    const after = shocked(basis, shock);
    const [x, {interest, lapse, surrender}] = [statusOf(after, insured), after];
    const expenses = costs && after.expenses;
    return {
      single: singlePremium(x, interest, policy),
      level: premium(x, interest, policy),
      gross: expenses && grossPremium(x, interest, policy, expenses),
      reserves: durations.map((t) => reserve(x, interest, sold, t, {expenses})),
      bestEstimate: isProjected ? project(x, interest, sold, {lapse, surrender, expenses})[0].liability : undefined,
      book:
        book &&
        withContext({field: "policies.records"}, () =>
          shockedBook({basis: book, records: file.policies!.records}, shock)
        )
    };
  };
  return {durations, base: inBasis(() => measures({})), shocked: eachShock(measures)};
}
