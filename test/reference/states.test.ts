import {expect, test} from "vitest";
import * as lib from "../../src/lib/index.js";
import {decrementLesson} from "../../src/course/decrements/lesson.js";
import {printedFigures, sicknessModel} from "../../src/course/states/sickness-model.js";
import {standardUltimate} from "../../src/lib/tables.js";
import {expectPrinted, inputsOf, readReference} from "./cases.js";

const rows = readReference("textbook.csv");
const multiState = rows.filter(({inputs}) => inputs.startsWith("states "));

function example87(age) {
  const sick = (t) => 0.0004 + 3.4674e-6 * Math.exp(0.138155 * (age + t));
  const dead = (t) => 0.0005 + 7.5858e-5 * Math.exp(0.087498 * (age + t));
  return lib.markovModel({healthy: {sick, dead}, sick: {healthy: (t) => 0.1 * sick(t), dead}});
}

test("the textbook has thirteen multi-state figures", () => {
  expect(multiState).toHaveLength(13);
});

test.each(multiState)("$what, exactly and by Euler's method", (row) => {
  const {age, start_state, t, term, rate, force_of_interest} = inputsOf(row);
  const model = term ? example87(+age) : sicknessModel(+age);
  const from = model.states[start_state];
  const state = row.what.match(/(?:being|while) (\w+)/)?.[1];
  const exact = {what: "", printed_value: row.inputs.match(/exactly it is ([\d.]+)/)[1]};
  const step = term ? 1 / 12 : 1 / 100;
  const path = lib.eulerProbabilities(model, +(t ?? term ?? 125 - age), {step, from});
  if (t) {
    expectPrinted(lib.stateProbabilities(model, +t, {from})[state], exact);
    expectPrinted(path.at(-1)[state], row);
    return;
  }
  const i = rate ? +rate : Math.expm1(force_of_interest);
  const payment = {...(state ? {in: state} : {to: "dead"}), term: term && +term, frequency: "continuous"};
  expectPrinted(lib.stateValue(model, i, payment, {from}), exact);
  const deaths = model.transitions.filter(({to}) => to === 2);
  const paid = (p, s) => (state ? p[state] : p.healthy * deaths[0].force(s) + p.sick * deaths[1].force(s));
  const weight = (k) => (k % (path.length - 1) === 0 ? (term ? 1 / 3 : 1 / 2) : term ? (k % 2 ? 4 / 3 : 2 / 3) : 1);
  const integral = path.reduce((sum, p, k) => sum + step * weight(k) * paid(p, k * step) * (1 + i) ** (-k * step), 0);
  expectPrinted(integral, row);
});

test("the chapter shows the printed figures beside the exact ones", () => {
  const figures = printedFigures();
  expect(figures.map(({euler}, k) => euler.toFixed(k < 2 ? 5 : 4))).toEqual(["0.59115", "0.19589", "8.3908", "2.6295"]);
  expect(figures.map(({exact}) => exact.toFixed(6))).toEqual(["0.591060", "0.195905", "8.390374", "2.629336"]);
});

test("the service table is the textbook's", () => {
  const inputs = {
    table: standardUltimate,
    age: 20,
    retirement: 60,
    turnover: 1,
    disability: 0.001,
    rate: 0,
    capital: 1
  };
  const {service} = decrementLesson(inputs);
  const printed = rows.filter(({inputs}) => inputs.startsWith("service table"));
  expect(printed).toHaveLength(3);
  [service[0].withdrawal, service[0].death, service[20].lx].forEach((value, k) => expectPrinted(value, printed[k]));
});

test("a couple aged 65 and 60 have their known annuities", () => {
  const [x, y] = [65, 60].map((age) => lib.life(standardUltimate, age));
  const bereaved = {bereavement: 1.5};
  expect(lib.annuity(lib.couple(x, y).jointLife, 0.05)).toBeCloseTo(12.373812010067, 10);
  expect(lib.annuity(lib.couple(x, y).lastSurvivor, 0.05)).toBeCloseTo(16.080052328303, 10);
  expect(lib.annuity(lib.couple(x, y, bereaved).lastSurvivor, 0.05)).toBeCloseTo(15.602492630713, 10);
  expect(lib.reversionaryAnnuity(x, y, 0.05)).toBeCloseTo(2.53026229056, 10);
  expect(lib.reversionaryAnnuity(x, y, 0.05, bereaved)).toBeCloseTo(2.221893646318, 10);
});
