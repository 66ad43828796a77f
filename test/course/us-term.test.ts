import {csvParse} from "d3-dsv";
import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {replayPrinted} from "../../src/course/us-term/printed-premiums.js";
import {usTerm} from "../../src/course/us-term/lesson.js";

const read = (name) => readFileSync(new URL(`../../src/data/examples/us-term-${name}.csv`, import.meta.url), "utf8");

test.each(csvParse(read("correct")))("the premiums at $age for $term years are the reference ones", (row) => {
  const [age, term, benefit] = [row.age, row.term, row.benefit].map(Number);
  const {grid, working} = usTerm({age, term, benefit, rate: 0.02, sex: "female"});
  expect(grid).toHaveLength(11);
  expect(grid.find((line) => line.age === age)!.male).toBeCloseTo(Number(row.male), 5);
  expect(grid.find((line) => line.age === age)!.female).toBeCloseTo(Number(row.female), 5);
  expect(working.value).toBeCloseTo(Number(row.female), 5);
});

test("the two slips give every printed figure to the cent", () => {
  const printed = csvParse(read("printed")).flatMap(({male, female}) => [male, female]);
  expect(printed).toHaveLength(44);
  expect(replayPrinted(read("printed")).map(({replayed}) => replayed.toFixed(2))).toEqual(printed);
});

test("the missing year lowers every premium, and the missing survival factor raises it", () => {
  for (const {yearShort, correct, unweighted} of replayPrinted(read("printed"))) {
    expect(yearShort).toBeLessThan(correct);
    expect(unweighted).toBeGreaterThan(correct);
  }
});

test("a figure that is a cent out does not agree", () => {
  const rows = replayPrinted(read("printed").replace("209.54", "209.55"));
  expect(rows.filter(({agrees}) => !agrees).map(({printed}) => printed)).toEqual([209.55]);
});
