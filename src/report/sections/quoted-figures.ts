import {capitalised, type Unit} from "../../lib/notation/format.js";
import {benefitName, escapedTex, premiumNames} from "./phrases.js";
import {dateInWords, type Numbers} from "../typeset/report-numbers.js";
import type {Results} from "../results/results.js";

/** Something that the author's text can quote by name. */
export interface Figure {
  readonly name: string;
  readonly about: string;
  readonly text: string;
  /** For use in a formula, where money has no sign. */
  readonly tex: string;
}

export function figuresOf(results: Results, numbers: Numbers): Figure[] {
  const {file, people, interest, contract, costs, reserves, grossReserves = [], path, projection, book} = results;
  const figures: Figure[] = [];
  const add = (name: string, about: string, value: number | undefined, unit: Unit = "money"): void => {
    if (value === undefined || !Number.isFinite(value)) return;
    if (unit === "percent")
      figures.push({name, about, text: numbers.rate(value), tex: `${numbers.tex(100 * value)}\\%`});
    else {
      const text = unit === "money" ? numbers.money(value) : numbers.number(value, unit);
      figures.push({name, about, text, tex: numbers.tex(value, unit)});
    }
  };
  const say = (name: string, about: string, text: string | undefined): void => {
    if (text) figures.push({name, about, text, tex: `\\text{${escapedTex(text)}}`});
  };

  const names = premiumNames(results);
  const yearly = names.yearly && ", a year";
  add("premium.single", capitalised(names.single), results.single);
  add("premium.level", capitalised(names.level) + yearly, results.level);
  add("premium.gross", capitalised(names.gross) + yearly, results.gross);
  add("premium.charged", capitalised(names.charged) + yearly, file.product.premium);
  add("premium.instalment", "One instalment of the premium payable", results.instalment);
  add("insurance", "Value of a benefit of 1", results.insurance, "factor");
  add("annuity", "Value of a premium of 1 a year", results.annuity, "factor");
  add("bestEstimate", "Best estimate of one policy", projection?.[0].liability);
  add("book.bestEstimate", "Best estimate of the policy file", book?.total.bestEstimate);
  add("book.pvBenefits", "Present value of its benefits", book?.total.pvBenefits);
  add("book.pvExpenses", "Present value of its expenses", book?.total.pvExpenses);
  add("book.pvPremiums", "Present value of its premiums", book?.total.pvPremiums);
  add("book.policies", "Number of policies in it", book?.total.count, "plain");
  const test = results.profit?.test;
  add("profit.premium", "Premium in the profit test", test?.premium);
  add("profit.npv", "Net present value of the profit", test?.netPresentValue);
  add("profit.strain", "New business strain", test?.strain);
  add("profit.hurdle", "Hurdle rate", test?.hurdle, "percent");
  const rounded = (rate?: number) => rate && Number(rate.toFixed(4));
  add("profit.margin", "Profit margin", rounded(test?.margin), "percent");
  add(
    "profit.irr",
    "Internal rate of return",
    rounded(test?.internalRates.length === 1 ? test.internalRates[0] : undefined),
    "percent"
  );
  add("defer", "Years of deferral", file.product.defer, "plain");
  add("guarantee", "Years guaranteed", file.product.guarantee, "plain");
  add("escalation", "Yearly rise in the benefit", file.product.escalation, "percent");
  add("reversion", "The spouse’s share", file.product.reversion, "percent");
  add("loanRate", "The loan’s rate", file.product.loanRate, "percent");
  add("benefit", capitalised(benefitName(results)), contract.benefit);
  add("age", "Age at entry", people[0].age, "plain");
  add("secondLife.age", "Age of the second life", people[1]?.age, "plain");
  add("term", "Years of the term", contract.term - (file.product.defer ?? 0), "plain");
  add("premiumTerm", "Years of premiums", contract.premiums.term, "plain");
  add("lives", "Number of policies", file.lives, "plain");
  add("rate", "Rate of interest", interest.rate, "percent");
  const {improvement} = file.mortality;
  add(
    "improvement",
    "Yearly improvement in mortality",
    typeof improvement === "object" ? improvement.rate : improvement,
    "percent"
  );
  for (const [key, value] of Object.entries(costs ?? {})) {
    add(
      `expenses.${key}`,
      "Expense assumption",
      value,
      key.endsWith("Share") || key === "inflation" ? "percent" : "money"
    );
  }
  say("table", "Name of the mortality table", people[0].mortality.name);
  say("class", "Underwriting class", file.life.class);
  say("currency", "Currency", file.currency);
  say("title", "Title", file.title);
  say("author", "Author", file.author);
  say("date", "Date of the report", file.date && dateInWords(file.date));
  const byDuration = <Row extends {t: number}>(
    rows: readonly Row[],
    name: string,
    about: string,
    pick: (row: Row) => number,
    unit?: Unit
  ) => {
    for (const row of rows)
      if (Number.isInteger(row.t)) add(`${name}.${row.t}`, `${about} at duration ${row.t}`, pick(row), unit);
  };
  byDuration(reserves, "reserve", "Net premium reserve", (row) => row.reserve);
  byDuration(grossReserves, "grossReserve", "Gross premium reserve", (row) => row.reserve);
  byDuration(path, "fund", "The portfolio’s fund", (row) => row.fund);
  byDuration(path, "claims", "The portfolio’s benefits paid", (row) => row.claims);
  byDuration(path, "survivors", "Policies in force", (row) => row.lives, "count");
  return figures;
}
