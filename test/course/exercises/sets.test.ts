import {readdirSync, readFileSync} from "node:fs";
import katex from "katex";
import {describe, expect, test} from "vitest";
import {drawExercises, isClear, mark, toleranceOf} from "../../../src/course/shared/exercise.js";
import {macros} from "../../../src/lib/index.js";

// A chapter is a page that ends with the usual mistakes.
const chapters = readdirSync("src/pages")
  .filter((file) => file.endsWith(".md") && /^## The usual mistakes/m.test(readFileSync(`src/pages/${file}`, "utf8")))
  .map((file) => file.slice(0, -".md".length));

const SEEDS = Array.from({length: 25}, (_, k) => k * 977);
const numbersIn = (text) => (text.replaceAll("{,}", "").match(/\d+(\.\d+)?/g) ?? []).map(Number);

test("the chapters are found", () => expect(chapters).toContain("survival"));

describe.each(chapters)("the exercises of %s", (chapter) => {
  const load = async () => (await import(`../../../src/course/${chapter}/exercises.ts`)).exerciseSet;

  test("are at least three, on its page, and depend on the seed alone", async () => {
    const set = await load();
    const questions = (seed) => drawExercises(set, seed).map(({question}) => question);
    expect(set.length).toBeGreaterThanOrEqual(3);
    expect(readFileSync(`src/pages/${chapter}.md`, "utf8")).toContain(`course/${chapter}/exercises.js`);
    expect(questions(7)).toEqual(questions(7));
    questions(7).forEach((question, k) =>
      expect([8, 9, 10].map((seed) => questions(seed)[k])).not.toEqual(Array(3).fill(question))
    );
  });

  test("mark the rounded answer right, name each slip, and are solved with the same numbers", async () => {
    const set = await load();
    for (const exercise of SEEDS.flatMap((seed) => drawExercises(set, seed))) {
      const {question, answer, decimals, mistakes, solution, working} = exercise;
      const typed = (value) => [Number(value.toFixed(decimals))];
      expect(isClear(exercise), question).toBe(true);
      expect(mark(exercise, typed(answer)).right).toBe(true);
      expect(mistakes.length).toBeGreaterThan(0);
      for (const {value, why} of mistakes)
        expect(mark(exercise, typed(value))).toEqual({right: false, words: `Not quite. ${why}`});
      const reached = numbersIn(solution.join(" ")).some(
        (value) => Math.abs(value - Math.abs(answer)) <= toleranceOf(exercise)
      );
      expect(reached, `the solution reaches ${answer}: ${solution}`).toBe(true);
      if (working) expect(working.value).toBeCloseTo(answer, decimals);

      const text = [question, ...solution, ...mistakes.map(({why}) => why)].join("\n");
      expect(text).not.toMatch(/NaN|undefined|Infinity|\d\.\d{11}/);
      for (const [, formula] of text.matchAll(/\\[([](.+?)\\[)\]]/g))
        katex.renderToString(formula, {macros: {...macros}, strict: true});
    }
  });
});

test("an answer that is near, of the wrong sign, or neither is told so", () => {
  const exercise = {answer: 2.5, decimals: 3, mistakes: []};
  const words = [2.5019, 2.51, -2.5, 9].map((typed) => mark(exercise, [typed]).words);
  expect(words).toEqual(
    ["Right.", /^Close/, /sign/, /not one of the usual/].map((pattern) => expect.stringMatching(pattern))
  );
});
