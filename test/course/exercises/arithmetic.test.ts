import {existsSync, readdirSync} from "node:fs";
import {expect, test} from "vitest";
import {drawExercises} from "../../../src/course/shared/exercise.js";

/** What a calculator makes of a line of arithmetic in TeX, or undefined if the line has symbols in it. */
function calculate(line) {
  let text = line.replace(/\{,\}|\\\\|&|\\quad|\\,|\\left|\\right|\s/g, "").replaceAll("\\%", "/100");
  for (let before; before !== text;) {
    before = text;
    text = text
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/, "(($1)/($2))")
      .replace(/\\sqrt\{([^{}]*)\}/, "\\sqrt($1)")
      .replace(/\^\{([^{}]*)\}/, "**($1)");
  }
  text = text.replaceAll("\\times", "*").replace(/([\d)])(?=[(\\])/g, "$1*");
  if (!/^([-+*/().,\d]|\\(sqrt|exp|ln|max|min))+$/.test(text)) return undefined;
  return new Function(`return ${text.replaceAll("\\ln", "\\log").replaceAll("\\", "Math.")}`)();
}

test("the calculator reads fractions, powers, roots and products", () => {
  expect(calculate("1{,}000 \\sqrt{\\frac{2^{3}}{2} + 5} \\times 10\\%")).toBeCloseTo(300);
  expect(calculate("S \\times 2")).toBeUndefined();
});

test("each line of a solution's arithmetic comes to the figure after it", async () => {
  let lines = 0;
  for (const chapter of readdirSync("src/course").filter((name) => existsSync(`src/course/${name}/exercises.ts`))) {
    const {exerciseSet = []} = await import(`../../../src/course/${chapter}/exercises.ts`);
    const paragraphs = [1, 2, 3, 4, 5, 6, 7, 8]
      .flatMap((seed) => drawExercises(exerciseSet, seed))
      .flatMap(({solution}) => solution);
    for (const [paragraph, body] of paragraphs.join("\n").matchAll(/\\begin\{aligned\}(.*)\\end\{aligned\}/g)) {
      const steps = body.split("&=").slice(1);
      const [sum, result] = steps.slice(-2).map(calculate);
      if (sum === undefined || result === undefined) continue;
      const decimals = (steps.at(-1).match(/\.(\d+)/)?.[1].length ?? 0) + (steps.at(-1).includes("%") ? 2 : 0);
      // The figures that go in are rounded too.
      const allowed = 2 * 10 ** -decimals + 1e-5 * Math.abs(result);
      expect(Math.abs(sum - result), `${chapter}: ${paragraph}`).toBeLessThanOrEqual(allowed);
      lines++;
    }
  }
  expect(lines).toBeGreaterThan(500);
});
