import type {Results} from "../results/results.js";
import type {Check} from "./check.js";
import {commutationChecks, equivalence} from "./premiums.js";
import {bookChecks, projectionChecks} from "./projections.js";
import {fundCheck, reserveChecks} from "./reserves.js";
import {stepsOf} from "./roll-forward.js";

/** Tests the reported figures, each against a second way of finding it. */
export function checksOf(results: Results): Check[] {
  const steps = stepsOf(results);
  return [
    ...equivalence(results, steps),
    ...reserveChecks(results),
    fundCheck(results, steps),
    ...commutationChecks(results),
    ...projectionChecks(results),
    ...bookChecks(results)
  ];
}
