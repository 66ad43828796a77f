import {csvParse} from "d3-dsv";
import {expect, test} from "vitest";
import {toCsv} from "../../src/views/csv.js";

const columns = [{key: "age"}, {key: "fund", unit: "money"}, {key: "rate", unit: "percent"}] as const;
const rows = [
  {age: 30, fund: -1234567.891, rate: 0.031256},
  {age: 30.5, fund: -1e-9, rate: NaN}
];

test("numbers keep every digit, with no grouping and a plain minus", () => {
  expect(toCsv(rows, columns)).toBe("age,fund,rate\n30,-1234567.891,0.031256\n30.5,-1e-9,\n");
});

test("rounded numbers have the decimals that the table shows, and zero has no sign", () => {
  expect(toCsv(rows, columns, {rounded: true})).toBe("age,fund,rate\n30,-1234567.89,0.0313\n30.5,0.00,\n");
});

test.each(["=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\tx"])("%j stays text in a spreadsheet", (name) => {
  expect(csvParse(toCsv([{name}], [{key: "name"}]))[0].name).toBe(`'${name}`);
});

test("commas, quotes and line ends survive", () => {
  const name = 'Men, "select"\n1995';
  expect(csvParse(toCsv([{name}], [{key: "name"}]))[0].name).toBe(name);
});
