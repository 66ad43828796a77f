import {life} from "../../lib/life/life.js";
import {project} from "../../lib/projection/project.js";
import {bestEstimate} from "../../lib/explain/best-estimate.js";
import {partsWorking} from "../../lib/explain/named-parts.js";
import {wholeLifeBasis, type WholeLifePolicy} from "./tutorial-basis.js";
import {type Conventions, replay} from "./printed-estimates.js";

const STEPS: Readonly<Record<keyof Conventions, string>> = {
  latePremiums: "Late premiums",
  idleMonth: "Idle month",
  lateCurve: "Late curve",
  rounded: "Rounding"
};

/** One of the example's policies: its right value, and the walk from there to the tutorial's. */
export function wholeLife(given: WholeLifePolicy) {
  const {table, interest, fractional} = wholeLifeBasis;
  const x = life(table[given.sex], given.age, {fractional});
  const policy = {benefit: given.benefit, premium: 12 * given.premium, frequency: 12, premiumFrequency: 12} as const;
  const rows = project(x, interest, policy);
  const correct = rows[0].liability;

  const conventions = {latePremiums: false, idleMonth: false, lateCurve: false, rounded: false};
  let reached = correct;
  const steps = Object.entries(STEPS).map(([key, label]) => {
    conventions[key as keyof Conventions] = true;
    const before = reached;
    reached = replay(given, conventions)[0].best_estimate_liabilities;
    return {label, change: reached - before, value: reached};
  });

  const walk = partsWorking({
    id: "tutorial-best-estimate",
    name: "The tutorial's best estimate",
    symbol: "\\mathrm{BE}_{\\text{printed}}",
    formula: "\\mathrm{BE} + \\text{the four changes}",
    rowNote: "Each convention is added to those above it, and the whole projection is run again.",
    amounts: {Correct: correct, ...Object.fromEntries(steps.map(({label, change}) => [label, change]))}
  });
  return {rows, correct, steps, printed: reached, working: bestEstimate(x, interest, policy), walk};
}
