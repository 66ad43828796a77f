import {describe, expect, test} from "vitest";
import {life, lifeTable, reserve, thiele} from "../../src/lib/index.js";
import {moreReserveLesson} from "../../src/course/more-reserves/lesson.js";
import {grm95, standardSelect} from "../../src/lib/tables.js";

const basis = {table: grm95, age: 40, product: "term", term: 20, rate: 0.03, capital: 100_000} as const;
const inputs = {...basis, t: 5.25, steps: 1, acquisition: 1000, surrender: 0.8};

describe.each([
  ["term", grm95],
  ["endowment", standardSelect],
  ["whole", grm95]
] as const)("%s", (product, table) => {
  const {policy, workings, plainLine, errors, path} = moreReserveLesson({...inputs, product, table});
  const x = life(table, 40);

  test("interpolation is close with the unearned premium, and far out without it", () => {
    const miss = (value) => Math.abs(value - workings.exact.value) / workings.premium.value;
    expect(miss(workings.interpolated.value)).toBeLessThan(0.01);
    expect(miss(plainLine)).toBeCloseTo(0.75, 1);
  });

  test("Thiele's three terms are the slope of the exact reserve", () => {
    const at = (t) => reserve(x, 0.03, {...policy, frequency: "continuous", premiumFrequency: "continuous"}, t);
    expect(workings.slope.value).toBeCloseTo((at(5.251) - at(5.249)) / 0.002, 3);
  });

  test("halving Euler's step halves its error", () => {
    expect(errors.at(-1)!.ratio).toBeCloseTo(0.5, 1);
  });

  test("full preliminary term is zero after a year, and then grows from β", () => {
    expect(path[1].preliminary).toBeCloseTo(0, 7);
    const p = x.survival(2, 1);
    expect(path[2].preliminary).toBeCloseTo((workings.beta.value * 1.03 - (1 - p) * 100_000) / p, 6);
  });

  test("a floor gives the greater of the gross reserve and itself", () => {
    for (const {net, gross, atZero, atSurrender} of path) {
      expect(atZero).toBeCloseTo(Math.max(gross, 0), 7);
      expect(atSurrender).toBeCloseTo(Math.max(gross, 0.8 * net, 0), 7);
    }
  });
});

test("a time with no anniversary after it is refused", () => {
  expect(() => moreReserveLesson({...inputs, t: 20})).toThrow("before the last anniversary, at 20 years");
});

test("Thiele's equation charges for cover at the last age of a table", () => {
  const [row] = thiele(life(lifeTable({firstAge: 99, qx: [0.5, 1]}), 100), 0, {benefit: 1});
  expect([row.premium, row.mortality, row.slope].map((value) => Number(value.toFixed(9)))).toEqual([2, 1, 1]);
});
