import {expect, test} from "vitest";
import {deathProbability, life, lifeTable} from "../../../src/lib/index.js";
import {builtInTable} from "../../../src/lib/mortality/built-in.js";
import {ratesInCsv} from "../../../src/lib/mortality/rates-csv.js";
import {lifecon} from "../../cli/lifecon.js";

test("a select table that the command printed keeps its select rates as a built-in table", async () => {
  const {stdout} = await lifecon("table standard-select --format csv");
  const table = lifeTable(ratesInCsv("saved", stdout));
  expect(table.select!.years).toBe(2);
  for (const age of [50, 51, 52]) {
    const [saved, law] = [table, builtInTable("standard-select")].map((of) =>
      deathProbability(life(of, age, {selectedAt: 50}), 1)
    );
    expect(saved).toBeCloseTo(law, 14);
  }
});

test("a blank is no rate", () => {
  expect(ratesInCsv("t", "age,qx,q[x]\r\n40,,0.1\r\n41,0.3,0.2\r\n42,0.4,\r\n43,,\r\n")).toEqual({
    firstAge: 41,
    qx: [0.3, 0.4],
    select: {firstAge: 40, qx: [[0.1], [0.2]]}
  });
});

test.each([
  ["age,qx\n40,0.1\n41,\n42,0.3", /t\.csv has no rate at age 41/],
  ["age,qx\n40,0.1\n42,0.3", /line 3 has "42"/],
  ["age,qx\n40,0.1\n41,n/a", /"n\/a" at age 41/],
  ["age,qx\n40,0,1", /more cells than columns in line 2/],
  ["age,q[x],qx+1\n40,0.1,0.2", /must have the columns/],
  ["age,qx\n40,", /no rates/],
  [undefined, /does not exist/]
])("%j is refused", (text, message) => expect(() => ratesInCsv("t", text)).toThrow(message));
