import {expect, test} from "vitest";
import {parseCorridor, parseYears} from "../../src/components/fields/universal-life.js";
import {universalLifeLesson} from "../../src/course/universal-life/lesson.js";
import {ssa2020Male} from "../../src/lib/tables.js";
import {expectSoundWorking} from "../lib/sound-working.js";

const policy = {
  table: ssa2020Male,
  age: 40,
  until: 95,
  capital: 100_000,
  type: "level",
  premium: 2200,
  skip: [],
  year: 10
};
const terms = {rate: 0.045, guaranteed: 0.02, scale: 0.8, fee: 60, load: 0.06, surrender: [3000], corridor: "us"};
const extras = {loan: 25_000, loanYear: 21, loanRate: 0.05, fund: "random", mean: 0.06, volatility: 0.15, seed: 1};
const lesson = (change = {}) => universalLifeLesson({...policy, ...terms, ...extras, ...change});

test.each([{}, {year: 1}, {type: "increasing"}, {premium: 20_000}, {skip: [2, 3], year: 99}])(
  "the workings give the table's figures for %j",
  (change) => {
    const {workings, row, borrowing} = lesson(change);
    [...Object.values(workings), borrowing.cash].forEach(expectSoundWorking);
    const shown = {account: row.account, cost: row.costOfInsurance, benefit: row.deathBenefit, cash: row.cashValue};
    for (const [name, value] of Object.entries(shown)) expect(workings[name].value).toBeCloseTo(value, 6);
  }
);

test.each(["current", "guaranteed"])("the premium quoted on %s terms lasts, and a cent less does not", (basis) => {
  const premium = lesson().enough[basis];
  expect(lesson({premium})[basis].fate).toBe("stays in force to age 95");
  expect(lesson({premium: premium - 0.01})[basis].fate).toBe("lapses at the start of year 55, at age 94");
});

test("an early missed premium costs more years than a late one", () => {
  const premium = lesson().enough.current;
  const [early, late] = [2, 30].map((year) => lesson({premium, skip: [year]}).current.lapseYear);
  expect(early).toBeLessThan(late);
});

test("with no volatility every run is the steady one, and given returns repeat", () => {
  const {variable} = lesson({volatility: 0});
  expect(variable.spread.fan.at(-1).p5).toBeCloseTo(variable.steady.rows.at(-1).account, 4);
  const {rows} = lesson({fund: "given", returns: [0.1, -0.05]}).variable;
  expect(rows.slice(0, 3).map(({rate}) => rate)).toEqual([0.1, -0.05, 0.1]);
});

test("years and corridors are read as they are typed", () => {
  expect(parseYears(" 3,5 10 – 12")).toEqual([3, 5, 10, 11, 12]);
  expect(parseCorridor("40: 250%, 95:100")).toEqual([
    {age: 40, factor: 2.5},
    {age: 95, factor: 1}
  ]);
  expect(() => parseYears("1-999999999")).toThrow(/from 1 to 200/);
  expect(() => parseCorridor("40:2.5")).toThrow(/from 100/);
});
