import {INSTANT} from "../../input/check.js";
import type {Interest} from "../../interest/interest.js";
import {galerkinStep, POINTS} from "../../numeric/galerkin.js";
import {checkFinite} from "../../valuation/present-value.js";
import {forceOn} from "../../valuation/smooth-pieces.js";
import {march} from "./march.js";
import {cutsOf, type MarkovModel} from "./model.js";
import {amountFrom, datesIn, dueAt, type StateFlow} from "./state-payments.js";

/**
 * The value in each state, at each of `times`, of the flows still to come, by Thiele's equations run back from `end`:
 * dVi/dt = δ Vi − Bi − Σ μij (Sij + Vj − Vi). A value includes whatever is due at that instant.
 */
export function solveThiele(
  model: MarkovModel,
  interest: Interest,
  flows: readonly StateFlow[],
  times: readonly number[],
  end: number
): number[][] {
  const dates = datesIn(flows, interest);
  const extra = Array.from({length: Math.ceil(end)}, (_, year) => dates(year)).flat();
  const cuts = [0, ...(end > 0 ? cutsOf(model, 0, end, [...extra, ...times]) : [])];
  const largest = Math.max(Number.MIN_VALUE, ...flows.map(({amount}) => Math.abs(amount)));
  const found: number[][] = [];
  let values = model.states.map(() => 0);
  let step = 1;
  for (let k = cuts.length - 1, wanted = times.length - 1; k >= 0; k--) {
    const [from, to] = [cuts[k], cuts[k - 1]];
    for (const flow of flows) if (flow.kind !== "move") values[flow.state] += dueAt(flow, from);
    while (wanted >= 0 && times[wanted] > from - INSTANT) found[wanted--] = [...values];
    if (k === 0) break;
    const delta = forceOn(interest, to, from);
    const running = flows.filter(({term}) => term > from - INSTANT);
    step = march(model, from, to, step, (a, b, forces) => {
      const trial = galerkinStep(
        values,
        a - b,
        (add) =>
          POINTS.forEach((s, j) => {
            values.forEach((_, i) => add(j, i, -delta, i));
            model.transitions.forEach((move, m) => {
              add(j, move.from, forces[m][j], move.to);
              add(j, move.from, -forces[m][j], move.from);
            });
            for (const flow of running) {
              if (flow.kind === "stream") add(j, flow.state, amountFrom(flow, to));
              if (flow.kind !== "move") continue;
              const due = Math.ceil((from - INSTANT) * flow.m) / flow.m;
              const sum = amountFrom(flow, to) * (flow.atOnce ? 1 : interest.discount(due, a + s * (b - a)));
              for (const m of flow.transitions) add(j, model.transitions[m].from, forces[m][j] * sum);
            }
          }),
        true
      );
      const size = Math.max(largest, ...values.map(Math.abs));
      return {error: checkFinite(trial.error / size), accept: () => void (values = trial.end)};
    });
  }
  return found;
}
