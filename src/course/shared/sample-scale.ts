import {improvementScale} from "../../lib/mortality/improvement-scale.js";
import {range} from "../../lib/numeric/range.js";

/** Made up, for trying things out: 1.5% a year up to age 70, falling evenly to nothing at 100. */
export const sampleScale = improvementScale({
  name: "Made-up sample scale",
  notes: ["These rates are invented, for trying things out. Do not value real business on them."],
  firstAge: 60,
  rates: range(60, 100).map((age) => (5 * Math.min(30, 100 - age)) / 10_000)
});
