import {expect, test} from "vitest";
import {life, premium} from "../../src/lib/index.js";
import {sampleCurve} from "../../src/lib/interest/sample-curve.js";
import {interestLesson} from "../../src/course/interest/lesson.js";
import {grm95} from "../../src/lib/tables.js";
import {expectClose} from "../lib/arbitraries.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const inputs = {table: grm95, age: 40, term: 25, rate: 0.03, spot1: 0.01, spot10: 0.025, spot30: 0.035};
const lesson = interestLesson(inputs);

test("the sample curve has its 150 rates and its credit", () => {
  expect(sampleCurve.rates).toHaveLength(150);
  expectClose(sampleCurve.discount(10), 1.02089 ** -10);
  expect(interestLesson({...inputs, curve: sampleCurve}).curveNote).toMatch(/cashflower/);
});

test("the curve passes through the reader's rates, and its forward rates compound to its discount factors", () => {
  for (const year of [1, 10, 30]) expectClose(lesson.years[year - 1].spot, inputs[`spot${year}`]);
  let grown = 1;
  for (const {forward, discount} of lesson.years) expectClose((grown *= 1 + forward) * discount, 1);
});

test("the three annuities agree on a flat curve, and on a rising one the shortcut is too low", () => {
  const {onCurve, flat, atSpot} = interestLesson({...inputs, spot1: 0.03, spot10: 0.03, spot30: 0.03}).workings;
  for (const {value} of [onCurve, atSpot]) expectClose(value, flat.value);
  expect(lesson.workings.atSpot.value).toBeLessThan(lesson.workings.onCurve.value);
});

test("duration overstates each fall, level premiums move less than single ones, and the workings add up", () => {
  expect(lesson.products).toHaveLength(5);
  for (const {estimate, single, level = 0, working} of lesson.products) {
    expect(estimate).toBeLessThan(single);
    expect(single).toBeLessThan(level);
    expectSoundWorking(working);
  }
});

test("the change in a level premium is the one found by pricing twice", () => {
  const [before, after] = [0.03, 0.04].map((rate) => premium(life(grm95, 40), rate, {product: "endowment", term: 25}));
  expectClose(lesson.products.find(({key}) => key === "endowment").level, after / before - 1);
});

test("at the last age the annuities are left out, and the insurances are one payment a year away", () => {
  const {products} = interestLesson({...inputs, age: 126});
  expect(products.map(({key}) => key)).toEqual(["term", "endowment", "whole"]);
  for (const {single} of products) expectClose(single, 1.03 / 1.04 - 1);
});
