import fc from "fast-check";
import {expect, test} from "vitest";
import {internalRates, netPresentValue} from "../../../src/lib/index.js";
import {verdictOn} from "../../../src/lib/projection/profit/verdict.js";
import {expectPrinted, readReference} from "../../reference/cases.js";
import {expectClose, expectRefusal, holds} from "../arbitraries.js";

/** The signature whose value is the product of (1 − (1 + j) v) over the given rates, and of `rest`. */
const withRates = (rates, rest = [1]) =>
  rates.reduce((amounts, j) => [...amounts, 0].map((amount, t) => amount - (1 + j) * (amounts[t - 1] ?? 0)), rest);

test("the textbook's signature has its printed value and rate of return", () => {
  const printed = (title) => readReference("textbook.csv").find(({what}) => what === `${title} of a profit signature`);
  const signature = [-15, 8.42, 8.39, 8.58];
  expectPrinted(netPresentValue(signature, 0.1), printed("Net present value"));
  expect(internalRates(signature)).toHaveLength(1);
  expectPrinted(internalRates(signature)[0], printed("Internal rate of return"));
});

test("every rate built into a signature is found, and no other", () => {
  const percents = fc.uniqueArray(fc.integer({min: -90, max: 300}), {maxLength: 4});
  const profits = fc.array(fc.integer({min: 1, max: 100}), {minLength: 1, maxLength: 80, size: "max"});
  holds(percents, profits, (percents, rest) => {
    const rates = percents.map((percent) => percent / 100).sort((a, b) => a - b);
    const found = internalRates([0, ...withRates(rates, rest), 0]);
    expect(found).toHaveLength(rates.length);
    found.forEach((rate, k) => expectClose(rate, rates[k], 1e-6));
  });
});

test("rates a hair apart are told apart, and a repeated one is given once", () => {
  expect(internalRates(withRates([0.1, 0.10001]))).toHaveLength(2);
  expect(internalRates([-100, 220, -121]).map((rate) => rate.toFixed(6))).toEqual(["0.100000"]);
  expectClose(internalRates([-1e-6, 1e6])[0], 1e12 - 1);
});

test.each([
  [[-100_000, 111_999.7], 0.12, "is 11.9997%, which falls just short of the hurdle of 12%."],
  [[-100_000, 112_004], 0.12, "is 12.004%, which just beats the hurdle of 12%."],
  [[-100_000, 111_997], 0.11999, "is 11.997%, which falls just short of the hurdle of 11.999%."],
  [[-100, 111.998], 0.12, "short of the hurdle of 12%, by less than a cent of net present value."],
  [[-100, 112], 0.12, "is 12.00%, which just meets the hurdle of 12%."],
  [[-100, 230, -132], 0.1, "the hurdle of 10% is just met."],
  [[-100, 230, -132.001], 0.1, "the hurdle of 10% is missed by less than a cent."]
])("the verdict on %j at %d agrees with the figures as they are printed", (signature, hurdle, words) => {
  expect(verdictOn(signature, internalRates(signature), hurdle, netPresentValue(signature, hurdle))).toContain(words);
});

test.each([
  [[-100, 120], /20.00%, which beats the hurdle of 12%/],
  [[-100, 105], /5.00%, which falls short/],
  [[100, -120], /cost of borrowing.*missed/],
  [[-100, 230, -132], /2 internal rates of return, 10.00% and 20.00%.*met/],
  [[-100, 220, -121], /only touches zero/],
  [[-100, 200, -132], /no internal rate.*negative at every rate/],
  [[0, 5], /no year makes a loss/],
  [[-5, 0], /no year makes a profit/]
])("the verdict on %j says %s", (signature, words) => {
  expect(verdictOn(signature, internalRates(signature), 0.12, netPresentValue(signature, 0.12))).toMatch(words);
});

test("a signature must be a list of numbers", () => {
  expectRefusal(() => internalRates([]), "signature", /from 1 to 401/);
  expectRefusal(() => netPresentValue([1, NaN], 0.1), "signature", /amount at time 1/);
});
