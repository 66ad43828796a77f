import {readFileSync} from "node:fs";
import {csvParse} from "d3-dsv";
import {expect, test} from "vitest";
import {bestEstimates} from "../../src/lib/projection/books/best-estimates.js";
import {wholeLifeBasis, wholeLifePolicies} from "../../src/course/whole-life/tutorial-basis.js";
import {replay, replayPrinted} from "../../src/course/whole-life/printed-estimates.js";
import {wholeLife} from "../../src/course/whole-life/lesson.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const file = (name) => readFileSync(new URL(`../../src/data/examples/whole-life-${name}.csv`, import.meta.url), "utf8");
const correct = csvParse(file("correct"));

test.each([0, 1])("policy %i has the correct values, alone and in a book", (k) => {
  const [first] = wholeLife(wholeLifePolicies[k]).rows;
  const inBook = bestEstimates(wholeLifePolicies, wholeLifeBasis)[k];
  for (const values of [{...first, bestEstimate: first.liability}, inBook]) {
    expect(values.pvBenefits).toBeCloseTo(Number(correct[k].pv_benefits), 5);
    expect(values.pvPremiums).toBeCloseTo(Number(correct[k].pv_premiums), 5);
    expect(values.bestEstimate).toBeCloseTo(Number(correct[k].best_estimate), 5);
  }
});

test.each([0, 1])("every printed figure of policy %i is replayed exactly", (k) => {
  expect(replayPrinted(file("printed"), wholeLifePolicies[k]).map((row) => row.agreeing)).toEqual(
    new Array(14).fill(13)
  );
});

test.each([
  [0, -6560.57, -6559.33],
  [1, -5171.21, -5171.13]
])("the walk for policy %i starts at the correct value and ends at the printed one", (k, unrounded, printed) => {
  const none = {latePremiums: false, idleMonth: false, lateCurve: false, rounded: false};
  expect(replay(wholeLifePolicies[k], none)[0].best_estimate_liabilities).toBeCloseTo(
    Number(correct[k].best_estimate),
    5
  );
  const {steps, walk} = wholeLife(wholeLifePolicies[k]);
  expect(steps.at(-2).value).toBeCloseTo(unrounded, 2);
  expect(walk.value).toBeCloseTo(printed, 6);
  expectSoundWorking(walk);
});
