import {type Cases, each} from "../figures.js";
import type {Subject} from "../subject.js";
import {EXPENSES, inputsOf, only, type Priced, saying, without} from "./inputs.js";

/** Premiums, reserves and the loss on a policy. */
export function policyCases(subject: Subject): Cases {
  const {lib, tables} = subject;
  const {covers, annuities, guarantees, curve, selectTable, x} = inputsOf(subject);
  const all = {...covers, ...annuities, ...guarantees};
  const unpriced = without(all, "a given premium");
  const expenses = {...EXPENSES, profitShare: 0.02};
  const shares = {acquisition: 300, premiumShare: 0.03, firstYearShare: 0.05};
  const couples = only(covers, "last survivor", "dependent last survivor");
  const few = only(covers, "term", "whole life", "monthly endowment on a curve", "continuous endowment", "joint life");
  const oneLife = without(covers, "last survivor", "dependent last survivor", "dependent joint life");
  const method = "full-preliminary-term";

  type Options = Parameters<typeof lib.reserves>[3];
  const byMethod = (call: (priced: Priced, options?: Options) => unknown) => ({
    ...each(all, (priced) => call(priced)),
    ...saying(
      "gross",
      each(without(covers, "listed amounts", "dependent joint life"), (priced) => call(priced, {expenses}))
    ),
    ...saying(
      "preliminary term",
      each(few, (priced) => call(priced, {method}))
    ),
    ...Object.assign(
      {},
      ...(["both", "first", "second", "any"] as const).map((state) =>
        saying(
          `state ${state}`,
          each(couples, (priced) => call(priced, {state}))
        )
      )
    ),
    "floor of zero": () => call(covers["decreasing term"], {floor: 0}),
    "listed floors": () => call(covers.endowment, {expenses, floor: Array.from({length: 13}, (_, t) => 3700 * t)})
  });
  const book = [
    {age: 30, benefit: 1000, term: 10, premiumTerm: 3},
    {age: 30, benefit: 7000, term: 10, premiumTerm: 3},
    {age: 41.5, product: "endowment", benefit: 5000, term: 8, frequency: 12, premiumFrequency: 4},
    {age: 68, benefit: 2000, premiumTerm: 10},
    {age: 50, benefit: 2000, term: 5, growth: "decreasing", premium: 30},
    {age: 60, pays: [lib.whileAlive(100, {defer: 3, term: 6, guarantee: 2})], premiumTerm: 3}
  ] as const;
  const spread = (priced: Priced, options = {}) => {
    const loss = lib.lossAtIssue(...priced, options);
    const {mean, standardDeviation} = loss;
    return [mean, standardDeviation, loss.percentile(0.97), loss.cdf(standardDeviation / 7), loss.outcomes.length];
  };

  return {
    singlePremium: each(all, (priced) => lib.singlePremium(...priced)),
    premium: each(unpriced, (priced) => lib.premium(...priced)),
    grossPremium: {
      ...each(without(covers, "a given premium"), (priced) => lib.grossPremium(...priced, expenses)),
      ...each({...annuities, ...guarantees}, (priced) => lib.grossPremium(...priced, shares))
    },
    loadedPremium: {all: () => lib.loadedPremium(400, {fixed: 40, claim: 10, variableShare: 0.05, profitShare: 0.04})},
    reserve: byMethod((priced, options) => ({
      anniversary: lib.reserve(...priced, 1, options),
      between: lib.reserve(...priced, 3.3, options)
    })),
    reserves: byMethod((priced, options) => lib.reserves(...priced, options)),
    retrospectiveReserve: {
      ...each({...oneLife, ...annuities}, (priced) => lib.retrospectiveReserve(...priced, 3)),
      ...saying(
        "gross",
        each(few, (priced) => lib.retrospectiveReserve(...priced, 4.5, {expenses}))
      )
    },
    thiele: each(
      {
        endowment: covers["continuous endowment"],
        "term on a curve": [
          x,
          curve,
          {benefit: 1000, term: 9, frequency: "continuous", premiumFrequency: "continuous"}
        ],
        "a given premium": [x, 0.03, {...covers["continuous endowment"][2], premium: 4000, premiumTerm: 8}]
      } as Record<string, Priced>,
      (priced) => lib.thiele(...priced, {steps: 4})
    ),
    portfolioPath: each({...oneLife, ...annuities, ...only(covers, "last survivor")}, (priced) =>
      lib.portfolioPath(...priced, {lives: 200})
    ),
    priceBook: {
      table: () => lib.priceBook(tables.tv7377, 0.03, book),
      "select table on a curve": () => lib.priceBook(selectTable, curve, book, {fractional: "constant-force"}),
      "rated law": () => lib.priceBook(tables.standardSelect, 0.05, book, {rating: {multiple: 2}, improvement: 0.01})
    },
    lossAtIssue: {
      ...each(all, (priced) => spread(priced)),
      ...saying(
        "gross",
        each(few, (priced) => spread(priced, {expenses}))
      )
    },
    percentilePremium: {
      ...each(unpriced, (priced) => lib.percentilePremium(...priced, {lives: 5000})),
      ...saying(
        "gross",
        each(few, (priced) => lib.percentilePremium(...priced, {lives: 800, probability: 0.9, expenses}))
      )
    }
  };
}
