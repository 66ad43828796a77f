import {expect, test} from "vitest";
import {explain, life, premium, project, reserve, retrospectiveReserve} from "../../../src/lib/index.js";
import {standardUltimate} from "../../../src/lib/tables.js";
import {expectClose, expectRefusal} from "../arbitraries.js";
import {expectSoundWorking} from "../sound-working.js";

const x = life(standardUltimate, 40);
const policy = {benefit: 100_000};
const level = premium(x, 0.05, policy);

test("the reserve looking backwards is the reserve looking forwards at every age that anyone reaches", () => {
  expect(retrospectiveReserve(x, 0.05, policy, 81)).toBeCloseTo(94_485, 0);
  for (const priced of [policy, {...policy, premium: level}]) {
    for (let t = 0; t <= 95; t++) {
      expectClose(retrospectiveReserve(x, 0.05, priced, t) / 1e5, reserve(x, 0.05, policy, t) / 1e5, 1e-9);
    }
  }
});

test("a premium that holds a profit leaves that profit, with interest, to the last survivors", () => {
  const annuityDue = 100_000 / (level + (100_000 * 0.05) / 1.05);
  const expected =
    reserve(x, 0.05, {...policy, premium: level + 10}, 84) + (10 * annuityDue * 1.05 ** 84) / x.survival(84);
  expectClose(retrospectiveReserve(x, 0.05, {...policy, premium: level + 10}, 84), expected, 1e-9);
});

test("a reserve that rounding error would swamp is refused", () => {
  const nearly = {...policy, premium: level + 1e-8};
  expectRefusal(() => retrospectiveReserve(x, 0.05, nearly, 84), "t", /rounding error would swamp/);
});

test.each([60, 81, 84])("the working of the reserve looking backwards at time %d adds up", (t) => {
  expectSoundWorking(explain.retrospectiveReserve(x, 0.05, policy, t));
});

test("a projection's reserve is right to its last row", () => {
  const rows = project(x, 0.05, policy);
  expect(rows.at(-1).age).toBeGreaterThan(124);
  for (const row of rows.filter(({month}) => month > 900)) {
    expectClose(row.reserve, reserve(x, 0.05, policy, row.month / 12), 1e-9);
  }
});
