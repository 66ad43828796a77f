import {expect, test} from "vitest";
import {commutation} from "../../src/lib/valuation/classical/commutation.js";
import {builtInTable} from "../../src/lib/tables.js";
import {readReference} from "./cases.js";

const rows = readReference("values.csv").filter(({quantity}) => quantity.length === 1);

test("the reference has values of all four columns", () => {
  expect(new Set(rows.map(({quantity}) => quantity))).toEqual(new Set("DNCM"));
});

test.each(rows)("reference $id: $quantity on $mortality at $age", ({quantity, mortality, age, rate, ...expected}) => {
  const row = commutation(builtInTable(mortality), Number(rate)).find((row) => row.age === Number(age));
  const error = Math.abs(row[`${quantity}x`] - expected.value);
  expect(error).toBeLessThanOrEqual(Math.max(1e-12, expected.tolerance * expected.value));
});
