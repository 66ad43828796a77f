import fc from "fast-check";
import {expect, test} from "vitest";
import {life, premium, priceBook, reserves, spotCurve} from "../../../src/lib/index.js";
import {grm95} from "../../../src/lib/tables.js";
import {expectClose, expectRefusal, holds, mortalities, policies, rates} from "../arbitraries.js";

const yearly = policies.map((policy) => ({...policy, frequency: 1, premiumFrequency: 1, benefit: 250}));
const book = fc.array(fc.tuple(fc.constantFrom(30, 30.5, 95), fc.oneof(yearly, yearly, policies)), {maxLength: 6});
const curve = spotCurve([
  {year: 2, spot: 0.01},
  {year: 10, spot: 0.04}
]);

test("a book is priced as each of its policies would be alone", () => {
  holds(mortalities, fc.oneof(rates, fc.constant(curve)), book, (mortality, rate, entries) => {
    const options = {selection: [1.2]};
    const priced = priceBook(
      mortality,
      rate,
      entries.map(([age, policy]) => ({age, ...policy})),
      options
    );
    entries.forEach(([age, policy], k) => {
      const x = life(mortality, age, options);
      const path = reserves(x, rate, policy);
      expectClose(priced[k].premium, premium(x, rate, policy));
      expect(priced[k].reserves).toHaveLength(path.length);
      path.forEach(({reserve}, t) => expectClose(priced[k].reserves[t], reserve));
    });
  });
});

test("a bad policy is refused by its number", () => {
  const good = {age: 30, term: 5};
  expectRefusal(() => priceBook(grm95, 0.03, [good, {...good, trem: 5}]), "trem", /^Policy 2: /);
  expectRefusal(() => priceBook(grm95, 0.03, [{...good, premiumTerm: 6}]), "premiumTerm", /^Policy 1: /);
  expectRefusal(() => priceBook(grm95, 0.03, [{term: 5}]), "age", /missing/);
});
