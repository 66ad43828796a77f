// Differences at later durations are valued at issue. Otherwise rounding error, divided by the few who survive to a
// great age, would swamp them.
import type {Expenses} from "../../lib/assumptions/expenses.js";
import {type ReserveRow, reserves} from "../../lib/valuation/reserve.js";
import type {Results} from "../results/results.js";
import type {StateReserves} from "../results/states.js";
import {type Check, largest, toleranceOf} from "./check.js";
import {netIncome, type Step, totalsBy} from "./roll-forward.js";

export function reserveChecks(results: Results, steps: readonly Step[]): Check[] {
  const {status, interest, contract, level, sold, costs, states, grossReserves} = results;
  const tolerance = toleranceOf(results);
  const against = (
    rows: readonly ReserveRow[],
    premium: number,
    opening = 0,
    expenses?: Required<Expenses>
  ): number => {
    const past = totalsBy(steps, rows, (step) => netIncome(step, contract.benefit, premium, expenses));
    return largest(
      rows.map(
        ({t, reserve}, k) => reserve * (past[k].step?.inForce ?? 0) * interest.discount(t) - past[k].total - opening
      )
    );
  };
  const checks: Check[] = [
    {
      name: "Prospective against retrospective",
      how: "At every duration, the net premium reserve found from the future must equal the premiums received less the benefits paid, accumulated and shared among the policies in force.",
      residual: against(states?.any ?? results.reserves, level),
      tolerance
    }
  ];
  if (grossReserves) {
    const rows = states ? reserves(status, interest, sold, {state: "any", expenses: costs}) : grossReserves;
    checks.push({
      name: "Prospective against retrospective, gross",
      how: "The same for the gross premium reserve, with expenses. The accumulation starts from the reserve at issue, which is not zero if the premium holds a profit or a loss.",
      residual: against(rows, sold.premium, grossReserves[0].reserve, costs),
      tolerance
    });
  }
  if (!states) return checks;
  const differences = states.any.map(
    ({t, survival, reserve}, k) => (weighted(results, states, k) - survival * reserve) * interest.discount(t)
  );
  const how =
    "The reserves for each state, weighted by the chance of that state, must add up to the reserve that the portfolio holds.";
  return [...checks, {name: "Reserves by state", how, residual: largest(differences), tolerance}];
}

/** The reserve of each state in row k, times the chance of that state. */
function weighted({holder, spouse, people, pays, reserves}: Results, states: StateReserves, k: number): number {
  const {t} = states.any[k];
  const [first = 0, second = 0, heirs = 0] = [states.first?.[k], states.second?.[k], states.heirs?.[k]];
  const everybody = reserves[k]?.reserve ?? 0;
  const started = holder.survival(Math.min(t, pays.annuity?.defer ?? t));
  const diedSince = started - holder.survival(t);
  if (!states.first) return holder.survival(t) * everybody + diedSince * heirs;
  const [px, py] = people.map(({life}) => life.survival(t));
  const living = px * py * everybody + px * (1 - py) * first;
  if (!spouse) return living + (1 - px) * py * second + diedSince * heirs;
  const unguaranteed = states.unguaranteed?.[k] ?? second;
  return living + diedSince * (py * second + (1 - py) * heirs) + (1 - started) * py * unguaranteed;
}

export function fundCheck(results: Results, steps: readonly Step[]): Check {
  const {file, interest, path, level, contract} = results;
  const fund = totalsBy(steps, path, (step) => netIncome(step, contract.benefit, level));
  const paid = totalsBy(steps, path, (step) => contract.benefit * step.benefits.paid + level * step.refunds.paid);
  const differences = path.flatMap((row, k) => {
    const [{total, step}, v] = [fund[k], interest.discount(row.t)];
    // The year's payments are a difference of running totals, whose rounding error a negative rate must not magnify.
    const claims = row.claims / file.lives - (paid[k].total - (paid[k - 1]?.total ?? 0));
    return [
      (row.reserve / file.lives) * v - total,
      (row.fund / file.lives - level * (step?.due ?? 0)) * v - total,
      (row.lives / file.lives - (step?.inForce ?? 0)) * contract.benefit,
      claims * Math.min(1, v)
    ];
  });
  return {
    name: "The fund rolled forward",
    how: "Starting from nothing, the fund takes in net premiums, earns interest and pays benefits a month at a time. At every anniversary its balance, the year’s payments and the number of policies in force must be those reported for the portfolio.",
    residual: largest(differences),
    tolerance: toleranceOf(results)
  };
}
