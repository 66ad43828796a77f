import fc from "fast-check";
import {test} from "vitest";
import {decrementTable, markovModel, stateProbabilities, stateReserves, stateValue} from "../../../../src/lib/index.js";
import {expectClose, expectRefusal, holds} from "../../arbitraries.js";

const raised = (from, to, force) => (t) => (t >= from && t < to ? force : 0.01);

test("a force that is raised for a week or a month is noticed, wherever that falls", () => {
  holds(fc.integer({min: 0, max: 2900}), fc.constantFrom(1 / 52, 1 / 12), (thousandths, length) => {
    const model = markovModel({in: {out: raised(thousandths / 1000, thousandths / 1000 + length, 2)}});
    expectClose(stateProbabilities(model, 3).in, Math.exp(-0.03 - 1.99 * length), 1e-9);
  });
});

const jumps = [1.403, 1.4031];
const out = raised(...jumps, 1000);
const staying = Math.exp(-0.03 - 999.99 * 0.0001);

test("a force that is raised for an hour is followed when its dates are given", () => {
  const [plain, told] = [markovModel({in: {out}}), markovModel({in: {out}}, {jumps})];
  const onSurvival = {in: "in", at: 3};
  expectClose(stateProbabilities(plain, 3, {jumps}).in, staying, 1e-9);
  expectClose(stateProbabilities(told, 3).in, staying, 1e-9);
  expectClose(stateValue(plain, 0, onSurvival, {jumps}), staying, 1e-9);
  expectClose(stateReserves(told, 0, {benefits: onSurvival, term: 3}, {premium: 0})[0].reserve, staying, 1e-9);
  expectClose(decrementTable({forces: {out}, jumps, term: 4, radix: 1})[3].lx, staying, 1e-9);
});

test("the dates of jumps must be times", () => {
  expectRefusal(() => markovModel({in: {out}}, {jumps: [1, -2]}), "jumps", /time of jump 2/);
});
