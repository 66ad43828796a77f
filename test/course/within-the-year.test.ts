import {expect, test} from "vitest";
import {withinTheYearLesson} from "../../src/course/within-the-year/lesson.js";
import {grm95, standardUltimate, tv7377} from "../../src/lib/tables.js";
import {expectClose} from "../lib/arbitraries.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const inputs = {table: standardUltimate, age: 65, rate: 0.05, frequency: 12, fractional: "udd", closeUp: 105};
const lesson = withinTheYearLesson(inputs);

test("the assumptions agree at the birthdays, and in between run from uniform deaths down to Balducci", () => {
  const {survival, q, halfway} = lesson.year;
  for (const key of ["udd", "constant-force", "balducci", "law"]) {
    expectClose(survival[0][key], 1);
    expectClose(survival.at(-1)[key], 1 - q);
  }
  for (const row of survival.slice(1, -1)) {
    expect(row.udd).toBeGreaterThan(row["constant-force"]);
    expect(row["constant-force"]).toBeGreaterThan(row.balducci);
  }
  [1 - q / 2, Math.sqrt(1 - q), (1 - q) / (1 - q / 2)].forEach((value, k) => expectClose(halfway[k].value, value));
});

test("the two annuities differ by one instalment", () => {
  for (const {frequency, due, immediate} of lesson.frequencies) {
    expectClose(due - immediate, frequency === "continuous" ? 0 : 1 / frequency);
  }
});

test("on a law, the third term of Woolhouse removes over 99% of the error at every age", () => {
  expect(lesson.errors).toHaveLength(17);
  for (const {two, three} of lesson.errors) expect(Math.abs(three)).toBeLessThan(Math.abs(two) / 100);
});

test("on a table, the uniform-deaths formulas are exact under that assumption only", () => {
  const errors = (fractional) =>
    withinTheYearLesson({...inputs, table: grm95, fractional}).errors.flatMap((row) => [
      row.uniformAnnuity,
      row.uniformInsurance
    ]);
  expect(new Set(errors("udd"))).toEqual(new Set([0]));
  expect(errors("constant-force")).not.toContain(0);
});

test.each([12, "continuous"])("the workings add up, paid %s", (frequency) => {
  const {annuity, insurance} = withinTheYearLesson({...inputs, frequency});
  [...annuity.methods, ...insurance.methods].forEach(expectSoundWorking);
});

test("a close-up that the table cannot give is refused beside its own field", () => {
  const closeUp = (age) => withinTheYearLesson({...inputs, table: tv7377, closeUp: age}).year;
  expect(closeUp(106)).toMatchObject({field: "closeUp", message: expect.stringMatching(/Nobody survives/)});
  expect(closeUp(110)).toMatchObject({field: "closeUp", message: expect.stringMatching(/last age is 106/)});
});
