import {expect, test} from "vitest";
import {forReader} from "../../../src/components/form/for-reader.js";
import * as lib from "../../../src/lib/index.js";
import {errorOf, failureOf, inContext} from "../../../src/lib/input/refusal.js";
import {grm95} from "../../../src/lib/tables.js";
import {checkBasis} from "../../../src/report/basis/parse.js";
import {sampleBasis} from "../../../src/report/basis/samples.js";
import {writeReport} from "../../../src/report/document.js";

const x = lib.life(grm95, 40);
const basis = sampleBasis("example-1");

function refusal(call: () => unknown): lib.InputError {
  try {
    call();
  } catch (error) {
    if (error instanceof lib.InputError) return error;
    throw error;
  }
  throw new Error("Nothing was refused.");
}

test.each([
  ["missing", "term", () => lib.pureEndowment(x, 0.03, {})],
  ["wrong-type", "age", () => lib.life(grm95, "40")],
  ["out-of-range", "benefit", () => lib.premium(x, 0.03, {benefit: -1})],
  ["not-a-choice", "frequency", () => lib.annuity(x, 0.03, {frequency: 5})],
  ["unknown-option", "trem", () => lib.annuity(x, 0.03, {trem: 5})],
  ["conflict", "premiumTerm", () => lib.premium(x, 0.03, {term: 5, premiumTerm: 6})],
  ["beyond-table", "age", () => lib.life(grm95, 5)],
  ["beyond-table", "age", () => lib.priceBook(grm95, 0.03, [{age: 5, term: 10}])],
  ["beyond-table", "life.age", () => writeReport({...basis, life: {...basis.life, age: 5}})],
  ["newer-version", "version", () => checkBasis({...basis, version: 99})],
  ["unknown-option", "colour", () => checkBasis({...basis, colour: "red"})]
])("a refusal has the code %s, on %s", (code, field, call) => {
  expect(refusal(call)).toMatchObject({code, field});
});

test("an error made from a field and a message alone is a general one", () => {
  expect(new lib.InputError("age", "Too old.")).toMatchObject({field: "age", message: "Too old.", code: "invalid"});
});

test("a program is given the option's name and its range, and a reader the field's label", () => {
  const error = refusal(() => lib.life(grm95, 40, {selectedAt: 41}));
  expect(error.message).toBe("The age at selection (selectedAt) must be a number from 0 to 40, not 41.");
  expect(error.details.range).toEqual({min: 0, max: 40});
  expect(forReader(error)).toBe("The age at selection must be a number from 0 to 40, not 41.");
  expect(forReader(error, "Selected at")).toBe("Selected at must be a number from 0 to 40, not 41.");
});

test("a field's label stands neither for an item of its list nor for what comes before the message", () => {
  const item = refusal(() => lib.premium(x, 0.03, {term: 2, premiumGrowth: [1, -1]}));
  expect(forReader(item, "Premiums")).toMatch(/^The multiple for year 2 must be/);
  const rate = refusal(() => lib.annuity(x, 3));
  expect(forReader(inContext(rate, {before: "Policy 2: "}), "Rate")).toBe("Policy 2: A rate of 300% is too high.");
});

test("every fault of a basis is listed as data, and survives the way back from a worker", () => {
  const error = refusal(() => checkBasis({...basis, lives: -1, paper: "A5"}));
  const received = errorOf(structuredClone(failureOf(error))) as lib.InputError;
  expect(received).toBeInstanceOf(lib.InputError);
  expect(received).toMatchObject({field: error.field, message: error.message, code: error.code});
  expect(Object.fromEntries(received.details.faults!.map(({field, code}) => [field, code]))).toEqual({
    lives: "out-of-range",
    paper: "not-a-choice"
  });
});
