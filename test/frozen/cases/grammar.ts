import {type Cases, each} from "../figures.js";
import type {Subject} from "../subject.js";
import {BOOK_CSV, CURVE_CSV, inputsOf, type Life, TABLE_CSV} from "./inputs.js";

/** Tables, lives, interest, payments and their values. */
export function grammarCases(subject: Subject): Cases {
  const {lib, tables} = subject;
  const {x, y, law, old, between, select, rated, curve, selectTable} = inputsOf(subject);
  const lives = {x, law, between, select, rated};
  const curveOf = (z: Life) => [0.4, 1, 7.75, 30].map((t) => [z.survival(t), z.force(t)]);
  const builtIn = ["grm95", "grf95", "tv7377", "ssa2020Male", "ssa2020Female", "standardUltimate", "standardSelect"];
  const covers = {
    whole: {},
    deferred: {defer: 5, term: 10, frequency: 12},
    endowment: {term: 10, endowment: true, frequency: "continuous"}
  } as const;
  const annuities = {
    whole: {},
    deferred: {defer: 5, term: 10, frequency: 12},
    arrears: {term: 10, frequency: 4, timing: "immediate"}
  } as const;
  const payments = {
    death: lib.onDeath(1000, {term: 10, defer: 2, frequency: 2, growth: "increasing"}),
    annuity: lib.whileAlive(100, {term: 12, guarantee: 4, frequency: 12, timing: "immediate"}),
    continuous: lib.whileAlive(100, {term: 6, frequency: "continuous", growth: "decreasing"}),
    both: [lib.onDeath(1000, {term: 10}), lib.onSurvival(500, 10)]
  };
  const refusals: Record<string, () => unknown> = {
    "an age below the table": () => lib.life(tables.grm95, 5),
    "a percentage for a rate": () => lib.annuity(x, 3),
    "an unknown option": () => lib.premium(x, 0.03, {trem: 10} as object),
    "premiums beyond the term": () => lib.premium(x, 0.03, {term: 5, premiumTerm: 6})
  };

  return {
    ...Object.fromEntries(builtIn.map((name) => [name, {rates: () => tables[name as "grm95"]}])),
    builtInTable: {"by name": () => tables.builtInTable("tv7377")},
    lifeTable: {survivors: () => lib.lifeTable({firstAge: 97, lx: [100, 60, 20, 0]}), select: () => selectTable.qx},
    gompertz: {survival: () => curveOf(lib.life(lib.gompertz({b: 0.0003, c: 1.07}), 50))},
    makeham: {survival: () => curveOf(lib.life(lib.makeham({a: 0.001, b: 3e-6, c: 1.12}), 50.5))},
    fitLaw: {gompertz: () => lib.fitLaw(tables.grm95, {law: "gompertz", from: 40, to: 90})},
    ultimate: each({law: tables.standardSelect, table: selectTable}, (m) => curveOf(lib.life(lib.ultimate(m), 40))),
    life: {
      ...each(lives, curveOf),
      "improving law": () => curveOf(lib.life(tables.standardSelect, 60.5, {improvement: 0.02, rating: {add: 0.002}})),
      "select table": () => curveOf(lib.life(selectTable, 40.75, {selectedAt: 40, improvement: -0.01}))
    },
    riskClasses: {factors: () => lib.riskClasses},
    jointLife: {survival: () => curveOf(lib.jointLife(between, y))},
    lastSurvivor: {survival: () => curveOf(lib.lastSurvivor(between, y))},
    survival: each(lives, (z) => lib.survival(z, 10.5)),
    deathProbability: each(lives, (z) => lib.deathProbability(z, 2.5, {defer: 3})),
    forceOfMortality: each(lives, (z) => lib.forceOfMortality(z, 2.25)),
    tabulate: {whole: () => lib.tabulate(old), part: () => lib.tabulate(rated, {radix: 1000, term: 4})},
    expectation: {curtate: () => lib.expectation(x), complete: () => lib.expectation(rated, {complete: true, term: 9})},
    flatRate: {discount: () => lib.flatRate(1.5).discount(2.5, 1)},
    spotCurve: {discount: () => [0.25, 2, 12, 40].map((t) => curve.discount(t))},
    forwardRate: {curve: () => [lib.forwardRate(curve, 2), lib.forwardRate(curve, 1.5, 20)]},
    equivalentRates: {monthly: () => lib.equivalentRates(0.05, 12)},
    onDeath: {fields: () => payments.death},
    whileAlive: {fields: () => payments.annuity},
    onSurvival: {fields: () => lib.onSurvival(500, 10)},
    presentValue: {
      ...each(payments, (paid) => lib.presentValue(between, curve, paid)),
      later: () => lib.presentValue(x, curve, payments.annuity, {at: 2.5})
    },
    insurance: {
      ...each(covers, (options) => lib.insurance(between, 0.04, options)),
      "second moment": () => lib.insurance(law, curve, {term: 20, growth: "increasing", moment: 2})
    },
    pureEndowment: {first: () => lib.pureEndowment(rated, curve, {term: 10.5})},
    annuity: {
      ...each(annuities, (options) => lib.annuity(between, 0.04, options)),
      guaranteed: () => lib.annuity(old, curve, {defer: 2, guarantee: 10, frequency: "continuous"})
    },
    commutation: {columns: () => lib.commutation(tables.tv7377, 0.03)},
    woolhouse: each(annuities, (options) => lib.woolhouse(law, 0.05, {frequency: 12, terms: 3, ...options})),
    claimsAcceleration: each(covers, (options) => lib.claimsAcceleration(law, 0.05, options)),
    distribution: each(payments, (paid) => {
      const spread = lib.distribution(old, 0.03, paid);
      return {...spread, percentile: spread.percentile(0.1), cdf: spread.cdf(spread.mean)};
    }),
    readTables: {survivors: () => lib.readTables(TABLE_CSV, "old.csv")},
    readCurves: {tenors: () => lib.readCurves(CURVE_CSV, "euro.csv")},
    readPolicies: {book: async () => [...(await lib.readPolicies(BOOK_CSV, "book.csv"))]},
    macros: {annuity: () => ["\\px", "\\qx"].map((name) => name in lib.macros)},
    InputError: each(refusals, (call) => {
      try {
        return call();
      } catch (error) {
        return error instanceof lib.InputError && {field: error.field};
      }
    })
  };
}
