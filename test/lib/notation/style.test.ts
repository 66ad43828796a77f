import {parseHTML} from "linkedom";
import {expect, test} from "vitest";
import * as explain from "../../../src/lib/explain/explain.js";
import {spotCurve} from "../../../src/lib/interest/spot-curve.js";
import {formatMoney, formatNumber, formatRate, texExactly, texNumber} from "../../../src/lib/notation/format.js";
import {inStyle} from "../../../src/lib/notation/style.js";
import {texTerm} from "../../../src/lib/notation/tex-term.js";
import {chart} from "../../../src/views/charts/chart.js";
import {holds} from "../arbitraries.js";
import {bases, contracts, statusOf} from "../contracts/any-contract.js";

test.each([
  ["1,234.56", "−1,234,567.89", "-1{,}234{,}567.89"],
  ["1.234,56", "−1.234.567,89", "-1.234.567{,}89"],
  ["1 234,56", "−1\u00a0234\u00a0567,89", "-1\\,234\\,567{,}89"],
  ["1'234.56", "−1'234'567.89", "-1\\text{'}234\\text{'}567.89"]
] as const)("the style %s has its own marks in text and in TeX", (numberStyle, text, tex) => {
  const written = inStyle({numberStyle}, () => [formatNumber, texNumber].map((write) => write(-1234567.891, "money")));
  expect(written).toEqual([text, tex]);
});

test("rates, money and powers of ten follow the style, and a style within a style changes only what it names", () => {
  inStyle({currency: "CHF", numberStyle: "1.234,56"}, () => {
    expect([formatRate(0.0275), formatMoney(-1234.5)]).toEqual(["2,75%", "−CHF\u00a01.234,50"]);
    expect([texExactly(2.7e-7), texTerm(1.5e-9)]).toEqual(["2{,}7 \\times 10^{-7}", "1{,}50{\\times}10^{-9}"]);
    expect(inStyle({currency: "GBP"}, () => formatMoney(0.5))).toBe("£0,50");
    expect(formatMoney(0.5)).toBe("CHF\u00a00,50");
  });
});

test("the style before comes back after an error", () => {
  expect(() => inStyle({currency: "USD", numberStyle: "1.234,56"}, () => spotCurve([]))).toThrow("at least one");
  expect(formatMoney(1234.5)).toBe("€1,234.50");
});

test("a chart keeps the style that it was made in, whenever it is drawn", () => {
  const rows = [0.5, 1.5].map((t) => ({t, value: 2000 * t}));
  const series = [{key: "value", label: "Value", quantity: "fund"}] as const;
  const made = inStyle({numberStyle: "1.234,56"}, () =>
    chart(rows, {x: {key: "t", label: "t"}, y: {label: "V"}, series})
  );
  const drawn = made({document: parseHTML("<html><body></body></html>").document, width: 640});
  expect([...drawn.querySelectorAll("text")].map((text) => text.textContent)).toEqual(
    expect.arrayContaining(["2.000", "1,2"])
  );
});

test("a curve's stored notes do not depend on the style", () => {
  const make = () => spotCurve([{year: 1.5, spot: 0.02}]).notes;
  expect(inStyle({numberStyle: "1.234,56"}, make)).toEqual(make());
});

test("no working of any contract has a decimal point in a style of commas and spaces", () => {
  const textOf = ({name, symbol, formula, substituted, rowNote, parts}) =>
    [name, symbol, formula, substituted, rowNote, ...parts.map(textOf)].join("\n");
  holds(contracts({frequencies: [1, 2], longest: 3, endless: false}), bases, (policy, basis) => {
    const [x, {interest, expenses}] = [statusOf(basis, policy), basis];
    const workings = inStyle({numberStyle: "1 234,56"}, () => [
      explain.grossPremium(x, interest, policy, expenses ?? {}),
      explain.reserve(x, interest, policy, 0.5)
    ]);
    expect(workings.map(textOf).join("\n")).not.toMatch(/\d\.\d/);
  });
});
