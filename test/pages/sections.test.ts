import {parseHTML} from "linkedom";
import {beforeEach, expect, test, vi} from "vitest";
import {lifeTable} from "../../src/lib/mortality/life-table.js";
import {grm95} from "../../src/lib/tables.js";
import {readPage} from "./read-page.js";

beforeEach(() => void vi.stubGlobal("document", parseHTML("<html></html>").document));

const qx = grm95.qx.slice(0, 70 - grm95.firstAge);
const stopping = lifeTable({name: "Short", firstAge: grm95.firstAge, qx: [...qx, 0.03]});
const ending = lifeTable({name: "Short", firstAge: grm95.firstAge, qx: [...qx, 1]});
const PAST_70 = "Short has no death rate for age 71";

test.each([
  ["sensitivities", "", stopping, PAST_70, "Value lost to the floor"],
  ["survival", "", stopping, PAST_70, "Chance of surviving"],
  ["insurance", "", stopping, PAST_70, "Single premium"],
  ["interest", "", stopping, PAST_70, "The endowment premium falls most"],
  ["laws", "", stopping, PAST_70, "between ages 30 and 70"],
  ["within-the-year", "", ending, "Short has no death rate for age 105", "Woolhouse, three terms"],
  ["within-the-year", "table=grm95&age=126&fractional=constant-force", undefined, "Woolhouse", "Woolhouse, two terms"],
  ["sensitivities", "age=100&term=5", undefined, "Term to 100 is sold only", "Value lost to the floor"],
  ["expenses", "term=3&t=5", undefined, "The policy has ended by year 5", "Gross annual premium"],
  ["risk", "lives=1&probability=99.99&age=80", undefined, "With 1 life, no premium", "Standard deviation per policy"],
  ["profit-testing", "capital=1e14&premiumShare=99.999&premium=1", undefined, "No premium meets", "Net present value"],
  ["universal-life", "age=63", undefined, "The premium does not meet the first year", "Least premium, current"],
  ["universal-life", "skip=1", undefined, "No premium is enough", "lapses at the start of year 1"],
  ["universal-life", "skip=5-60", undefined, "The policy is not in force in year 21", "has no policy by then"]
])("%s?%s says why a side section has no answer, and shows the rest", async (page, query, table, why, rest) => {
  const {errors, text} = await readPage(page, query, table);
  expect(errors).toEqual({});
  expect(text).toContain(`No answer for these inputs. ${why}`);
  expect(text).toContain(rest);
  expect(text).not.toMatch(/undefined|NaN/);
});

test("the least premium that is offered to a policy that never starts keeps it in force", async () => {
  const [, least] = /The least that lasts to age 95 is \$(\S+) a year/.exec(
    (await readPage("universal-life", "age=63")).text
  );
  const {text} = await readPage("universal-life", `age=63&premium=${least}`);
  expect(text).toContain("If today's interest and charges go on, this policy stays in force to age 95");
  expect(text).not.toContain("No answer");
});
