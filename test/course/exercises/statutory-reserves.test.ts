import {expect, test} from "vitest";
import {drawExercises} from "../../../src/course/shared/exercise.js";
import {exerciseSet} from "../../../src/course/statutory-reserves/exercises.js";

test("the blended multiple follows from the figures that its question prints", () => {
  for (const seed of [1, 2, 3]) {
    const {question, answer} = drawExercises(exerciseSet, seed)[1];
    const [deaths, expected, industry, full] = question.replaceAll(",", "").match(/\d+/g)!.map(Number);
    const z = Math.sqrt(deaths / full);
    expect(answer).toBeCloseTo((100 * z * deaths) / expected + (1 - z) * industry, 9);
  }
});
