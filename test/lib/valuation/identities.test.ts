import fc from "fast-check";
import {test} from "vitest";
import * as lib from "../../../src/lib/index.js";
import {reserveStep} from "../../../src/lib/explain/reserves.js";
import {expectClose, frequencies, holds, lives, policies, rates, terms} from "../arbitraries.js";

const {annuity, equivalentRates, explain, insurance, portfolioPath, pureEndowment, reserve, reserves, survival} = lib;

test("A = 1 − d·ä at every frequency, for whole-life and endowment insurance", () => {
  holds(lives, rates, frequencies, fc.option(terms, {nil: undefined}), (x, rate, frequency, term) => {
    const d = equivalentRates(rate, frequency).nominalDiscount;
    const A = insurance(x, rate, {term, frequency, endowment: term !== undefined});
    expectClose(A, 1 - d * annuity(x, rate, {term, frequency}));
  });
});

test("an endowment is a term insurance plus a pure endowment", () => {
  holds(lives, rates, frequencies, terms, (x, rate, frequency, term) => {
    const parts = insurance(x, rate, {term, frequency}) + (1 + rate) ** -term * survival(x, term);
    expectClose(insurance(x, rate, {term, frequency, endowment: true}), parts);
    expectClose(pureEndowment(x, rate, {term}), (1 + rate) ** -term * survival(x, term));
  });
});

test("whole-life cover is a term followed by deferred cover", () => {
  holds(lives, rates, frequencies, terms, (x, rate, frequency, term) => {
    for (const value of [insurance, annuity]) {
      expectClose(
        value(x, rate, {frequency}),
        value(x, rate, {term, frequency}) + value(x, rate, {defer: term, frequency})
      );
    }
  });
});

test("increasing plus decreasing cover is n + 1 times level cover", () => {
  holds(lives, rates, frequencies, terms, (x, rate, frequency, term) => {
    const [up, down] = ["increasing", "decreasing"].map((growth) => insurance(x, rate, {term, frequency, growth}));
    expectClose(up + down, (term + 1) * insurance(x, rate, {term, frequency}));
  });
});

test("the reserve is the same forwards, backwards and by recursion, and each working adds up to it", () => {
  holds(lives, rates, policies, fc.nat(30), (x, rate, policy, year) => {
    const path = reserves(x, rate, policy);
    const {t, reserve: recursive} = path[year % path.length];
    expectClose(reserve(x, rate, policy, t), recursive);
    expectClose(lib.retrospectiveReserve(x, rate, policy, t), recursive, 1e-9);
    for (const way of [explain.reserve, explain.retrospectiveReserve, reserveStep]) {
      const {rows} = way(x, rate, policy, t);
      expectClose(
        rows.reduce((sum, row) => sum + row.value, 0),
        recursive,
        1e-9
      );
    }
  });
});

test("between anniversaries the reserve is still the same forwards and backwards", () => {
  holds(lives, rates, policies, fc.integer({min: 0, max: 100}), (x, rate, policy, percent) => {
    const t = ((policy.term ?? 25) * percent) / 100;
    expectClose(lib.retrospectiveReserve(x, rate, policy, t), reserve(x, rate, policy, t), 1e-9);
  });
});

test("a portfolio's fund, with a year's interest and less the claims, is next year's reserve", () => {
  holds(lives, rates, policies, (x, rate, policy) => {
    const path = portfolioPath(x, rate, {...policy, frequency: 1, premiumFrequency: 1}, {lives: 1});
    for (let k = 1; k < path.length; k++) {
      expectClose(path[k - 1].fund * (1 + rate) - path[k].claims, path[k].reserve);
      expectClose(path[k].claims, path[k - 1].lives - path[k].lives);
    }
  });
});
