import type {Results} from "../results/results.js";
import type {Check} from "./check.js";
import {commutationChecks} from "./commutation.js";
import {bookChecks} from "./policy-file.js";
import {equivalence, rateTableChecks} from "./premiums.js";
import {profitChecks, projectionChecks} from "./projections.js";
import {fundCheck, reserveChecks} from "./reserves.js";
import {stepsOf} from "./roll-forward.js";

/** Tests the reported figures, each against a second way of finding it. */
export function checksOf(results: Results): Check[] {
  const steps = stepsOf(results);
  return [
    ...equivalence(results, steps),
    ...reserveChecks(results, steps),
    fundCheck(results, steps),
    ...commutationChecks(results),
    ...projectionChecks(results),
    ...bookChecks(results),
    ...profitChecks(results),
    ...rateTableChecks(results)
  ];
}
