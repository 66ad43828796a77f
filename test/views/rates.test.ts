import {expect, test} from "vitest";
import {sampleCurve} from "../../src/lib/interest/sample-curve.js";
import {spotCurve} from "../../src/lib/interest/spot-curve.js";
import {lifeTable} from "../../src/lib/mortality/life-table.js";
import {readCurves} from "../../src/lib/read/read-curves.js";
import {readTables} from "../../src/lib/read/read-tables.js";
import {grm95, ssa2020Male} from "../../src/lib/tables.js";
import {curveCsv, mortalityCsv} from "../../src/views/rate-tables.js";

const run = (from, to) => Array.from({length: to - from + 1}, (_, k) => from + k);
const q = (age) => 1e-4 * 1.08 ** age;

function selectTable([first, last], [firstSelected, lastSelected], years, empty = () => false) {
  const row = (x) => run(0, years - 1).map((k) => (empty(x, k) ? null : q(x + k) * 0.9 ** (years - k)));
  const select = {firstAge: firstSelected, qx: run(firstSelected, lastSelected).map(row)};
  return lifeTable({firstAge: first, qx: run(first, last).map(q), select});
}

test.each([
  ["a table that ends", grm95],
  ["a table that is closed", ssa2020Male],
  ["a short table with a tiny rate", lifeTable({firstAge: 5, qx: [1e-7, 0, 0.002, 0.003]})],
  ["a select table with an ultimate rate in each row", selectTable([22, 82], [20, 80], 2)],
  ["rows with no ultimate rate", selectTable([25, 80], [20, 80], 2, (x, k) => x + k > 80)],
  ["one select year beside its ultimate rates", selectTable([21, 81], [20, 80], 1)],
  ["a select table", selectTable([22, 100], [20, 80], 2)],
  ["a select period of one year", selectTable([21, 100], [20, 80], 1)],
  ["ultimate rates from birth", selectTable([0, 110], [0, 90], 5)],
  ["ultimate rates that start late", selectTable([30, 100], [20, 60], 3)],
  ["empty select cells", selectTable([16, 100], [10, 99], 10, (x, k) => x + k < 16 || x + k > 100)]
])("the export of %s reads back to the same rates", async (_, table) => {
  const read = await readTables(mortalityCsv(table), "export.csv");
  const rates = ({firstAge, qx, select}) => ({firstAge, qx, select});
  expect(read.map(rates)).toEqual([rates(table)]);
});

test.each([
  ["the sample", sampleCurve],
  ["part years and negative rates", spotCurve([1 / 12, 0.5, 1, 5].map((year) => ({year, spot: year / 300 - 0.004})))]
])("the export of a curve with %s reads back to the same rates", async (_, curve) => {
  const [read] = await readCurves(curveCsv(curve), "export.csv");
  expect(read.rates).toEqual(curve.rates);
});
