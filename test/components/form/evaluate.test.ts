import {expect, test} from "vitest";
import * as shared from "../../../src/components/fields/common.js";
import {fieldFor, followSlider, readFields, WHOLE_FORM} from "../../../src/components/form/evaluate.js";
import {number} from "../../../src/components/form/number.js";
import {toggle} from "../../../src/components/form/simple.js";
import {InputError} from "../../../src/lib/input/input-error.js";

test("a percentage is delivered as the fraction that one would type", () => {
  expect(shared.rate().read("1,1 %")).toEqual({value: 0.011, text: "1.1", shown: "1.1%"});
  expect(() => shared.rate().read("300")).toThrow("less than 100%, not 300");
});

test("a blank is allowed only when it has a meaning", () => {
  expect(shared.term({optional: "for life"}).read(" ")).toEqual({value: undefined, text: "", shown: "for life"});
  expect(() => shared.term().read(" ")).toThrow("Type a number");
});

test("a slider's range is no limit, but the whole-number rule is", () => {
  expect(shared.age({whole: true}).read("90").value).toBe(90);
  expect(() => shared.age({whole: true}).read("30.5")).toThrow("whole number");
});

test("a field that does not apply takes its default and raises nothing", () => {
  const fields = {
    deferred: toggle({label: "Deferred"}),
    defer: number({label: "Deferral", value: 5, when: ({deferred}) => deferred})
  };
  const off = readFields(fields, {deferred: "false", defer: "abc"});
  expect([off.values, off.errors.size]).toEqual([{deferred: false, defer: 5}, 0]);
  expect([...readFields(fields, {deferred: "true", defer: "abc"}).errors.keys()]).toEqual(["defer"]);
});

test("a library error goes to the field that answers for it, or else to the form", () => {
  const fields = {capital: shared.capital()};
  const state = readFields(fields, {capital: "1"});
  expect(fieldFor(new InputError("benefit", ""), fields, state)).toBe("capital");
  expect(fieldFor(new InputError("defer", ""), fields, state)).toBe(WHOLE_FORM);
});

test("sliding the term under the premium period brings it along, unless it was typed beyond the term", () => {
  const fields = {term: shared.term(), premiumTerm: shared.premiumTerm()};
  expect(followSlider(fields, {term: "6", premiumTerm: "8"}, {term: 10}).premiumTerm).toBe("6");
  expect(followSlider(fields, {term: "11", premiumTerm: "20"}, {term: 10}).premiumTerm).toBe("20");
});
