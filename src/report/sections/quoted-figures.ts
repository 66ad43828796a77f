import type {Unit} from "../../lib/notation/format.js";
import {escapedTex} from "./phrases.js";
import {dateInWords, type Numbers} from "../typeset/numbers.js";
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
  const {basis, people, interest, contract, costs, reserves, grossReserves = [], path, projection, book} = results;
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

  add("premium.single", "Net single premium", results.single);
  add("premium.level", "Net level premium, a year", results.level);
  add("premium.gross", "Gross premium, a year", results.gross);
  add("premium.charged", "Premium charged, a year", basis.product.premium);
  add("premium.instalment", "One instalment of the premium payable", results.instalment);
  add("insurance", "Value of a benefit of 1", results.insurance, "factor");
  add("annuity", "Value of a premium of 1 a year", results.annuity, "factor");
  add("bestEstimate", "Best estimate of one policy", projection?.[0].liability);
  add("book.bestEstimate", "Best estimate of the policy file", book?.total.bestEstimate);
  add("book.pvBenefits", "Present value of its benefits", book?.total.pvBenefits);
  add("book.pvExpenses", "Present value of its expenses", book?.total.pvExpenses);
  add("book.pvPremiums", "Present value of its premiums", book?.total.pvPremiums);
  add("book.policies", "Number of policies in it", book?.total.count, "plain");
  add("benefit", "Sum insured", contract.benefit);
  add("age", "Age at entry", people[0].age, "plain");
  add("secondLife.age", "Age of the second life", people[1]?.age, "plain");
  add("term", "Years of cover", contract.term, "plain");
  add("premiumTerm", "Years of premiums", contract.premiums.term, "plain");
  add("lives", "Number of policies", basis.lives, "plain");
  add("rate", "Rate of interest", interest.rate, "percent");
  const {improvement} = basis.mortality;
  add(
    "improvement",
    "Yearly improvement in mortality",
    typeof improvement === "object" ? improvement.rate : improvement,
    "percent"
  );
  for (const [key, value] of Object.entries(costs ?? {})) {
    add(`expenses.${key}`, "Expense assumption", value, key.endsWith("Share") ? "percent" : "money");
  }
  say("table", "Name of the mortality table", people[0].mortality.name);
  say("class", "Underwriting class", basis.life.class);
  say("currency", "Currency", basis.currency);
  say("title", "Title", basis.title);
  say("author", "Author", basis.author);
  say("date", "Date of the report", basis.date && dateInWords(basis.date));
  const yearly = <Row extends {t: number}>(
    rows: readonly Row[],
    name: string,
    about: string,
    pick: (row: Row) => number,
    unit?: Unit
  ) => {
    for (const row of rows)
      if (Number.isInteger(row.t)) add(`${name}.${row.t}`, `${about} at duration ${row.t}`, pick(row), unit);
  };
  yearly(reserves, "reserve", "Net premium reserve", (row) => row.reserve);
  yearly(grossReserves, "grossReserve", "Gross premium reserve", (row) => row.reserve);
  yearly(path, "fund", "The portfolio’s fund", (row) => row.fund);
  yearly(path, "claims", "The portfolio’s claims", (row) => row.claims);
  yearly(path, "survivors", "Policies in force", (row) => row.lives, "count");
  return figures;
}
