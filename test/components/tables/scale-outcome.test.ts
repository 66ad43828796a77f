import {expect, test} from "vitest";
import {scaleOutcome} from "../../../src/components/tables/scale-outcome.js";

const file = (header, line) => [header, ...[60, 61, 62, 63, 64, 65].map((age) => `${age},${line}`)].join("\n");
const firstRates = async (text, per?) =>
  (await scaleOutcome(text, "scale.csv", {per})).scales.map((s) => s.rates[0][0]);

test("a scale whose unit is plain is read without a question", async () => {
  expect(await firstRates(file("age,improvement", "0.015"))).toEqual([0.015]);
  expect(await firstRates(file("age,male improvement,female improvement", "0.015,0.015"))).toEqual([0.015, 0.015]);
});

test("a doubtful unit is asked about, and the answer gives one scale", async () => {
  const text = file("age,improvement", "0.1");
  expect(await scaleOutcome(text, "scale.csv")).toEqual({doubted: 0.1});
  expect(await firstRates(text, 100)).toEqual([0.001]);
  expect(await firstRates(text, 1)).toEqual([0.1]);
});

test("the answer leaves alone the scales that were not in doubt", async () => {
  const text = file("age,male improvement,female improvement", "0.1,0.015");
  expect(await firstRates(text, 100)).toEqual([0.001, 0.015]);
  expect(await firstRates(text, 1)).toEqual([0.1, 0.015]);
});

test("numbers that show no unit are refused until one is given", async () => {
  const text = file("age,improvement", "15");
  expect(await scaleOutcome(text, "scale.csv")).toHaveProperty("refusal");
  expect(await firstRates(text, 1000)).toEqual([0.015]);
});
