import fc from "fast-check";
import {expect, test} from "vitest";
import {commutation} from "../../../../src/lib/valuation/classical/commutation.js";
import {
  annuity,
  flatRate,
  insurance,
  life,
  lifeTable,
  makeham,
  spotCurve,
  ultimate
} from "../../../../src/lib/index.js";
import {grm95, ssa2020Male, standardSelect, standardUltimate} from "../../../../src/lib/tables.js";
import {expectClose, expectRefusal, holds, mortalities, rates} from "../../arbitraries.js";

function expectDirectSums(mortality, rate, {age, Dx, Nx, Sx, Mx, Rx}) {
  const x = life(ultimate(mortality), age);
  expectClose(Nx / Dx, annuity(x, rate));
  expectClose(Mx / Dx, insurance(x, rate));
  expectClose(Sx / Dx, annuity(x, rate, {growth: "increasing"}));
  expectClose(Rx / Dx, insurance(x, rate, {growth: "increasing"}));
}

test("the ratios of the columns equal the direct sums, in any row and in the last", () => {
  holds(mortalities, rates, fc.nat(), (mortality, rate, pick) => {
    const rows = commutation(mortality, rate);
    for (const row of [rows[pick % rows.length], rows.at(-1)]) expectDirectSums(mortality, rate, row);
  });
});

test("a small table gives the columns worked by hand, discounted from age 0", () => {
  expect(commutation(lifeTable({firstAge: 1, qx: [0.5, 1]}), flatRate(1))).toEqual(
    [
      {age: 1, lx: 1e5, dx: 5e4, Dx: 50_000, Nx: 62_500, Sx: 75_000, Cx: 12_500, Mx: 18_750, Rx: 25_000},
      {age: 2, lx: 5e4, dx: 5e4, Dx: 12_500, Nx: 12_500, Sx: 12_500, Cx: 6250, Mx: 6250, Rx: 6250}
    ].map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, expect.closeTo(value, 8)])))
  );
});

test("a closed table includes its closing age, at which everyone dies", () => {
  const {age, lx, dx} = commutation(ssa2020Male, 0.03).at(-1);
  expect([age, dx]).toEqual([118, lx]);
});

test("a law starts at age 0, and a select law gives its ultimate columns", () => {
  expect(commutation(standardSelect, 0.05)).toEqual(commutation(standardUltimate, 0.05));
  expect(commutation(standardUltimate, 0.05)[0]).toMatchObject({age: 0, lx: 100_000, Dx: 100_000});
});

test("a law without ageing is listed to age 200, and its sums run on", () => {
  const {age, Nx, Dx} = commutation(makeham({a: 0.02, b: 0, c: 1}), 0.03).at(-1);
  expect(age).toBe(200);
  expectClose(Nx / Dx, 1 / (1 - Math.exp(-0.02) / 1.03));
});

test("what has no columns is refused by name", () => {
  expectRefusal(() => commutation(lifeTable({firstAge: 30, qx: [0.1, 0.2]}), 0.03), "mortality", /stops at age 31/);
  expectRefusal(() => commutation(grm95, spotCurve([{year: 1, spot: 0.02}])), "rate", /flat rate, not a curve/);
  expectRefusal(() => commutation(grm95, -0.999), "rate", /too large/);
  expectRefusal(() => commutation(grm95, flatRate(1e4)), "rate", /too small/);
  expectRefusal(() => commutation(grm95, 3), "rate", /pass 0.03/);
  expectRefusal(() => commutation(makeham({a: 0.02, b: 0, c: 1}), -0.05), "rate", /never settle/);
  expectRefusal(() => commutation("grm95", 0.03), "mortality", /life table or a law/);
});
