// Compares a workbook, as another program reads it, with the library.
import {read, utils} from "@e965/xlsx";
import {expect} from "vitest";
import {
  grossPremium,
  portfolioPath,
  premium,
  project,
  reserve,
  reserves,
  singlePremium
} from "../../../src/lib/index.js";
import {resolve} from "../../../src/report/basis/resolve.js";

/** All of a workbook, or only some of its sheets. */
export const open = (bytes, sheets) => read(bytes, {type: "array", sheets});

/** The sheet and the address of the cell with a defined name. */
export const placeOf = (book, name) =>
  book.Workbook.Names.find(({Name}) => Name === name)
    .Ref.replaceAll("$", "")
    .split("!");

export const tableIn = (book, sheet) => utils.sheet_to_json(book.Sheets[sheet], {range: 2});

export function named(book, name) {
  const [sheet, address] = placeOf(book, name);
  return book.Sheets[sheet][address].v;
}

export const checksIn = (book) =>
  utils
    .sheet_to_json(book.Sheets.Checks, {header: ["check", "found", "expected", "gap", "verdict"], raw: false})
    .filter(({verdict}) => verdict !== undefined && verdict !== "Verdict");

export const failedChecks = (book) => checksIn(book).filter(({verdict}) => !/^(passes|not compared)$/.test(verdict));

const toTheCent = (actual, expected, what) => expect(actual, what).toBeCloseTo(expected, 2);

export function expectAgreement(book, basis) {
  const {status, interest, policy, contract} = resolve(basis);
  const {expenses, lives, product} = basis;
  expect(failedChecks(book)).toEqual([]);
  toTheCent(named(book, "Single_premium"), singlePremium(status, interest, policy), "single premium");
  toTheCent(named(book, "Level_premium"), premium(status, interest, policy), "level premium");
  if (expenses)
    toTheCent(named(book, "Gross_premium"), grossPremium(status, interest, policy, expenses), "gross premium");

  const yearly = tableIn(book, "Portfolio");
  portfolioPath(status, interest, policy, {lives}).forEach((row, k) => {
    const columns = {
      "Time t, in years": row.t,
      "Policies in force": row.lives,
      "Premiums of the year from t": row.premiums,
      "Claims of the year to t": row.claims,
      "Fund, with the premiums due at t": row.fund,
      Reserve: row.reserve
    };
    for (const [heading, value] of Object.entries(columns)) toTheCent(yearly[k][heading], value, `${heading} at ${k}`);
  });

  const kinds = [["Net premium reserve", policy, {}]];
  if (expenses) kinds.push(["Gross premium reserve", policy, {expenses}]);
  if (product.premium)
    kinds.push(["Reserve at the premium charged", {...policy, premium: product.premium}, {expenses}]);
  const steps = tableIn(book, "Projection").slice(0, 30);
  for (const [heading, sold, options] of kinds) {
    const at = (t, state) => reserve(status, interest, sold, t, {...options, state});
    reserves(status, interest, sold, {...options, state: "any"}).forEach((row, k) =>
      toTheCent(yearly[k][`${heading}, for one policy`], row.reserve, `${heading} at ${k}`)
    );
    for (const {"Time t, in years": t, [heading]: value} of steps) {
      if (status.survival(t) > 0) toTheCent(value, at(t, "any"), `${heading} at ${t}`);
    }
    if (basis.secondLife?.status !== "last") {
      if (!product.guarantee) continue;
      const words = basis.secondLife ? "both alive" : "while alive";
      for (const {"Time t, in years": t, ...row} of tableIn(book, "States").slice(0, 60)) {
        if (status.survival(t) > 0) toTheCent(row[`${heading}, ${words}`], at(t), `${heading} at ${t}, ${words}`);
      }
      continue;
    }
    const states = tableIn(book, "States").filter((row, k) => k < 12 || Number.isInteger(row["Time t, in years"]));
    for (const {"Time t, in years": t, ...row} of states) {
      if (t > yearly.at(-1)["Time t, in years"]) break;
      for (const [state, words] of Object.entries({both: "both", first: "only the first", second: "only the second"})) {
        const expected = status.inState(t, state) ? at(t, state) : 0;
        toTheCent(row[`${heading}, ${words} alive`], expected, `${heading} at ${t} with ${words} alive`);
      }
    }
  }
  if (basis.lapses && contract.lapsesUntil > 0) expectLapsesAgree(book, basis);
}

function expectLapsesAgree(book, basis) {
  const {status, interest, policy, contract} = resolve(basis);
  const {expenses, lapses: lapse, surrender, product} = basis;
  const months = project(status, interest, {...policy, premium: product.premium}, {expenses, lapse, surrender});
  toTheCent(named(book, "Best_estimate"), months[0].liability, "best estimate");
  const steps = tableIn(book, "Lapses");
  // There is a row for each month for as long as policies lapse.
  for (const {month, liability, ...flows} of months.slice(0, Math.min(24, 12 * contract.lapsesUntil))) {
    const within = steps.filter((row) => Math.floor(12 * row["Time t, in years"] + 1e-9) === month);
    if (within.includes(steps.at(-1))) break;
    toTheCent(within[0]["Best estimate, for one policy issued"], liability, `liability in month ${month}`);
    for (const [key, heading] of Object.entries(CASH_FLOWS)) {
      const found = within.reduce((total, row) => total + (row[heading] ?? 0), 0);
      toTheCent(found, flows[key], `${heading} in month ${month}`);
    }
  }
}

const CASH_FLOWS = {
  premiums: "Premiums",
  deathClaims: "Death claims",
  refunds: "Refunds of premiums",
  instalments: "Annuity",
  spouseInstalments: "Spouse’s annuity",
  surrenders: "Surrenders",
  claimExpenses: "Claim expenses"
};
