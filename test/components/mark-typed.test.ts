import {existsSync, readdirSync} from "node:fs";
import {expect, test} from "vitest";
import {markTyped} from "../../src/components/mark-typed.js";
import {drawExercises} from "../../src/course/shared/exercise.js";

const chance = {answer: 0.88196, decimals: 5, mistakes: [{value: 0.9, why: "A year too few."}]};
const rate = {answer: 7.954, decimals: 3, inPerCent: true, mistakes: []};
const premium = {answer: -1234.56, decimals: 2, mistakes: []};

test.each([
  [chance, ["0.88196", "88.196%", "88,196 %", "88.196 per cent"]],
  [rate, ["7.954", "7.954%", "7,954 %"]],
  [premium, ["-1234.56", "−€1,234.56", "-1.234,56 €"]]
])("the answer to %j may be typed as %j", (exercise, answers) => {
  for (const typed of answers) expect(markTyped(exercise, typed), typed).toEqual({right: true, words: "Right."});
});

test.each([
  [chance, "0.88196%", /100 times too small/],
  [chance, "88.196", /add the % sign/],
  [chance, "90%", /A year too few/],
  [chance, "8%8", /not a number/],
  [rate, "0.07954", /in per cent/],
  [rate, "795.4%", /not it/],
  [rate, "€7.954", /not money/],
  [premium, "-1234.56%", /100 times too small/]
])("for %j, %s is wrong", (exercise, typed, words) => {
  expect(markTyped(exercise, typed)).toEqual({right: false, words: expect.stringMatching(words)});
});

test("every question that asks for per cent takes its answer with the sign, and no other does", async () => {
  for (const chapter of readdirSync("src/course").filter((name) => existsSync(`src/course/${name}/exercises.ts`))) {
    const {exerciseSet = []} = await import(`../../src/course/${chapter}/exercises.ts`);
    for (const exercise of drawExercises(exerciseSet, 1)) {
      const {right} = markTyped(exercise, `${exercise.answer.toFixed(exercise.decimals)}%`);
      expect(right, exercise.question).toBe(/in per ?cent/.test(exercise.question));
    }
  }
});
