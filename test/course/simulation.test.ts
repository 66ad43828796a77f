import {expect, test} from "vitest";
import {manyScenarios, onePortfolio} from "../../src/course/simulation/portfolio-runs.js";
import {simulationLesson} from "../../src/course/simulation/lesson.js";
import {clientsFromFile} from "../../src/lib/models/simulation/client-file.js";
import {grm95} from "../../src/lib/tables.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const inputs = {
  ...{table: grm95, rate: 0.05, investmentRate: 0.05, loading: 0, age: 40, capital: 100_000, expected: false},
  ...{lives: 2000, seed: 1, minAge: 20, maxAge: 70, minBenefit: 10_000, maxBenefit: 500_000},
  ...{scenarios: 1000, ruinLevel: 0.05}
};

test("every working adds up", () => {
  const changed = {...inputs, loading: 0.01, investmentRate: 0.04};
  for (const run of [simulationLesson, onePortfolio, manyScenarios]) {
    Object.values(run(changed).workings).forEach(expectSoundWorking);
  }
});

test.each([false, true])("each histogram holds every client, with expected deaths %s", (expected) => {
  for (const bins of Object.values(onePortfolio({...inputs, expected}).bins)) {
    expect((bins.bins ?? bins).reduce((sum, {count}) => sum + count, 0)).toBeCloseTo(inputs.lives, 8);
  }
});

test("net premiums are ruined about half the time, and the loading to type brings that down to the level", () => {
  const {ruin, loadingToType} = manyScenarios(inputs);
  expect(Math.abs(ruin.probability - 0.5)).toBeLessThan(3 * ruin.standardError);
  expect(manyScenarios({...inputs, loading: loadingToType}).ruin.count).toBe(50);
});

test("a hundredth of the clients need about ten times the loading", () => {
  const [few, many] = [100, 10_000].map((lives) => manyScenarios({...inputs, lives}).loadingToType);
  expect(Math.abs(few / many - 10)).toBeLessThan(2.5);
});

test("an age that the table lacks is blamed on its own field", () => {
  expect(() => simulationLesson({...inputs, minAge: 2})).toThrow(expect.objectContaining({field: "minAge"}));
  expect(() => simulationLesson({...inputs, maxAge: 190})).toThrow(expect.objectContaining({field: "maxAge"}));
});

test("a file's counts become lives, and what is changed in it is said", async () => {
  const file = await clientsFromFile("age,benefit,count,term\n40.7,1000,2,10\n50,3000,1,\n", "book.csv");
  expect([[...file.ages], [...file.benefits]]).toEqual([
    [40, 40, 50],
    [1000, 1000, 3000]
  ]);
  expect(file.notes.join(" ")).toMatch(/1 row is taken down.*1 row is treated as whole-life/);
  await expect(clientsFromFile("age,benefit,count\n40,1000,2.5\n", "book.csv")).rejects.toThrow("Line 2");
  await expect(clientsFromFile("age,benefit,count\n40,1000,2000000\n", "book.csv")).rejects.toThrow("1,000,000");
});
