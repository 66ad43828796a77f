import {type BestEstimate, bestEstimates, spotCurve} from "../../src/lib/index.js";
import {wholeLifeBasis} from "../../src/course/whole-life/tutorial-basis.js";
import {agreement, type Case} from "../case.js";

const {table, interest} = wholeLifeBasis;

const policies = Array.from({length: 10_000}, (_, k) => ({
  id: String(k + 1),
  age: 20 + ((k * 7) % 51),
  sex: k % 2 ? ("female" as const) : ("male" as const),
  benefit: 10_000 + ((k * 7919) % 490_000),
  premium: 20 + ((k * 31) % 400)
}));

export default {
  title: "Monthly best estimate of 10,000 whole-life policies, ages 20 to 70",
  target: 1 / 30,
  inputs: {policies, qx: {male: table.male.qx, female: table.female.qx}, spot: interest.rates.map(({spot}) => spot)},
  run: () => bestEstimates(policies, {table, interest: spotCurve(interest.rates), fractional: "constant-force"}),
  compare: (ours: BestEstimate[], theirs: number[]) =>
    agreement(
      ours.map(({bestEstimate}) => bestEstimate),
      theirs,
      1e-8
    )
} satisfies Case;
