import type {Basis} from "../assumptions/basis.js";
import {monthlyLapses} from "../assumptions/lapse.js";
import {surrenderRule} from "../assumptions/surrender.js";
import type {Contract, Shape} from "../contracts/contract.js";
import {INSTANT} from "../input/check.js";
import {NEGLIGIBLE} from "../life/status.js";
import {elapsedBy, endOf} from "../payments/payments.js";
import {byLeg, legsAt, unitLegs} from "../valuation/legs.js";
import type {Viewpoint} from "../valuation/terms.js";
import {cashFlowTable, netOf, type Period, valuesToCome} from "./cash-flow-table.js";

/** To the nearest whole month. */
export const monthsIn = (years: number): number => Math.round(12 * years);

export interface Month extends Period {
  /** What is expected to be paid at its end to the policies that lapse, for a policy in force at time 0. */
  readonly surrenders: number;
}

/** A policy that has been sold, `elapsed` months ago. */
export interface InForce extends Contract {
  readonly premium: number;
  readonly elapsed: number;
}

/** Whether anything still to come depends on the premium. */
export function needsPremium({premiums, refund, boughtOutright}: Shape, elapsed: number): boolean {
  const {term, frequency} = premiums;
  const lastDue = frequency === "continuous" ? term - 2 * INSTANT : term - 1 / frequency;
  return (
    !boughtOutright && (elapsed / 12 < lastDue + INSTANT || (refund !== undefined && elapsed / 12 < endOf([refund.on])))
  );
}

/** The last reserve shown is for a survivor, whose own future must be followed until it too is negligible. */
const FOLLOWED_TO = NEGLIGIBLE ** 2;

/** The months of a policy, from now. The view is of its lives at their present ages. */
export function monthsOf(
  view: Viewpoint,
  policy: InForce,
  basis: Pick<Basis, "expenses" | "lapse" | "surrender">
): Month[] {
  const {benefit, premium, elapsed} = policy;
  const [years, {share, listed}] = [elapsed / 12, surrenderRule(basis.surrender)];
  const atIssue = legsAt(unitLegs(policy, basis.expenses), benefit, premium);
  const legs = byLeg((leg) => elapsedBy(atIssue[leg], years));
  const lapseIn = monthlyLapses(basis.lapse, policy.lapsesUntil);
  const left = {cover: elapsedBy(policy.cover, years), term: Math.max(0, policy.term - years)};
  const table = cashFlowTable(view, left, legs, {
    perYear: 12,
    lapseRate: (month) => lapseIn(elapsed + month),
    negligible: FOLLOWED_TO,
    // A share of the reserve is a share of what would be paid if the policy stayed.
    afterLapses: share === 0
  });
  const reserves = share === 0 ? [] : valuesToCome(table, view.interest, ({value}) => netOf(value));
  let listedValue = 0;
  return table.map((period, k) => {
    const leaving = period.persistency * period.lapseRate;
    if (leaving === 0 || !(listed || share)) return {...period, surrenders: 0};
    if (!listed) return {...period, surrenders: leaving * share * Math.max(0, reserves[k + 1])};
    const lapsing = leaving * table[k + 1].inForce;
    // A list need go no further than anybody does.
    if (lapsing > NEGLIGIBLE) listedValue = listed(Math.min(policy.term, (elapsed + k + 1) / 12), policy, benefit);
    return {...period, surrenders: lapsing * listedValue};
  });
}
