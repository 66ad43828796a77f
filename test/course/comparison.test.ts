import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {termQuote} from "../../src/course/term-insurance/quote.js";
import {compareWithPublished} from "../../src/course/term-examples/comparison.js";
import {inputsOf, termExamples} from "../../src/course/term-examples/term-examples.js";

describe.each(Object.entries(termExamples))("%s", (id, example) => {
  const csv = readFileSync(`src/data/examples/${id}.csv`, "utf8");
  const quote = termQuote(inputsOf(example));
  const rows = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));

  test("every published figure is compared, and agrees", () => {
    const {table} = compareWithPublished(example, quote, csv);
    expect(table.map(({published}) => published)).toEqual(rows.slice(1).flatMap((row) => row.slice(1).map(Number)));
    for (const {published, computed} of table) expect(computed).toBeCloseTo(published, 2);
  });

  test("a cent's difference in any figure of the table is refused, by name", () => {
    for (let r = 1; r < rows.length; r++) {
      for (let c = 1; c < rows[r].length; c++) {
        const changed = rows.with(r, rows[r].with(c, (Number(rows[r][c]) + 0.01).toFixed(2))).join("\n");
        expect(() => compareWithPublished(example, quote, changed)).toThrow(`Age ${rows[r][0]}, ${rows[0][c]}`);
      }
    }
  });

  test("a missing row or column is refused", () => {
    expect(() => compareWithPublished(example, quote, rows.slice(0, -1).join("\n"))).toThrow(/published for ages/);
    const narrower = rows.map((row) => row.slice(0, -1)).join("\n");
    expect(() => compareWithPublished(example, quote, narrower)).toThrow(/reserve: published/);
  });

  test.each(Object.keys(example.published))("a different published %s is refused", (name) => {
    const published = {...example.published, [name]: example.published[name] + 0.01};
    expect(() => compareWithPublished({...example, published}, quote, csv)).toThrow(/does not match/);
  });
});
