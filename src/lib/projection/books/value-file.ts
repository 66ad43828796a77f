import type {Shock} from "../../assumptions/shock.js";
import {shocked} from "../../assumptions/shocked.js";
import {plural} from "../../notation/format.js";
import {readSurveyed} from "../../read/policies/each-policy.js";
import type {PolicyReading, ReadPolicyOptions} from "../../read/policies/record.js";
import type {Survey} from "../../read/policies/survey.js";
import {type BestEstimate, policyValuer, type ValuationBasis} from "./best-estimates.js";
import {isBetweenMonths} from "./model-point.js";

export interface FileValuation extends PolicyReading {
  readonly estimates: readonly BestEstimate[];
  /** `policies` counts each row as many times as its `count`. */
  readonly total: Omit<BestEstimate, "id"> & {readonly rows: number; readonly policies: number};
}

/**
 * Values a surveyed policy file as it is read, keeping only the results. One bad row rejects the whole. A missing
 * premium is priced before the shock.
 */
export function valueFile(
  survey: Survey,
  basis: ValuationBasis,
  {shock, ...reading}: ReadPolicyOptions & {readonly shock?: Shock} = {}
): FileValuation {
  const valuer = policyValuer(shock ? shocked(basis, shock) : basis, basis);
  const estimates: BestEstimate[] = [];
  let [policies, moved] = [0, 0];
  const read = readSurveyed(
    survey,
    (policy) => {
      estimates.push(valuer.value(policy, estimates.length));
      policies += policy.count ?? 1;
      if (isBetweenMonths(policy)) moved++;
    },
    reading
  );
  const notes = [...read.notes];
  if (moved > 0) notes.push(`In ${plural(moved, "row")}, a term or duration was taken to the nearest month.`);
  notes.push(...valuer.notes());
  return {...read, estimates, total: {rows: estimates.length, policies, ...totalOf(estimates)}, notes};
}

/** Kahan's sum, since a million plain additions could lose a cent. */
function totalOf(estimates: readonly BestEstimate[]): Omit<BestEstimate, "id"> {
  const sum = (key: Exclude<keyof BestEstimate, "id">): number => {
    let [total, lost] = [0, 0];
    for (const estimate of estimates) {
      const term = estimate[key] - lost;
      const next = total + term;
      lost = next - total - term;
      total = next;
    }
    return total;
  };
  return {
    pvBenefits: sum("pvBenefits"),
    pvExpenses: sum("pvExpenses"),
    pvPremiums: sum("pvPremiums"),
    bestEstimate: sum("bestEstimate")
  };
}
