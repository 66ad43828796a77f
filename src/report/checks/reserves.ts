// Differences at later durations are valued at issue. Otherwise rounding error, divided by the few who survive to a
// great age, would swamp them.
import {INSTANT} from "../../lib/input/check.js";
import type {Policy} from "../../lib/contracts/policy.js";
import {type ReserveOptions, type ReserveRow, reserves, reserving} from "../../lib/valuation/reserve.js";
import {accumulation} from "../../lib/valuation/retrospective.js";
import type {Results} from "../results/results.js";
import {type Check, isContinuous, largest, toleranceOf} from "./check.js";
import {rollForward, type Step} from "./roll-forward.js";

const MOST_INTEGRATED = 12;

export function reserveChecks(results: Results): Check[] {
  const {status: x, interest, policy, sold, costs, states, grossReserves} = results;
  const tolerance = toleranceOf(results);
  // Each duration is accumulated from issue, which is slow when every year of it is an integral.
  const stride = isContinuous(results) ? Math.ceil(results.reserves.length / MOST_INTEGRATED) : 1;
  const durations = stride > 1 ? `At intervals of ${stride} years` : "At every duration";
  const against = (rows: readonly ReserveRow[], policy: Policy, options: ReserveOptions, opening: number): number =>
    largest(
      rows
        .filter((_, k) => k % stride === 0)
        .map(({t, reserve}) => {
          const share = x.survival(t) * interest.discount(t);
          return share > 1e-200
            ? (reserve - accumulation(reserving(x, interest, policy, options), t).value) * share - opening
            : 0;
        })
    );
  const state = states && "any";
  const checks: Check[] = [
    {
      name: "Prospective against retrospective",
      how: `${durations}, the net premium reserve found from the future must equal the premiums received less the claims paid, accumulated and shared among the survivors.`,
      residual: against(states?.any ?? results.reserves, {...policy, premium: results.level}, {state}, 0),
      tolerance
    }
  ];
  if (grossReserves) {
    const options = {state, expenses: costs} as const;
    const rows = states ? reserves(x, interest, sold, options) : grossReserves;
    checks.push({
      name: "Prospective against retrospective, gross",
      how: "The same for the gross premium reserve, with expenses. The accumulation starts from the reserve at issue, which is not zero if the premium holds a profit or a loss.",
      residual: against(rows, sold, options, grossReserves[0].reserve),
      tolerance
    });
  }
  if (states) {
    const differences = states.any.map(({t, survival, reserve}, k) => {
      const [px, py] = results.people.map(({life}) => life.survival(t));
      const weighted =
        px * py * results.reserves[k].reserve +
        px * (1 - py) * states.first[k].reserve +
        py * (1 - px) * states.second[k].reserve;
      return (weighted - survival * reserve) * interest.discount(t);
    });
    const how =
      "The reserves for each state, weighted by the chance of that state, must add up to the reserve that the portfolio holds.";
    checks.push({name: "Reserves by state", how, residual: largest(differences), tolerance});
  }
  return checks;
}

export function fundCheck(results: Results, steps: readonly Step[]): Check {
  const {basis, interest, path, level} = results;
  const fund = rollForward(results, steps);
  let k = 0;
  const differences = path.flatMap((row) => {
    let deaths = 0;
    for (; k < steps.length && steps[k].from < row.t - INSTANT; k++) deaths += steps[k].deaths;
    const own = {
      reserve: fund[k],
      fund: fund[k] + level * (steps[k]?.due ?? 0),
      claims: deaths * basis.product.benefit
    };
    const when = steps[k]?.from ?? steps.at(-1)!.to;
    return (["reserve", "fund", "claims"] as const).map(
      (key) => (row[key] / basis.lives - own[key]) * interest.discount(when)
    );
  });
  return {
    name: "The fund rolled forward",
    how: "Starting from nothing, the fund takes in net premiums, earns interest and pays claims a month at a time. At every anniversary its balance and the year’s claims must be those reported for the portfolio.",
    residual: largest(differences),
    tolerance: toleranceOf(results)
  };
}
