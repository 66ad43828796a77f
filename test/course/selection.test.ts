import {expect, test} from "vitest";
import {market} from "../../src/course/selection/adverse-selection.js";
import {selectionLesson} from "../../src/course/selection/lesson.js";

const buyers = {aggregateRate: 0.002, selectRate: 0.001, healthy: 0.5, moving: 0.6, capital: 100_000};
const inputs = {...buyers, age: 40, term: 20, rate: 0.03, years: 2, factor: 0.9, multiple: 2, add: 2, ageShift: 5};

test("the select rate is the integral of the scaled force", () => {
  const force = (s) => 0.9 ** (2 - s) * (0.00022 + 2.7e-6 * 1.124 ** (40 + s));
  const hazard = (force(0) + 4 * force(0.5) + force(1)) / 6;
  const [today, lastYear, longAgo] = selectionLesson(inputs).rates.map(({value}) => value);
  expect(today).toBeCloseTo(1 - Math.exp(-hazard), 8);
  expect(today).toBeLessThan(lastYear);
  expect(lastYear).toBeLessThan(longAgo);
});

test("every branch of the fan joins the ultimate rates", () => {
  const {fan, trunk} = selectionLesson({...inputs, years: 7});
  for (const {rows} of fan) expect(rows[7].q).toBeCloseTo(trunk.find(({age}) => age === rows[7].age)!.q, 14);
});

test("each rating does to the rates what its name says", () => {
  const rows = selectionLesson(inputs).ratedRates;
  expect(rows[3].multiple).toBeCloseTo(2 * rows[3].standard, 14);
  expect(rows[3].add).toBeCloseTo(rows[3].standard + 0.002, 14);
  expect(rows[3].ageShift).toBeCloseTo(rows[8].standard, 14);
});

test("the insurer loses the subsidy that each leaver paid", () => {
  const {impairedRate, leavers, remaining, loss} = market(buyers);
  expect(impairedRate).toBeCloseTo(0.003, 14);
  expect(leavers).toBeCloseTo(30_000, 8);
  expect(remaining.value).toBeCloseTo(170 / 70_000, 14);
  expect(loss.value).toBeCloseTo(30_000 * (200 - 100), 6);
  for (const {rows, value} of [remaining, loss]) expect((rows[0].value + rows[1].value) / value).toBeCloseTo(1, 12);
});

test("the spiral runs to the end if enough move, and otherwise stalls", () => {
  expect(market(buyers).years.at(-1)).toMatchObject({gone: 1, premium: expect.closeTo(300, 9), loss: 0});
  // The share gone settles where g = m / (1 − g/2).
  expect(market({...buyers, moving: 0.3}).years.at(-1)!.gone).toBeCloseTo(1 - Math.sqrt(0.4), 4);
});

test("with nothing to save, nobody moves", () => {
  expect(market({...buyers, selectRate: 0.002})).toMatchObject({leavers: 0, totalLoss: expect.closeTo(0, 6)});
});

test("rates that cannot be are refused by name", () => {
  expect(() => market({...buyers, selectRate: 0.003})).toThrow(expect.objectContaining({field: "selectRate"}));
  expect(() => market({...buyers, aggregateRate: 0.9})).toThrow(expect.objectContaining({field: "healthy"}));
});
