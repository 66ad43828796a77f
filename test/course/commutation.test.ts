import fc from "fast-check";
import {expect, test} from "vitest";
import {commutationLesson} from "../../src/course/commutation/lesson.js";
import {grm95, standardUltimate} from "../../src/lib/tables.js";
import {expectClose, expectRefusal, holds, mortalities, rates, terms} from "../lib/arbitraries.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const inputs = {table: grm95, age: 40, term: 20, rate: 0.03};

test("every ratio equals its direct sum, also when the term runs past the end of the table", () => {
  holds(mortalities, fc.integer({min: 18, max: 106}), terms, rates, (table, age, term, rate) => {
    for (const {ratio, direct} of commutationLesson({table, age, term, rate}).checks) expectClose(ratio, direct);
  });
});

test.each([{}, {age: 126}, {table: standardUltimate, age: 115, rate: -0.01}])(
  "the workings add up: case %#",
  (more) => {
    Object.values(commutationLesson({...inputs, ...more}).workings).forEach(expectSoundWorking);
  }
);

test("the excerpt marks the two rows that are used", () => {
  const {excerpt} = commutationLesson(inputs);
  expect(excerpt.map(({age}) => age)).toEqual([39, 40, 41, "⋮", 59, 60, 61]);
  expect(excerpt.filter(({used}) => used).map(({age}) => age)).toEqual([40, 60]);
});

test("at 0%, D and M are both the survivors", () => {
  for (const {lx, Dx, Mx} of commutationLesson({...inputs, rate: 0}).columns) {
    expectClose(Dx, lx);
    expectClose(Mx, lx);
  }
});

test("an age beyond a law's columns is refused", () => {
  expectRefusal(() => commutationLesson({...inputs, table: standardUltimate, age: 150}), "age", /age 150/);
});
