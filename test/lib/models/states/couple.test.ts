import fc from "fast-check";
import {test} from "vitest";
import * as lib from "../../../../src/lib/index.js";
import {grm95, tv7377} from "../../../../src/lib/tables.js";
import {expectClose, frequencies, lives, rates, terms} from "../../arbitraries.js";

const {annuity, contingentInsurance, couple, insurance, life} = lib;

// Each run solves the model several times over, so there are fewer runs than usual.
const holds = (...args) => fc.assert(fc.property(...args), {seed: 1995, numRuns: 25});

test("no shock and no bereavement is independence", () => {
  holds(lives, lives, rates, frequencies, terms, (x, y, rate, frequency, t) => {
    const pair = couple(x, y);
    for (const name of ["jointLife", "lastSurvivor"]) {
      const apart = lib[name](x, y);
      expectClose(insurance(pair[name], rate, {frequency}), insurance(apart, rate, {frequency}), 1e-9);
      expectClose(pair[name].force(t), apart.force(t), 1e-9);
      for (const state of ["both", "first", "second"]) {
        const [actual, expected] = [pair[name], apart].map((status) => lib.reserve(status, rate, {}, t, {state}));
        expectClose(actual, expected, 1e-9);
      }
    }
  });
});

test("every death is first, second or shared", () => {
  const dependences = fc.record({shock: fc.constantFrom(0, 0.01), bereavement: fc.constantFrom(1, 1.5, 4)});
  holds(lives, lives, rates, dependences, (x, y, rate, dependence) => {
    const pair = couple(x, y, dependence);
    const [first, second] = [1, 2].map((order) => contingentInsurance(x, y, rate, {order, ...dependence}));
    const shared = lib.stateValue(pair.model, rate, {from: "both", to: "neither"});
    expectClose(first + second + shared, insurance(pair.first, rate), 1e-9);
    const reversion = annuity(pair.second, rate) - annuity(pair.jointLife, rate);
    expectClose(lib.reversionaryAnnuity(x, y, rate, dependence), reversion, 1e-9);
  });
});

test("constant forces give the closed form", () => {
  const [x, y] = [0.02, 0.03].map((a) => life(lib.makeham({a, b: 0, c: 1}), 40));
  const pair = couple(x, y, {shock: 0.01, bereavement: 2});
  const joint = 1 / (0.05 + 0.06);
  const last = joint * (1 + 0.03 / (0.05 + 0.04) + 0.02 / (0.05 + 0.06));
  expectClose(annuity(pair.lastSurvivor, Math.expm1(0.05), {frequency: "continuous"}), last, 1e-9);
});

test("a dependent couple's reserves by state are Thiele's, to the end of the tables", () => {
  const pair = couple(life(grm95, 90.5), life(tv7377, 85), {shock: 0.002, bereavement: 1.5});
  const policy = {benefits: {to: "neither"}, premiumStates: ["both", "first", "second"]};
  const rows = lib.stateReserves(pair.model, 0.04, policy).filter(({probability}) => probability > 0);
  for (const {t, state, reserve} of rows.filter(({state}) => state !== "neither")) {
    expectClose(lib.reserve(pair.lastSurvivor, 0.04, {}, t, {state}), reserve, 1e-9);
  }
});
