import {autoType, csvParse} from "d3-dsv";
import {type Cases, inOrder, numbersIn} from "../figures.js";
import type {Subject} from "../subject.js";
import {inFolder} from "./folder.js";
import {BOOK_CSV, CURVE_CSV, TABLE_CSV} from "./inputs.js";

const FILES = {"book.csv": BOOK_CSV, "spot.csv": CURVE_CSV, "old.csv": TABLE_CSV};
const COSTS = "--acquisition 200 --maintenance 30 --claim 80 --premium-share 3% --first-year-share 25%";
const LINES = {
  term: [
    "",
    "--age 45 --term 5 --rate 4% --table grf95 --class aggravated",
    "--age 50.5 --term 4 --premium-term 4 --capital 25000 --lives 300 --table standard-select --paid immediately",
    "--age 96 --term 3 --premium-term 1 --rate 0 --table old.csv#female --class preferred --paid month"
  ],
  value: [
    "book.csv --table grm95 --rate 3%",
    `book.csv --table male=grm95 --table female=grf95 --curve spot.csv --lapse 10%,6%,3% ${COSTS}`,
    "book.csv --table tv7377 --rate 1.5 --fractional constant-force --lapse 4% --missing-premium net"
  ],
  table: ["grm95", "old.csv --pick female"]
};

const READERS: Record<string, (output: string) => unknown> = {
  // Only a figure with decimals is a result. Whole numbers repeat the inputs, in prose that may be reworded.
  text: (output) => inOrder(numbersIn((output.match(/[−-]?€?[\d,]+\.\d+/g) ?? []).join(" "))),
  csv: (output) => csvParse(output, autoType),
  json: (output) => JSON.parse(output)
};

export function commandCases({lifecon}: Subject): Cases {
  const output = (line: string) =>
    inFolder(FILES, (at) => lifecon(line.split(/ +/).map((word) => word.replace(/^\w+\.csv/, at))));
  const cases: Cases = {};
  for (const [command, lines] of Object.entries(LINES)) {
    const formats = command === "table" ? ["csv", "json"] : ["text", "csv", "json"];
    const calls = lines.flatMap((line) =>
      formats.map((format) => {
        const flags = `${line} --format ${format}`.trim();
        return [flags, async () => READERS[format](await output(`${command} ${flags}`))];
      })
    );
    cases[command] = Object.fromEntries(calls);
  }
  const basis = (name: string) => async () => ({...JSON.parse(await output(`basis ${name}`)), version: undefined});
  cases.basis = Object.fromEntries(["example-1", "example-2", "whole-life"].map((name) => [name, basis(name)]));
  return cases;
}
