import {quote} from "../../lib/input/check.js";
import {InputError} from "../../lib/input/input-error.js";
import {inContext} from "../../lib/input/refusal.js";
import {grossPremium} from "../../lib/valuation/gross-premium.js";
import {premium, singlePremium} from "../../lib/valuation/premium.js";
import {project} from "../../lib/projection/project.js";
import {changesIn, nameOf, type Shock} from "../../lib/assumptions/shock.js";
import {statusOf} from "../../lib/assumptions/basis.js";
import {shocked} from "../../lib/assumptions/shocked.js";
import {inBasis} from "../basis/basis-error.js";
import {shockedBook} from "./book-values.js";
import type {Results} from "./results.js";

/** The premiums are those that would be needed. The best estimates are at the premiums already set. */
export interface Measures {
  readonly single: number;
  readonly level: number;
  readonly gross?: number;
  readonly bestEstimate?: number;
  readonly book?: number;
}

export function measuresOf({single, level, gross, costs, projection, book}: Results): Measures {
  return {
    single,
    level,
    gross: costs && gross,
    bestEstimate: projection?.[0].liability,
    book: book?.total.bestEstimate
  };
}

/** The measures after each of the basis's shocks. A shock to mortality applies to every life. */
export function shockedMeasures(results: Results): Measures[] {
  return results.basis.sensitivities.map((shock, k) =>
    inBasis(() => {
      try {
        return measuresAfter(results, shock);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw inContext(error, {field: "shocks", before: `The shock ${quote(nameOf(shock))} cannot be applied. `});
      }
    }, `sensitivities[${k}]`)
  );
}

function measuresAfter({assumed, insured, policy, sold, costs, projection, book}: Results, shock: Shock): Measures {
  const after = shocked(assumed, shock);
  const [x, {interest: rate, expenses = {}, lapse}] = [statusOf(after, insured), after];
  return {
    single: singlePremium(x, rate, policy),
    level: premium(x, rate, policy),
    gross: costs && grossPremium(x, rate, policy, expenses),
    bestEstimate: projection && project(x, rate, sold, {lapse, expenses})[0].liability,
    book: book && shockedBook(book, shock)
  };
}

/** Why a shock, or a part of it, cannot move any figure of this basis. */
export function idleReasons({hasLapses, costs, projection, book}: Results, shock: Shock): string[] {
  const reasons: Partial<Record<keyof Shock, string | false>> = {
    lapseMultiple: !hasLapses
      ? "the basis has no lapses"
      : !projection && !book && "no figure in this report allows for lapses",
    expenseMultiple:
      !Object.entries(costs ?? {}).some(([key, cost]) => cost && key !== "profitShare") && "the basis has no expenses"
  };
  return changesIn(shock).flatMap((change) => reasons[change] || []);
}
