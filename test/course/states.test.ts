import {expect, test} from "vitest";
import {decrementLesson} from "../../src/course/decrements/lesson.js";
import {statesLesson} from "../../src/course/states/lesson.js";
import {twoLivesLesson} from "../../src/course/two-lives/lesson.js";
import {grf95, grm95, standardUltimate} from "../../src/lib/tables.js";
import {expectClose} from "../lib/arbitraries.js";
import {expectSoundWorking} from "../lib/sound-working.js";

test.each([
  [0.002, 1],
  [0, 2]
])("a shock of %d and bereavement of %d move value to the second death", (shock, bereavement) => {
  const lives = {table: grm95, age: 65, secondTable: grf95, secondAge: 60};
  const {prices, workings, curves} = twoLivesLesson({...lives, rate: 0.05, capital: 1000, shock, bereavement});
  const [, apart, dependent] = prices;
  Object.values(workings).forEach(expectSoundWorking);
  expect(dependent.first).toBeLessThan(apart.first);
  expectClose(dependent.both, apart.both, 1e-9);
  expectClose(workings.xFirst.value + workings.yFirst.value, workings.firstToDie.value, 1e-9);
  for (const {jointGain, lastGain} of curves) expectClose(jointGain, -lastGain, 1e-9);
});

test("the disability chapter's workings agree with its charts", () => {
  const {years, workings} = statesLesson({age: 50, term: 15, income: 20_000, rate: 0.05, sickness: 2, recovery: 3});
  Object.values(workings).forEach(expectSoundWorking);
  expectClose(workings.sick.value, years.at(-1).sick, 1e-9);
  expectClose(workings.claim.value, years[0].sickReserve, 1e-9);
  expectClose(years[0].healthyReserve, 0, 1e-5);
});

test("other exits make death in service cheaper, and its rate lower than the single-decrement one", () => {
  const basis = {table: standardUltimate, age: 30, retirement: 65, turnover: 1, disability: 0.001};
  const {workings, rates} = decrementLesson({...basis, rate: 0, capital: 1});
  Object.values(workings).forEach(expectSoundWorking);
  expectClose(workings.benefit.value, workings.dying.value, 1e-9);
  expect(workings.benefit.value).toBeLessThan(workings.alone.value);
  for (const {single, exact} of rates) expect(exact).toBeLessThan(single);
});
