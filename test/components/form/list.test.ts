import {expect, test} from "vitest";
import {lapseList, list} from "../../../src/components/form/list.js";
import {universalLifeFields} from "../../../src/components/fields/universal-life.js";

test.each([
  ["10,5", [10.5], "Read as 10.5% every year."],
  ["10, 5", [10, 5], "Read as 10% in year 1 and 5% from year 2 on."],
  ["10 %; 3x5% 2%", [10, 5, 5, 5, 2], "Read as 10% in year 1, 5% in years 2 to 4 and 2% from year 5 on."],
  [" ", [], undefined]
])("the lapses %j are shown as they were read", (typed, value, note) => {
  expect(lapseList().read(typed)).toEqual({value, note, text: typed, shown: typed});
});

test.each([
  ["10,5,3", "Put a space between each number and the next."],
  ["10 120", "Each number in “Lapses by year (%)” must be at most 100%, not 120."],
  ["0x5", "at least one number"]
])("the lapses %j are refused", (typed, message) => expect(() => lapseList().read(typed)).toThrow(message));

test("amounts, years and corridors are shown as they were read", () => {
  const signature = list({label: "Signature", unit: "€", fromTimeZero: true});
  expect(signature.read("-€100,200 2x1,5").note).toBe("Read as −€100,200 at time 0 and €1.5 at times 1 to 2.");
  const {skip, factors, returns} = universalLifeFields();
  expect(skip.read("3,5 14-10 4").note).toBe("Read as years 3 to 5 and 10 to 14.");
  expect(factors.read("40:250, 95:100").note).toBe("Read as 250% at age 40 and 100% at age 95.");
  expect(returns.read("12,5 -20%")).toMatchObject({
    value: [0.125, -0.2],
    note: "Read as 12.5% in year 1 and −20% in year 2."
  });
});
