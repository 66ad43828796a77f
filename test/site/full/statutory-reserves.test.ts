import {expect, test} from "vitest";
import {life, lifeTable, reserve} from "../../../src/lib/index.js";
import {formatMoney} from "../../../src/lib/notation/format.js";
import {open} from "../harness/index.js";
import {holding, keyOf, q, recordOf, run} from "../own-tables.js";

test("a loaded select table is read from the age at issue", async () => {
  const select = {firstAge: 18, qx: run(18, 80).map((x) => run(x, x + 24).map((age) => 0.6 * q(age)))};
  const table = lifeTable({name: "Select for 25 years", firstAge: 18, qx: run(18, 115).map(q), select});
  const address = `pages/statutory-reserves.html?cash=0&table=${keyOf(table)}`;
  const {text, problems} = await open(address, holding(recordOf(table)));
  const expected = reserve(life(table, 45), 0.035, {benefit: 100_000}, 10, {method: "full-preliminary-term"});
  expect(await text("main")).toContain(formatMoney(expected, "$"));
  expect(await problems()).toEqual([]);
});
