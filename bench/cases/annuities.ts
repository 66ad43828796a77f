import {type BestEstimate, bestEstimates, improvementScale} from "../../src/lib/index.js";
import {grf95, grm95} from "../../src/lib/tables.js";
import {agreement, type Case} from "../case.js";

const [rate, baseYear, valuationYear] = [0.04, 2012, 2026];

/** Made up: fastest at 70, and fading over thirty years. */
const rates = Array.from({length: 71}, (_, row) =>
  Array.from({length: 30}, (_, year) => Math.max(0, 0.02 - Math.abs(row - 20) / 2500) * (1 - year / 60))
);
const scale = {firstAge: 50, firstYear: baseYear + 1, rates};

const SEXES = ["male", "female"] as const;
const policies = Array.from({length: 10_000}, (_, k) => {
  const months = 12 * 55 + ((k * 7) % 421);
  const spouse = {spouseAge: (months - 60 + ((k * 13) % 97)) / 12, spouseSex: SEXES[1 - (k % 2)], reversion: 0.5};
  return {
    product: "annuity" as const,
    age: months / 12,
    sex: SEXES[k % 2],
    benefit: 1000 + ((k * 7919) % 49_000),
    escalation: [0.02, 0.03, 0.05][k % 3],
    ...(k % 4 < 2 && spouse)
  };
});

export default {
  title: "10,000 monthly escalating annuities, ages in months, a scale by age and year, half with a spouse",
  target: 1 / 5,
  inputs: {policies, firstAge: grm95.firstAge, qx: {male: grm95.qx, female: grf95.qx}, scale, valuationYear, rate},
  run: () =>
    bestEstimates(policies, {
      table: {male: grm95, female: grf95},
      improvement: {scale: improvementScale(scale), baseYear, valuationYear},
      interest: rate
    }),
  compare: (ours: BestEstimate[], theirs: number[]) =>
    agreement(
      ours.map(({bestEstimate}) => bestEstimate),
      theirs,
      1e-9
    )
} satisfies Case;
