import fc from "fast-check";
import {expect, test} from "vitest";
import {decrementTable} from "../../../../src/lib/index.js";
import {expectClose, expectRefusal, holds} from "../../arbitraries.js";

const rate = fc.integer({min: 0, max: 90}).map((n) => n / 100);
const byCause = (values) => Object.fromEntries(values.map((value, j) => [`cause ${j}`, value]));

test("each assumption gives the table that its forces give, and goes back again", () => {
  const shapes = {"constant-force": (q) => -Math.log1p(-q), "udd-single": (q) => (t) => q / (1 - t * q)};
  holds(fc.array(rate, {minLength: 1, maxLength: 4}), fc.constantFrom(...Object.keys(shapes)), (single, assumption) => {
    const exact = decrementTable({forces: byCause(single.map(shapes[assumption])), term: 1});
    const there = decrementTable({singleRates: byCause(single.map((q) => [q])), assumption});
    const back = decrementTable({rates: byCause(there.map(({qx}) => [qx])), assumption});
    single.forEach((q, j) => {
      expectClose(there[j].qx, exact[j].qx, 1e-9);
      expectClose(exact[j].singleQx, q, 1e-9);
      expectClose(back[j].singleQx, q, 1e-9);
    });
  });
});

test("a cause that takes everyone still lets the others act if exits are uniform", () => {
  const rows = decrementTable({rates: {death: [0.05, 0], retirement: [0.95, 0]}, assumption: "udd-single"});
  expectClose(rows[0].singleQx, 0.1);
  expect([rows[1].singleQx, rows[2].lx]).toEqual([1, 0]);
});

test("impossible tables are refused", () => {
  expectRefusal(() => decrementTable({age: 40, rates: {a: [0.6], b: [0.5]}}), "rates", /age 40 add up to 1.1/);
  expectRefusal(() => decrementTable({rates: {a: [0.1], b: []}}), "rates", /differ in length/);
  expectRefusal(() => decrementTable({forces: {a: 0.1}}), "term", /missing/);
});
