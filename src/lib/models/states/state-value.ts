import {checkOptions, INSTANT} from "../../input/check.js";
import {type Interest, interestOf, type Rate} from "../../interest/interest.js";
import {checkLifetime} from "../../life/status.js";
import {sumOf} from "../../numeric/sum.js";
import {checkFinite, type Term} from "../../valuation/present-value.js";
import {StatePath, type StartOptions} from "./kolmogorov.js";
import {checkModel, type MarkovModel, stateIndex, transient, withJumps} from "./model.js";
import {amountFrom, datesIn, dueAt, type StateFlow, flowsOf, type StatePayment} from "./state-payments.js";

/** A whole-life sum stops when the discounted chance of any further payment is below this. */
export const NEGLIGIBLE_REST = 1e-16;

/** The probability at t of being where one of the flows may yet be paid. */
export function chanceStillPayable(path: StatePath, flows: readonly StateFlow[]): (t: number) => number {
  const counts = transient(path.model).map((open, i) => open || flows.some((f) => f.kind !== "move" && f.state === i));
  return (t) => path.at(t).reduce((sum, p, i) => (counts[i] ? sum + p : sum), 0);
}

/** The terms of each flow's value, for a life that starts in state `start`. Continuous payments have one a year. */
export function stateTerms(
  model: MarkovModel,
  interest: Interest,
  flows: readonly StateFlow[],
  start: number
): Term[][] {
  const path = StatePath.from(model, start, 0, datesIn(flows, interest));
  return flows.map((flow) => {
    if (flow.kind === "lump") return [termOf(path, interest, flow, flow.term, flow.term)];
    const exposed = chanceStillPayable(path, [flow]);
    const terms: Term[] = [];
    for (let k = 0; k / flow.m < flow.term - INSTANT; k++) {
      const from = k / flow.m;
      checkLifetime(from);
      if (
        exposed(from) === 0 ||
        checkFinite(exposed(from) * interest.discount(from) * (1 + flow.escalation) ** from) < NEGLIGIBLE_REST
      )
        break;
      terms.push(termOf(path, interest, flow, from, (k + 1) / flow.m));
    }
    return terms;
  });
}

function termOf(path: StatePath, interest: Interest, flow: StateFlow, from: number, due: number): Term {
  const term = (time: number, amount: number, probability: number, discount = interest.discount(time)): Term => {
    return {time, amount, probability, discount, value: amount * probability * discount};
  };
  if (flow.kind === "lump" || flow.kind === "instalments") {
    const time = flow.kind === "instalments" && flow.lag === 0 ? from : due;
    return term(time, dueAt(flow, time), path.at(time)[flow.state]);
  }
  const to = Math.min(due, flow.term);
  const total = (weight: (t: number) => number): number =>
    flow.kind === "move"
      ? sumOf(flow.transitions, (m) => path.integral(from, to, path.model.transitions[m].from, weight, m))
      : path.integral(from, to, flow.state, weight);
  const expected = total(() => 1);
  if (flow.kind === "move" && !flow.atOnce) return term(due, amountFrom(flow, from), expected);
  const discount = expected > 0 ? total((t) => interest.discount(t)) / expected : interest.discount((from + to) / 2);
  const length = flow.kind === "move" ? 1 : to - from;
  return term(to, amountFrom(flow, from) * length, expected / length, discount);
}

export function totalOf(terms: readonly Term[]): number {
  return checkFinite(sumOf(terms, ({value}) => value));
}

/**
 * The expected present value of payments that depend on a life's state: ∫ v^t · tp^ij dt for a continuous annuity
 * while in state j, and ∫ v^t · tp^ij · μjk dt for a sum on each move from j to k. It is good to 1e-9 of the amounts,
 * provided that `jumps` lists any change in a force that lasts less than a week.
 *
 * @example
 * const model = markovModel({healthy: {sick: 0.1}, sick: {healthy: 0.4}});
 * stateValue(model, 0, {in: "sick", term: 2, frequency: "continuous"}) // 0.147152
 */
export function stateValue(
  model: MarkovModel,
  rate: Rate,
  payments: StatePayment | readonly StatePayment[],
  options: Pick<StartOptions, "from" | "jumps"> = {}
): number {
  const {from, jumps} = checkOptions("stateValue", options, ["from", "jumps"]);
  const start = stateIndex(checkModel(model), "from", from);
  return totalOf(stateTerms(withJumps(model, jumps), interestOf(rate), flowsOf(model, payments), start).flat());
}
