import fc from "fast-check";
import {expect, it} from "vitest";
import {writeReport} from "../../../../src/report/document.js";
import {contracts} from "../../../lib/contracts/any-contract.js";
import {endowment, example, generational, wordsOf} from "../bases.js";

const one = fc.constantFrom;
const table = one("grm95", "tv7377", "ssa2020-male", "standard-select");

const bases = fc
  .record({
    policy: contracts({frequencies: [1, 2, 4, 12, "continuous"]}),
    premium: one(undefined, undefined, 500),
    life: fc.record({age: one(30, 45.3, 65, 88), class: one("standard", "aggravated")}),
    other: fc.record({age: one(40, 71.5), table}),
    status: one(undefined, undefined, undefined, "joint", "last"),
    mortality: fc.record({
      table,
      fractional: one("udd", "constant-force", "balducci"),
      rating: one(undefined, {multiple: 2, add: 0.002, ageShift: 2}),
      improvement: one(undefined, 0.005, generational)
    }),
    interest: one({rate: 0}, {rate: -0.01}, {rate: 0.04}, {rate: 0.3}, {curve: "sample"}),
    expenses: one(undefined, {
      acquisition: 40,
      maintenance: 6,
      claim: 15,
      premiumShare: 0.04,
      firstYearShare: 0.2,
      inflation: 0.03
    }),
    lapses: one(undefined, 0.05, [0.1, 1]),
    surrender: one(undefined, {share: 0.9}),
    profitTest: one(
      undefined,
      {experience: {mortalityMultiple: 0.8, rate: 0.05, lapses: 0.1}, reserving: {rateShift: -0.005}, floor: 0},
      {reserves: "net"}
    ),
    rateTable: one(undefined, undefined, {ages: [50], femaleTable: "grf95"}),
    sensitivities: one([], [], [{mortalityMultiple: 1.2, lapseMultiple: 2}])
  })
  .map(({policy: {product: type, ...options}, premium, other, status, ...rest}) => ({
    ...rest,
    product: {type, ...options, premium},
    secondLife: options.reversion !== undefined ? other : status && {...other, status}
  }));

it("writes a report that passes its checks for any contract and basis", () => {
  fc.assert(
    fc.property(bases, (changes) => {
      const {html, tables} = writeReport(example({...changes, purpose: "", text: {}}));
      const checks = tables.at(-1).csv;
      expect(checks).not.toContain("FAILED");
      const continuous = [changes.product.frequency, changes.product.premiumFrequency].includes("continuous");
      if (!continuous) expect(checks).not.toContain("Does not apply");
      expect(wordsOf(html).match(/.{0,60}(NaN|undefined|Infinity|\bfalse\b|\[object)/)?.[0]).toBeUndefined();
    }),
    {seed: 12, numRuns: 30, endOnFailure: true}
  );
}, 300_000);

it("writes a report that passes its checks at extreme ages, rates and amounts", () => {
  const frequency = one(1, 2, 4, 12, "continuous");
  const policy = fc
    .record({
      type: one("term", "whole", "endowment"),
      benefit: one(1, 1000, 1e9),
      term: one(1, 2, 30, 70),
      frequency,
      premiumFrequency: frequency,
      premiumTerm: one(undefined, 1),
      premium: one(undefined, 0, 50)
    })
    .map((product) => (product.type === "whole" ? {...product, term: undefined} : product));
  const changes = fc.record({
    product: policy,
    life: fc.record({age: one(20, 45.3, 80, 90), class: one("standard", "aggravated")}),
    secondLife: fc.option(fc.record({status: one("joint", "last"), age: one(30, 71.5), table}), {
      nil: undefined,
      freq: 2
    }),
    mortality: fc.record({
      table,
      fractional: one("udd", "constant-force", "balducci"),
      rating: one(undefined, {multiple: 3, add: 0.002, ageShift: 2}),
      improvement: one(undefined, 0.005)
    }),
    interest: one({rate: 0}, {rate: -0.02}, {rate: 0.04}, {rate: 0.5}, {curve: "sample"}),
    expenses: one(undefined, endowment.expenses),
    lapses: one(undefined, 0.05, [0.1, 1]),
    sensitivities: one([], endowment.sensitivities)
  });
  fc.assert(
    fc.property(changes, (changes) => {
      const {html, tables} = writeReport(example(changes));
      expect(tables.at(-1).csv).not.toContain("FAILED");
      expect(html.slice(html.indexOf("<body>")).match(/NaN|undefined|Infinity/)?.[0]).toBeUndefined();
    }),
    {seed: 6, numRuns: 12, endOnFailure: true}
  );
});
